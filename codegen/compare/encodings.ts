// Whether two ways of writing a number give the same bytes for the values in use.

import type { IntegerEncoding, Length, LengthPrefix } from "../model/model.ts";
import { integerRange } from "../model/rules.ts";

/** The integers from `min` to `max`. */
export interface Span {
  readonly min: bigint;
  readonly max: bigint;
}

/** The longest length that a prefix writes as that one plain byte. */
const ONE_BYTE_UP_TO: Record<LengthPrefix, number> = {
  varint: 127,
  compact_size: 252,
  uint8: 255,
  uint16: -1,
  uint32: -1,
  none: -1,
};

export function prefixesAgree(
  old: Length,
  next: Length,
  lengths: Span,
): boolean {
  return old.prefix === next.prefix
    ? old.byteOrder === next.byteOrder
    : lengths.max <=
      Math.min(ONE_BYTE_UP_TO[old.prefix], ONE_BYTE_UP_TO[next.prefix]);
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.min <= inner.min && inner.max <= outer.max;
}

/** Whether `next` holds every value of the span, and writes each as `old` does. */
export function encodingsAgree(
  old: IntegerEncoding,
  next: IntegerEncoding,
  { min, max }: Span,
): boolean {
  // Two encodings that agree at both ends and beside one agree in between.
  return contains(integerRange(next), { min, max }) &&
    [min, min < max ? min + 1n : min, max]
      .every((value) => hex(value, old) === hex(value, next));
}

/** Whether the values stand in one order by size and by their encoded bytes. */
export function sortAlike(
  values: readonly bigint[],
  encoding: IntegerEncoding,
): boolean {
  const texts = values.toSorted((a, b) => a < b ? -1 : 1)
    .map((value) => hex(value, encoding));
  return texts.every((text, index) => index === 0 || texts[index - 1]! < text);
}

/** A value's bytes. Hex sorts as the bytes do. */
function hex(
  value: bigint,
  { form, width, byteOrder, signed }: IntegerEncoding,
): string {
  const bytes: bigint[] = [];
  if (form === "fixed") {
    for (let shift = 0n; shift < width * 8; shift += 8n) {
      bytes.push(value >> shift & 0xffn);
    }
    if (byteOrder === "big") bytes.reverse();
  } else {
    let rest = !signed ? value : value < 0n ? -2n * value - 1n : 2n * value;
    for (; rest > 0x7fn; rest >>= 7n) bytes.push(rest & 0x7fn | 0x80n);
    bytes.push(rest);
  }
  return bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("");
}
