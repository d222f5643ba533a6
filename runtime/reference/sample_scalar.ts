// Random numbers and text that lean towards the edges of their encodings.

import type { Json } from "../marshaler.ts";
import { allowedRange, integerJSON, integerRange } from "./integers.ts";
import { floatJSON } from "./json_form.ts";
import type {
  FloatShape,
  IntegerKind,
  IntegerShape,
  Spelling,
} from "./layout.ts";
import type { Random } from "./random.ts";
import { spell } from "./spelling.ts";

const FLOAT_EDGES = [
  0,
  -0,
  1,
  -1.5,
  0.1,
  NaN,
  Infinity,
  -Infinity,
  1e-45,
  3.4e38,
  Number.MIN_VALUE,
  Number.MAX_VALUE,
];

/** Characters at the edges of each UTF-8 width, by width. */
const CHARACTERS = [
  ["\0", "\n", '"', "\\", "\x7f", "a"],
  ["\x80", "é", "\u07ff"],
  ["\u0800", "中", "\ud7ff", "\ue000", "\ufeff", "\ufffd", "\uffff"],
  ["\u{10000}", "😀", "\u{10ffff}"],
];

/** Powers of two at which a varint grows, or a machine's number ends. */
const POWERS = [6, 7, 8, 13, 14, 21, 28, 31, 32, 35, 53, 56, 63];

/** Any value of the type, whatever rules a field adds. */
export function sampleInteger(random: Random, kind: IntegerKind): Json {
  const { bits, min, max } = integerRange(kind);
  const power = bits > 64 && random.below(2)
    ? random.pick([7, 32]) * random.between(1, Math.floor(bits / 7)) % bits
    : random.pick(POWERS);
  const edge = (1n << BigInt(power)) + BigInt(random.between(-1, 1));
  const any = random.bits(random.between(1, bits));
  const magnitude = random.pick([
    0n,
    1n,
    max,
    max + 1n,
    edge,
    edge,
    any,
    any,
    any,
  ]);
  const value = min < 0n && random.below(2) ? -magnitude : magnitude;
  return integerJSON(
    kind,
    min < 0n ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value),
  );
}

/** A value that obeys the shape's rules, and is often at one of their ends. */
export function sampleAllowedInteger(
  random: Random,
  shape: IntegerShape,
): Json {
  const json = sampleInteger(random, shape.kind);
  const value = BigInt(json as string | number);
  const { min, max } = allowedRange(shape);
  if (min <= value && value <= max) return json;
  const within = min + (value < 0n ? -value : value) % (max - min + 1n);
  return integerJSON(shape.kind, random.pick([min, max, within, within]));
}

/** Any value that obeys the shape's rules, each about as often as another. */
export function sampleEvenly(random: Random, shape: IntegerShape): Json {
  const { min, max } = allowedRange(shape);
  return integerJSON(shape.kind, min + random.bits(64) % (max - min + 1n));
}

export function sampleFloat(
  random: Random,
  { kind, nan }: FloatShape,
): Json {
  const value = random.below(2)
    ? random.pick(FLOAT_EDGES)
    : (random.uint32() - 2 ** 31) / random.between(1, 1e6);
  if (nan === "refused" && Number.isNaN(value)) return 0;
  return floatJSON(kind === "float32" ? Math.fround(value) : value);
}

/** Half of those that JSON may spell as text are text. Base58 gets leading zeros. */
export function sampleBytes(
  random: Random,
  length: number,
  text: Spelling | undefined,
): Json {
  if (text === "utf8" && random.below(2)) return sampleText(random, length);
  const bytes = random.bytes(length);
  if (text === "base58") bytes.fill(0, 0, random.pick([0, 0, 1, 2, length]));
  return spell(bytes, text);
}

/** Text that takes exactly `length` bytes. Half of all samples are ASCII. */
export function sampleText(random: Random, length: number): string {
  const widest = random.below(2) ? 1 : 4;
  let text = "";
  for (let left = length; left > 0;) {
    const width = random.between(1, Math.min(left, widest));
    const plain = width === 1 && random.below(4) > 0;
    text += plain
      ? String.fromCharCode(random.between(32, 126))
      : random.pick(CHARACTERS[width - 1]!);
    left -= width;
  }
  return text;
}
