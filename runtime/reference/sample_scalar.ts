// Random numbers and text that lean towards the edges of their encodings.

import type { Json } from "../marshaler.ts";
import { floatToJSON } from "../wire/json.ts";
import { type IntegerKind, integerRange } from "./layout.ts";
import type { Random } from "./random.ts";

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

export function integerJSON(kind: IntegerKind, value: bigint): Json {
  return integerRange(kind).bits === 64 ? String(value) : Number(value);
}

export function sampleInteger(random: Random, kind: IntegerKind): Json {
  const { bits, min, max } = integerRange(kind);
  const power = random.pick([6, 7, 8, 13, 14, 21, 28, 31, 32, 35, 53, 56, 63]);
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

export function sampleFloat(random: Random, kind: "float32" | "float64"): Json {
  const value = random.below(2)
    ? random.pick(FLOAT_EDGES)
    : (random.uint32() - 2 ** 31) / random.between(1, 1e6);
  return floatToJSON(kind === "float32" ? Math.fround(value) : value);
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
