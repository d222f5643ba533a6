import type { Json } from "../marshaler.ts";
import { Catalog } from "../reference/catalog.ts";
import { type Layout, namesIn, type Shape } from "../reference/layout.ts";
import { Random } from "../reference/random.ts";
import { bytesFromJSON } from "../wire/hex.ts";
import { checkEnds, checkRules } from "./bad_bytes.ts";
import { checkBadValues } from "./bad_values.ts";
import { mutate } from "./mutate.ts";
import { checkRoundTrip } from "./round_trip.ts";
import {
  codeOf,
  expectBytes,
  expectSame,
  shortHex,
  type Subject,
  subjectsOf,
} from "./subject.ts";

/** A value and the bytes that it had when the codec was generated. */
export interface Pin {
  /** The type's name in the schema. */
  type: string;
  /** The value's JSON form, as text. */
  json: string;
  /** Its bytes. */
  hex: string;
}

/** A test for any runner. It throws if it fails. */
export interface CodecTest {
  /** The type, and what is checked. */
  name: string;
  /** Runs the checks. */
  run: () => void;
}

/** The reference codec takes more stack for a level than generated code does. */
const DEEPEST_TESTED = 400;

/** The tests of each class in the generated module `codec`. */
export function codecTests(
  codec: object,
  layout: Layout,
  pins: Pin[],
): CodecTest[] {
  const unlimited = new Catalog({ ...layout, maxDepth: Infinity });
  return subjectsOf(codec, layout).flatMap((subject) => {
    const own = pins.filter(({ type }) => type === subject.name);
    const tests: [string, (() => void) | false][] = [
      ["the default value round-trips", () => testDefault(subject)],
      [
        "pinned bytes hold",
        own.length > 0 && (() => own.forEach((pin) => testPin(subject, pin))),
      ],
      ["random values round-trip", () => testRandom(subject)],
      [
        "cut and trailing bytes are refused",
        () => forSamples(subject, 4, (_, bytes) => checkEnds(subject, bytes)),
      ],
      ["bytes that break a rule are refused", () => testRules(subject)],
      [
        "values that break a rule are refused",
        subject.fields.length > 0 &&
        (() =>
          forSamples(subject, 0, (json) => checkBadValues(subject, json), 1)),
      ],
      [
        "nesting stops at max_depth",
        layout.maxDepth <= DEEPEST_TESTED &&
        subject.catalog.isRecursive(subject.name) &&
        (() => testDepth(subject, unlimited)),
      ],
    ];
    return tests.flatMap(([name, run]) =>
      run ? [{ name: `${subject.name}: ${name}`, run }] : []
    );
  });
}

/** The most cases or values that any of the type's own fields has. */
function variantCount({ fields, catalog }: Subject): number {
  return fields.flatMap(namesIn).map((name) => catalog.type(name))
    .reduce(
      (most, type) => Math.max(most, "tags" in type ? type.tags.length : 0),
      1,
    );
}

/** Runs `check` on a full value for each variant, then on random values. */
function forSamples(
  subject: Subject,
  randomCount: number,
  check: (json: Json, bytes: Uint8Array, seed: number) => void,
  variants = variantCount(subject),
): void {
  const count = variants + (randomCount && subject.rounds(randomCount));
  for (let seed = 0; seed < count; seed++) {
    const json = subject.sample(seed, seed < variants ? { variant: seed } : {});
    const bytes = subject.encode(json);
    explained(`seed ${seed}`, bytes, () => check(json, bytes, seed));
  }
}

function explained(origin: string, bytes: Uint8Array, check: () => void): void {
  try {
    check();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`${reason}\n  ${origin}, hex ${shortHex(bytes)}`, {
      cause,
    });
  }
}

function testDefault(subject: Subject): void {
  const value = new subject.type();
  const bytes = subject.encode(value.toJSON());
  explained(
    "the default value",
    bytes,
    () => checkRoundTrip(subject, value, bytes),
  );
}

function testPin(subject: Subject, { json, hex }: Pin): void {
  const bytes = bytesFromJSON(hex, "hex");
  explained(
    "the pinned value",
    bytes,
    () =>
      checkRoundTrip(subject, subject.type.fromJSON(JSON.parse(json)), bytes),
  );
}

function testRandom(subject: Subject): void {
  forSamples(
    subject,
    40,
    (json, bytes) =>
      checkRoundTrip(subject, subject.type.fromJSON(json), bytes),
  );
}

function testRules(subject: Subject): void {
  const done = new Map<Shape, string[]>();
  forSamples(subject, 12, (_, bytes, seed) => {
    checkRules(subject, bytes, done);
    const random = new Random(seed);
    for (let left = subject.rounds(8); left > 0; left--) {
      subject.compare(mutate(random, bytes, bytes), left % 4 === 0);
    }
  });
}

function testDepth(subject: Subject, unlimited: Catalog): void {
  const { maxDepth } = subject.catalog;
  for (const dive of [maxDepth, maxDepth + 1]) {
    const json = subject.sample(0, { dive, budget: 0 });
    const bytes = subject.encode(json, unlimited);
    explained(`seed 0, ${dive} levels`, bytes, () => {
      subject.compare(bytes);
      // What the deepest level must hold may itself pass the limit.
      const verdict = dive > maxDepth
        ? "ErrTooDeep"
        : codeOf(() => subject.decode(bytes));
      expectSame(
        "unmarshal",
        codeOf(() => subject.type.unmarshal(bytes)),
        verdict,
      );
      expectSame(
        "fromJSON",
        codeOf(() => subject.type.fromJSON(json)),
        verdict,
      );
      if (verdict === "no error") {
        expectBytes("marshal", subject.type.fromJSON(json).marshal(), bytes);
      }
    });
  }
}
