import { RangerError } from "../error.ts";
import type { Layout } from "../reference/layout.ts";
import { Random } from "../reference/random.ts";
import { bytesToJSON } from "../wire.ts";
import { expectBytes, expectSame } from "./expect.ts";
import type { ImportedModules } from "./generated.ts";
import { mutate, shrink, splice } from "./mutate.ts";
import { allSubjects, type Subject } from "./subject.ts";

const USAGE = "usage: PREFIX_fuzz [--seconds N] [--seed N]";
const MOST_KEPT = 256;
const LONGEST_KEPT = 1 << 14;

/** Feeds arbitrary bytes to the types of a generated module. */
export class Fuzzer {
  readonly #structs: Subject[];
  /** Unions, oneofs and aliases. */
  readonly #others: Subject[];
  /** How many bytes pick the type: a second only past 256 types. */
  readonly #selectorSize: number;

  /** `codec` is the module that was generated from `layout`. */
  constructor(codec: object, layout: Layout, imported?: ImportedModules) {
    const { structs, others } = allSubjects(codec, layout, imported);
    this.#structs = structs;
    this.#others = others;
    this.#selectorSize = Math.max(structs.length, others.length) > 256 ? 2 : 1;
  }

  /** Throws if the codec misbehaves. Returns 1 for valid input and 0 for other. */
  fuzz(data: Uint8Array): number {
    if (data.length < this.#selectorSize) return 0;
    const selector = data[0]! + (this.#selectorSize > 1 ? data[1]! << 8 : 0);
    const bytes = data.subarray(this.#selectorSize);
    // The selector picks another type as well, so that no struct's number depends on them.
    const [struct, other] = [this.#structs, this.#others].map((subjects) => {
      const subject = subjects[selector % subjects.length];
      return subject && check(subject, bytes) === undefined;
    });
    return struct ?? other ? 1 : 0;
  }

  /** Runs as a program, and returns its exit code. */
  main(args: readonly string[], print: (line: string) => void): number {
    const flags = parseFlags(args);
    if (!flags) {
      print(USAGE);
      return args.includes("--help") ? 0 : 2;
    }
    const { seconds, seed } = flags;
    const random = new Random(seed);
    const subjects = [...this.#structs, ...this.#others];
    const corpora = subjects.map((): Uint8Array[] => []);
    const outcomes = new Set<string>();
    const start = Date.now();
    let inputs = 0;
    let accepted = 0;
    let reported = 0;
    print(
      `fuzzing ${corpora.length} types for ${seconds}s with --seed ${seed}`,
    );
    for (
      let elapsed = 0;
      elapsed < seconds && corpora.length > 0;
      elapsed = (Date.now() - start) / 1000
    ) {
      const index = inputs++ % corpora.length;
      const subject = subjects[index]!;
      const corpus = corpora[index]!;
      const input = corpus.length === 0 || random.below(64) === 0
        ? subject.encode(subject.sample(random.uint32()))
        : mutate(random, random.pick(corpus), random.pick(corpus));
      let refusal: RangerError | undefined;
      try {
        refusal = check(subject, input);
      } catch {
        const { length } = this.#structs;
        const selector = index < length ? index : index - length;
        this.#reportFailure(subject, selector, input, print);
        print(`  found with --seed ${seed} after ${inputs} inputs`);
        return 1;
      }
      if (!refusal) accepted++;
      // With no coverage to go by, a new kind of refusal stands in for it.
      const outcome = refusal &&
        `${refusal.code} ${refusal.path.replace(/\[\d+\]/g, "").slice(0, 200)}`;
      const isWorthKeeping = outcome === undefined ||
        outcomes.size < outcomes.add(outcome).size;
      if (
        corpus.length === 0 || (isWorthKeeping && input.length <= LONGEST_KEPT)
      ) {
        corpus[
          corpus.length < MOST_KEPT ? corpus.length : random.below(MOST_KEPT)
        ] = input;
      }
      if (elapsed >= reported + Math.max(1, seconds / 30)) {
        reported = elapsed;
        print(
          `${
            elapsed.toFixed(0)
          }s: ${inputs} inputs, ${accepted} valid, ${outcomes.size} kinds of refusal`,
        );
      }
    }
    print(`ok: ${inputs} inputs, ${accepted} valid, no failure`);
    return 0;
  }

  #reportFailure(
    subject: Subject,
    index: number,
    input: Uint8Array,
    print: (line: string) => void,
  ): void {
    const failureOf = (bytes: Uint8Array): string | undefined => {
      try {
        check(subject, bytes);
        return undefined;
      } catch (error) {
        return String(error);
      }
    };
    const smallest = shrink(input, (bytes) => failureOf(bytes) !== undefined);
    const selector = [index & 0xff, index >> 8].slice(0, this.#selectorSize);
    print(`FAILED on ${subject.name}: ${failureOf(smallest)}`);
    print(
      `  bytes, shrunk from ${input.length} to ${smallest.length}: ${
        bytesToJSON(smallest)
      }`,
    );
    print(
      `  input for fuzz(): ${bytesToJSON(splice(smallest, 0, 0, selector))}`,
    );
  }
}

/** Holds one input to the invariant. Returns the refusal, if there is one. */
function check(
  { type, writers }: Subject,
  bytes: Uint8Array,
): RangerError | undefined {
  const strict = attempt(() => type.unmarshal(bytes));
  if (!(strict instanceof RangerError)) {
    expectBytes("marshal of what was accepted", writers.marshal(strict), bytes);
    expectSame("size of what was accepted", writers.size(strict), bytes.length);
    return undefined;
  }
  if (strict.code === "ErrNonCanonical" || strict.code === "ErrLeftOverBytes") {
    const lenient = attempt(() => type.unmarshal(bytes, { lenient: true }));
    if (!(lenient instanceof RangerError)) {
      const canonical = writers.marshal(lenient);
      expectBytes(
        "round trip of what lenient accepted",
        writers.marshal(type.unmarshal(canonical)),
        canonical,
      );
    }
  }
  return strict;
}

function attempt(decode: () => unknown): unknown {
  try {
    return decode();
  } catch (error) {
    if (error instanceof RangerError) return error;
    throw error;
  }
}

function parseFlags(
  args: readonly string[],
): { seconds: number; seed: number } | undefined {
  const flags = { seconds: 10, seed: Date.now() % 2 ** 32 };
  const words = args.flatMap((arg) => arg.split("="));
  for (let index = 0; index < words.length; index += 2) {
    const [name, value = ""] = words.slice(index);
    if (name === "--seconds" && /^\d*\.?\d+$/.test(value)) {
      flags.seconds = Number(value);
    } else if (name === "--seed" && /^\d+$/.test(value)) {
      flags.seed = Number(value);
    } else return undefined;
  }
  return flags;
}
