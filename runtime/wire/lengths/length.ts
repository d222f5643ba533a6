import { uvarintSize } from "../../uvarint_size.ts";
import { badValue, Fault, type Step } from "../core/fault.ts";
import type { Source } from "../core/source.ts";
import { overLimit, putUvarint, readUvarint } from "../numbers/varint.ts";
import { toNumber } from "../numbers/to_number.ts";

/** A `max_length`. It is a bigint where a number would round it. */
export type Limit = number | bigint;

/** Writers work in 32 bits. */
const LONGEST_WRITTEN = 0xffffffff;

/** Writes a length or count of at most `max`. */
export function writeLength(
  data: Uint8Array,
  at: number,
  length: number,
  max: Limit,
  step: Step,
): number {
  if (length > max || length > LONGEST_WRITTEN) {
    throw tooLong(length, max, step);
  }
  return putUvarint(data, at, length);
}

/** The failure for a length over `max`, or over what can be written. */
export function tooLong(length: number, max: Limit, step: Step): Fault {
  return tooMany(length, Math.min(toNumber(max), LONGEST_WRITTEN), step);
}

export function tooMany(length: number, max: Limit, step: Step): Fault {
  return new Fault("ErrTooMany", overLimit(length, max), step);
}

/** Refuses a length over `max`. A reader gives the `offset` of its prefix. */
export function checkMaxLength(
  length: number,
  max: Limit,
  step: Step,
  offset?: number,
): number {
  if (length <= max) return length;
  throw new Fault("ErrTooMany", overLimit(length, max), step, offset);
}

/** Refuses a length under `min`. A reader gives the `offset` of its prefix. */
export function checkMinLength(
  length: number,
  min: number,
  step: Step,
  offset?: number,
): void {
  if (length < min) {
    const reason = `expected a length of at least ${min}, found ${length}`;
    throw new Fault("ErrLengthMismatch", reason, step, offset);
  }
}

/** Reads a length or count of at most `max`. */
export function readLength(source: Source, max: Limit, step: Step): number {
  const at = source.at;
  if (at < source.end) {
    const byte = source.data[at]!;
    if (byte < 0x80 && byte <= max) {
      source.at = at + 1;
      return byte;
    }
  }
  return readUvarint(source, max, "ErrTooMany", step);
}

/** The size of `length` bytes with their prefix. */
export function prefixedSize(length: number): number {
  return uvarintSize(length) + length;
}

/** Refuses any length but the fixed one. */
export function checkLength(length: number, fixed: number, step: Step): void {
  if (length !== fixed) {
    throw badValue(`a length of ${fixed}`, length, step, "ErrLengthMismatch");
  }
}

/** Refuses two fields whose lengths must match and don't. */
export function matchLengths(
  length: number,
  name: string,
  otherLength: number,
  otherName: string,
  offset?: number,
): void {
  if (length !== otherLength) {
    const reason = `has length ${length}, but ${otherName} has ${otherLength}`;
    throw new Fault("ErrLengthMismatch", reason, name, offset);
  }
}

/** Refuses what is no array. */
export function checkArray(items: unknown, step: Step): void {
  if (Array.isArray(items)) return;
  const fix = Symbol.iterator in Object(items) &&
    "convert it with Array.from()";
  throw badValue("an array", items, step, undefined, fix);
}

/** Refuses what is no array of exactly `length` items. */
export function checkTuple(items: unknown, length: number, step: Step): void {
  checkArray(items, step);
  checkLength((items as unknown[]).length, length, step);
}

/** The length of what must be an array. */
export function countItems(items: unknown[], step: Step): number {
  checkArray(items, step);
  return items.length;
}
