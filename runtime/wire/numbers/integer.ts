// Integers of up to 32 bits. Each has a function of its own, small enough for
// the engine to inline with its limits as constants.

import { uvarintSize } from "../../uvarint_size.ts";
import { badValue, type Fault, type Step } from "../core/fault.ts";
import { type Source, take } from "../core/source.ts";
import { putUvarint, readUvarint } from "./varint.ts";

/** Returns `value` if it is an unsigned integer of at most `max`. */
export function unsigned(value: number, max: number, step: Step): number {
  if (typeof value === "number" && value >>> 0 === value && value <= max) {
    return value;
  }
  throw badInteger(value, 0, max, step);
}

/** Returns `value` if it is an integer from `-max - 1` to `max`. */
export function signed(value: number, max: number, step: Step): number {
  const whole = typeof value === "number" && (value | 0) === value;
  if (whole && value <= max && value >= ~max) return value;
  throw badInteger(value, ~max, max, step);
}

/** The failure for a value that is no integer of its type from `min` to `max`. */
export function badInteger<T extends number | bigint>(
  value: unknown,
  min: T,
  max: T,
  step: Step,
): Fault {
  const isBigint = typeof min === "bigint";
  const isWhole = isBigint
    ? typeof value === "bigint"
    : Number.isInteger(value);
  const expected = `${
    isBigint ? "a bigint" : "an integer"
  } from ${min} to ${max}`;
  return badValue(
    expected,
    value,
    step,
    isWhole ? "ErrTooLarge" : "ErrBadValue",
  );
}

function put16(data: Uint8Array, at: number, bits: number): number {
  data[at] = bits;
  data[at + 1] = bits >> 8;
  return at + 2;
}

export function put32(data: Uint8Array, at: number, bits: number): number {
  data[at] = bits;
  data[at + 1] = bits >> 8;
  data[at + 2] = bits >> 16;
  data[at + 3] = bits >> 24;
  return at + 4;
}

export function get32(data: Uint8Array, at: number): number {
  return data[at]! | data[at + 1]! << 8 | data[at + 2]! << 16 |
    data[at + 3]! << 24;
}

/** The bits of a signed 32-bit varint. */
export function zigzag(value: number): number {
  return (value << 1) ^ (value >> 31);
}

/** The inverse of `zigzag`. */
export function unzigzag(bits: number): number {
  return (bits >>> 1) ^ -(bits & 1);
}

/** The size of a zigzag varint of up to 32 bits. */
export function varintSize(value: number): number {
  return uvarintSize(zigzag(value) >>> 0);
}

/** Writes a `uint8`. */
export function writeUint8(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  data[at] = unsigned(value, 0xff, step);
  return at + 1;
}

/** Reads a `uint8`. */
export function readUint8(source: Source, step: Step): number {
  return source.data[take(source, 1, step)]!;
}

/** Writes a `uint16` varint. */
export function writeUint16(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return putUvarint(data, at, unsigned(value, 0xffff, step));
}

/** Reads a `uint16` varint. */
export function readUint16(source: Source, step: Step): number {
  // As `readUvarint` does it, but short enough to inline several times over.
  let { data, at } = source;
  let byte = data[at++]!;
  let value = byte;
  if (byte > 0x7f) {
    value += (byte = data[at++]!) - 1 << 7;
    if (byte > 0x7f) value += (byte = data[at++]!) - 1 << 14;
    if (byte === 0) value = -1;
  }
  if (at > source.end || value >> 16) {
    return readUvarint(source, 0xffff, "ErrTooLarge", step);
  }
  source.at = at;
  return value;
}

/** Writes a `uint32` varint. */
export function writeUint32(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return putUvarint(data, at, unsigned(value, 0xffffffff, step));
}

/** Reads a `uint32` varint. */
export function readUint32(source: Source, step: Step): number {
  return readUvarint(source, 0xffffffff, "ErrTooLarge", step);
}

/** Reads a `uint32` varint that is nearly always one byte, as a tag is. */
export function readVarintTag(source: Source, step: Step): number {
  const { at } = source;
  if (at >= source.end || source.data[at]! > 0x7f) {
    return readUint32(source, step);
  }
  source.at = at + 1;
  return source.data[at]!;
}

/** Writes a static `uint16`. */
export function writeStaticUint16(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put16(data, at, unsigned(value, 0xffff, step));
}

/** Reads a static `uint16`. */
export function readStaticUint16(source: Source, step: Step): number {
  const at = take(source, 2, step);
  return source.data[at]! | source.data[at + 1]! << 8;
}

/** Writes a static `uint32`. */
export function writeStaticUint32(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put32(data, at, unsigned(value, 0xffffffff, step) | 0);
}

/** Reads a static `uint32`. */
export function readStaticUint32(source: Source, step: Step): number {
  return readStaticInt32(source, step) >>> 0;
}

/** Writes an `int8`. */
export function writeInt8(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  data[at] = signed(value, 0x7f, step);
  return at + 1;
}

/** Reads an `int8`. */
export function readInt8(source: Source, step: Step): number {
  return readUint8(source, step) << 24 >> 24;
}

/** Writes an `int16` zigzag varint. */
export function writeInt16(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return putUvarint(data, at, zigzag(signed(value, 0x7fff, step)));
}

/** Reads an `int16` zigzag varint. */
export function readInt16(source: Source, step: Step): number {
  return unzigzag(readUint16(source, step));
}

/** Writes an `int32` zigzag varint. */
export function writeInt32(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return putUvarint(data, at, zigzag(signed(value, 0x7fffffff, step)));
}

/** Reads an `int32` zigzag varint. */
export function readInt32(source: Source, step: Step): number {
  return unzigzag(readUint32(source, step));
}

/** Writes a static `int16`. */
export function writeStaticInt16(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put16(data, at, signed(value, 0x7fff, step));
}

/** Reads a static `int16`. */
export function readStaticInt16(source: Source, step: Step): number {
  return readStaticUint16(source, step) << 16 >> 16;
}

/** Writes a static `int32`. */
export function writeStaticInt32(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put32(data, at, signed(value, 0x7fffffff, step));
}

/** Reads a static `int32`. */
export function readStaticInt32(source: Source, step: Step): number {
  return get32(source.data, take(source, 4, step));
}
