// The rules `min`, `max` and `equals`. A reader gives the `offset`.

import { describe, Fault, type Step } from "./fault.ts";
import { type Source, take } from "./source.ts";
import { viewRange } from "../bytes/view_range.ts";
import { bytesToJSON } from "../bytes/hex.ts";

/** Whether `value` has the type of `min`, and lies from `min` to `max`. */
export function isWithin<T extends number | bigint>(
  value: unknown,
  min: T,
  max: T,
): boolean {
  return typeof value === typeof min && (value as T) >= min &&
    (value as T) <= max;
}

/** Whether `value` is a whole number from `min` to `max`. */
export function isIntegerWithin(
  value: unknown,
  min: number,
  max: number,
): boolean {
  return Number.isInteger(value) && isWithin(value, min, max);
}

/** The failure for an integer outside `min` and `max`. */
export function outOfRange(
  min: number | bigint,
  max: number | bigint,
  value: number | bigint,
  step: Step,
  offset?: number,
): unknown {
  const reason = `expected an integer from ${min} to ${max}, found ${value}`;
  return new Fault("ErrTooLarge", reason, step, offset);
}

/** The failure for a value other than the one that `equals` names. */
export function notEqual(
  expected: number | bigint | boolean | string,
  value: unknown,
  step: Step,
  offset?: number,
): unknown {
  const found = ArrayBuffer.isView(value)
    ? bytesToJSON(value as Uint8Array)
    : value;
  const reason = `expected ${describe(expected)}, found ${describe(found)}`;
  return new Fault("ErrBadValue", reason, step, offset);
}

/** Moves past bytes that must be `expected`, and keeps none of them. */
export function skipBytes(
  source: Source,
  expected: Uint8Array,
  step: Step,
): void {
  const { data } = source;
  const at = take(source, expected.length, step);
  for (let index = 0; index < expected.length; index++) {
    if (data[at + index] === expected[index]) continue;
    const hex = bytesToJSON(expected);
    throw notEqual(hex, viewRange(data, at, source.at), step, at);
  }
}
