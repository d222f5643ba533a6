// Whether two ways of writing a number give the same bytes for the values in use.

import type { IntegerEncoding, Length, LengthPrefix } from "../model/model.ts";
import { integerBytes, integerRange } from "../model/rules.ts";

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
      .every((value) =>
        integerBytes(old, value).join() === integerBytes(next, value).join()
      );
}
