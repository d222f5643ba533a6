// The zeros that bring bytes or a string up to a multiple of `unit`, a power of two.

import { Fault, type Step } from "../core/fault.ts";
import { shortRead, type Source } from "../core/source.ts";

/** The size of `length` bytes with their padding. */
export function paddedSize(length: number, unit: number): number {
  return length + (-length & unit - 1);
}

/** Writes the padding that follows `length` bytes. */
export function putPadding(
  data: Uint8Array,
  at: number,
  length: number,
  unit: number,
): number {
  for (let left = -length & unit - 1; left > 0; left--) data[at++] = 0;
  return at;
}

/** Checks the padding after the next `length` bytes, and returns where it ends. */
export function checkPadding(
  source: Source,
  length: number,
  unit: number,
  step: Step,
): number {
  const size = paddedSize(length, unit);
  if (size > source.end - source.at) throw shortRead(source, size, step);
  const start = source.at + length;
  const end = source.at + size;
  for (let at = start; at < end; at++) {
    if (source.data[at] !== 0) {
      throw new Fault("ErrNonCanonical", "padding is not zero", step, start);
    }
  }
  return end;
}
