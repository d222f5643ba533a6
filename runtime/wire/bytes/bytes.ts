import type { Step } from "../core/fault.ts";
import {
  checkLength,
  type Limit,
  readLength,
  writeLength,
} from "../lengths/length.ts";
import { type Source, take } from "../core/source.ts";
import { countBytes } from "./typed_length.ts";
import { viewRange } from "./view_range.ts";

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
  const buffer = source.buffer ??
    (source.copy ? copyInput(source, at, length) : borrowInput(source));
  return new Uint8Array(buffer, at + source.shift, length);
}

/** Makes byte fields views of the input itself. */
export function borrowInput(source: Source): ArrayBufferLike {
  source.shift = source.data.byteOffset;
  return source.buffer = source.data.buffer;
}

/**
 * A new buffer costs ten views, so a message's byte fields share one copy. Where
 * the message's end is unknown, the copy holds this field alone.
 */
function copyInput(source: Source, at: number, length: number): ArrayBuffer {
  const { data, end, isWhole } = source;
  // A short lead costs less to copy than to skip.
  const start = isWhole && at < 64 ? 0 : at;
  const { buffer } = new Uint8Array(
    start || !isWhole
      ? viewRange(data, start, isWhole ? end : at + length)
      : data,
  );
  source.shift = 0 - start;
  if (isWhole) source.buffer = buffer;
  return buffer;
}

/** Whether two byte arrays hold the same bytes. Not constant in time. */
export function equalBytes(left: Uint8Array, right: Uint8Array): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (left[index] !== right[index]) return false;
  }
  return true;
}
