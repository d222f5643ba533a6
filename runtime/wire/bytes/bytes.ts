import type { Step } from "../core/fault.ts";
import {
  checkLength,
  type Limit,
  readLength,
  writeLength,
} from "../lengths/length.ts";
import { type Source, take } from "../core/source.ts";
import { countBytes } from "./typed_length.ts";
import { holdField } from "./field_buffer.ts";

/** Writes bytes whose `length` has been checked, with no prefix. */
export function putBytes(
  data: Uint8Array,
  at: number,
  value: Uint8Array,
  length: number,
): number {
  // `set` throws on an overrun, where other writes are dropped.
  if (length > 0 && at + length <= data.length) data.set(value, at);
  return at + length;
}

/** Writes bytes after their length as a varint. */
export function writeBytes(
  data: Uint8Array,
  at: number,
  value: Uint8Array,
  max: Limit,
  step: Step,
): number {
  const length = countBytes(value, step);
  return putBytes(
    data,
    writeLength(data, at, length, max, step),
    value,
    length,
  );
}

/** Writes exactly `length` bytes. */
export function writeFixedBytes(
  data: Uint8Array,
  at: number,
  value: Uint8Array,
  length: number,
  step: Step,
): number {
  checkLength(countBytes(value, step), length, step);
  return putBytes(data, at, value, length);
}

/** Reads bytes that follow their length as a varint. */
export function readBytes(source: Source, max: Limit, step: Step): Uint8Array {
  return readFixedBytes(source, readLength(source, max, step), step);
}

/** Reads exactly `length` bytes. */
export function readFixedBytes(
  source: Source,
  length: number,
  step: Step,
): Uint8Array {
  const at = take(source, length, step);
  if (at + length > source.bufferEnd) holdField(source, at, length);
  return new Uint8Array(source.buffer!, at + source.shift, length);
}

/** Whether two byte arrays hold the same bytes. Not constant in time. */
export function equalBytes(left: Uint8Array, right: Uint8Array): boolean {
  const { length } = left;
  if (length !== right.length) return false;
  let at = 0;
  // Four at a time saves three branches of every four.
  for (; at + 4 <= length; at += 4) {
    const difference = left[at]! ^ right[at]! | left[at + 1]! ^ right[at + 1]! |
      left[at + 2]! ^ right[at + 2]! | left[at + 3]! ^ right[at + 3]!;
    if (difference !== 0) return false;
  }
  while (at < length && left[at] === right[at]) at++;
  return at === length;
}
