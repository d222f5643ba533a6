// A damaged definition is refused with its place, or else is a whole schema.

import { basename } from "node:path";
import { decode, encode, Random, sample } from "@ranger/runtime/reference";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { generateCode, parse, type Schema, SchemaError } from "../../mod.ts";
import { runSettings } from "../random/schema.ts";
import { catalogOf, converted, typeNames } from "./read.ts";
import { OWN_DEFINITIONS } from "./samples.ts";

const WORD = /[\p{L}\p{N}_]+/gu;
const NUMBER = /\b\d+\b/g;
const QUOTED = /"[^"\n]*"/g;
const LINE = /.*\n/g;
const BRACKETED = /\{[^{}]*\}|\[[^[\]]*\]/g;
const ODD_NUMBERS = ["0", "-1", "256", "1.5", "4294967296", "9".repeat(30)];
const ODD_WORDS = [
  ...["null", "Null", "true", "other", "bytes", "uint128", "value", "toJSON"],
  ...["__proto__", "constructor", "Pubkey", "a::b<c>", "é", "x".repeat(300)],
];
const ODD_VALUES = ["null", "[]", "{}", '""', '"*/ \\u2028 `${x}`\\n\\t#"'];

/** Each edit replaces one match of a pattern; `other` is another match of it. */
const EDITS: [
  RegExp,
  (found: string, other: string, random: Random) => string,
][] = [
  [WORD, (_, other) => other],
  [WORD, (_found, _other, random) => random.pick(ODD_WORDS)],
  [NUMBER, (_found, _other, random) => random.pick(ODD_NUMBERS)],
  [QUOTED, (_, other) => other],
  [QUOTED, (_found, _other, random) => random.pick(ODD_VALUES)],
  [BRACKETED, (_, other) => other],
  [BRACKETED, (_found, _other, random) => random.pick(ODD_VALUES)],
  [LINE, () => ""],
  [LINE, (found) => found + found],
  [LINE, (_, other) => other],
  [/[^]/g, (_, other) => other],
];

function mutated(text: string, random: Random): string {
  if (random.below(30) === 0) return text.slice(0, random.below(text.length));
  const [pattern, replace] = random.pick(EDITS);
  const matches = [...text.matchAll(pattern)];
  if (matches.length === 0) return text;
  const { 0: found, index } = random.pick(matches);
  const edited = text.slice(0, index) +
    replace(found, random.pick(matches)[0], random) +
    text.slice(index + found.length);
  return random.below(3) ? edited : mutated(edited, random);
}

function parseOrCheckRefusal(text: string, file: string): Schema | undefined {
  try {
    return parse(text, { file });
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    for (const each of error.diagnostics) {
      assertEquals(each.file, file);
      assert(each.line >= 1 && each.line <= text.split("\n").length + 1);
      assert(!each.message.includes("undefined"), each.message);
    }
    return undefined;
  }
}

function checkWhole(schema: Schema, seed: number): void {
  assertEquals(generateCode(parse(converted(schema))), generateCode(schema));
  const catalog = catalogOf(schema);
  const name = new Random(seed).pick(typeNames(schema));
  const data = encode(catalog, name, sample(catalog, name, seed));
  assertEquals(encode(catalog, name, decode(catalog, name, data).json), data);
}

for (const path of OWN_DEFINITIONS) {
  const file = basename(path);
  Deno.test(`a damaged ${file} is refused with its place, or is a whole schema`, async () => {
    const original = Deno.readTextFileSync(path);
    const counts = { accepted: 0, refused: 0 };
    await fc.assert(
      fc.asyncProperty(fc.noShrink(fc.noBias(fc.integer())), (seed) => {
        const text = mutated(original, new Random(seed));
        try {
          const schema = parseOrCheckRefusal(text, file);
          counts[schema ? "accepted" : "refused"]++;
          if (schema) checkWhole(schema, seed);
        } catch (cause) {
          throw new Error(`it fails for:\n${text}`, { cause });
        }
        return Promise.resolve();
      }),
      runSettings(60),
    );
    assert(counts.accepted > 0 && counts.refused > 0, JSON.stringify(counts));
  });
}
