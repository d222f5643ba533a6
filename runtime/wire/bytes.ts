import { badValue, type Step } from "./fault.ts";
import { checkLength, type Limit, readLength, writeLength } from "./length.ts";
import { type Source, take } from "./source.ts";

/** Whether `value` is a `Uint8Array`, from this realm or another. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) &&
    (value as Uint8Array)[Symbol.toStringTag] === "Uint8Array";
}

function countBytes(value: Uint8Array, step: Step): number {
  if (!isBytes(value)) throw badValue("a Uint8Array", value, step);
  return value.length;
}

function putBytes(
  data: Uint8Array,
  at: number,
  value: Uint8Array,
  length: number,
): number {
  // `set` throws on an overrun, and on a detached array, whose length is 0.
  if (length > 0 && at + length <= data.length) data.set(value, at);
  return at + length;
}

/** Writes bytes after their length. */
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

/** Reads bytes that follow their length. */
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
    (source.copy ? copyInput(source, at) : borrowInput(source));
  return new Uint8Array(buffer, at + source.shift, length);
}

/** Makes byte fields views of the input itself. */
export function borrowInput(source: Source): ArrayBufferLike {
  source.shift = source.data.byteOffset;
  return source.buffer = source.data.buffer;
}

/** A new buffer costs ten views, so a message's byte fields share one copy. */
function copyInput(source: Source, at: number): ArrayBufferLike {
  const { buffer, byteOffset } = source.data;
  const rest = new Uint8Array(buffer, byteOffset + at, source.end - at);
  source.shift = 0 - at;
  return source.buffer = new Uint8Array(rest).buffer;
}
