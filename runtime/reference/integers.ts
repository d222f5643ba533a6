// All that is known of an integer type follows from its name, so any width works.

import type { Json } from "../marshaler.ts";
import type {
  IntegerKind,
  IntegerShape,
  Shape,
  TaggedType,
  Word,
} from "./layout.ts";

/** The width and range of an integer type. */
export interface IntegerRange {
  /** Its width. */
  bits: number;
  /** Its least value. */
  min: bigint;
  /** Its greatest value. */
  max: bigint;
}

const ranges = new Map<IntegerKind, IntegerRange>();

/** Whether `name` has the form of an integer type's. */
export function isIntegerKind(name: string): name is IntegerKind {
  return /^u?int[1-9]\d*$/.test(name);
}

/** Whether a shape is an integer. */
export function isInteger(shape: Shape): shape is IntegerShape {
  return shape.kind.startsWith("uint") || shape.kind.startsWith("int");
}

/** The width and range of `kind`. */
export function integerRange(kind: IntegerKind): IntegerRange {
  let range = ranges.get(kind);
  if (!range) {
    const bits = Number(kind.replace(/\D+/, ""));
    const count = 1n << BigInt(bits);
    const min = kind.startsWith("u") ? 0n : -count / 2n;
    ranges.set(kind, range = { bits, min, max: min + count - 1n });
  }
  return range;
}

/** The least and greatest values that an integer's rules allow. */
export function allowedRange(
  shape: IntegerShape,
): { min: bigint; max: bigint } {
  const { min, max } = integerRange(shape.kind);
  return {
    min: shape.equals ?? shape.min ?? min,
    max: shape.equals ?? shape.max ?? max,
  };
}

/** Whether a shape is an integer that is written as a varint. */
export function isVarint(shape: Shape): boolean {
  return isInteger(shape) && integerRange(shape.kind).bits > 8 && !shape.static;
}

/** The most bits that a varint of this type may carry. It is never under 64. */
export function varintBits(kind: IntegerKind): number {
  return Math.max(64, integerRange(kind).bits);
}

/** Whether values of the type are bigints, which JSON holds as strings. */
export function isBigint(kind: IntegerKind): boolean {
  return integerRange(kind).bits > 53;
}

/** An integer's JSON form. */
export function integerJSON(kind: IntegerKind, value: bigint): Json {
  return isBigint(kind) ? String(value) : Number(value);
}

/** The integer that a type's tag is. Its `input` must not be `none`. */
export function tagShape(type: TaggedType): IntegerShape {
  return { ...type, kind: type.input as IntegerKind, static: !type.varint };
}

/** The first tag from `start` on that no case has, wrapping around, if there is one. */
export function unlistedTag(type: TaggedType, start = 0n): bigint | undefined {
  const { min, max } = integerRange(tagShape(type).kind);
  const listed = new Set(type.tags.map(({ tag }) => tag));
  let tag = start;
  while (listed.has(tag)) {
    tag = tag === max ? min : tag + 1n;
    if (tag === start) return undefined;
  }
  return tag;
}

/** The bytes of an unsigned varint. */
export function uvarintBytes(value: bigint): number[] {
  return value < 128n
    ? [Number(value)]
    : [Number(value % 128n) + 128, ...uvarintBytes(value / 128n)];
}

/** The bytes of an integer of `bits` at full width, in two's complement. */
export function staticBytes(
  value: bigint,
  bits: number,
  { bigEndian, wireBits = bits }: Word = {},
): number[] {
  const bytes: number[] = [];
  for (let shift = 0; shift < wireBits; shift += 8) {
    bytes.push(Number((value >> BigInt(shift)) & 255n));
  }
  return bigEndian ? bytes.reverse() : bytes;
}

/** The bytes of a bool, or of an optional's flag, that has this number. */
export function flagBytes(word: Word, value: number): number[] {
  return staticBytes(BigInt(value), 8, word);
}

/** The bytes of an integer in its shape's encoding, whatever its rules say. */
export function integerBytes(shape: IntegerShape, value: bigint): number[] {
  const { bits, min } = integerRange(shape.kind);
  if (!isVarint(shape)) return staticBytes(value, bits, shape);
  const zigzag = value < 0n ? -2n * value - 1n : 2n * value;
  return uvarintBytes(min < 0n ? zigzag : value);
}
