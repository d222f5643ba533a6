// Integers of up to 32 bits. Each has a function of its own, small enough for
// the engine to inline with its limits as constants.

import type { Read, Write } from "../core/signatures.ts";
import { uvarintSize } from "../../uvarint_size.ts";
import { badValue, type Fault, type Step } from "../core/fault.ts";
import { take } from "../core/source.ts";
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
export const writeUint8: Write<number> = (data, at, value, step) => {
  data[at] = unsigned(value, 0xff, step);
  return at + 1;
};

/** Reads a `uint8`. */
export const readUint8: Read<number> = (source, step) =>
  source.data[take(source, 1, step)]!;

/** Writes a `uint16` varint. */
export const writeUint16: Write<number> = (data, at, value, step) =>
  putUvarint(data, at, unsigned(value, 0xffff, step));

/** Reads a `uint16` varint. */
export const readUint16: Read<number> = (source, step) => {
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
};

/** Writes a `uint32` varint. */
export const writeUint32: Write<number> = (data, at, value, step) =>
  putUvarint(data, at, unsigned(value, 0xffffffff, step));

/** Reads a `uint32` varint. */
export const readUint32: Read<number> = (source, step) =>
  readUvarint(source, 0xffffffff, "ErrTooLarge", step);

/** Reads a `uint32` varint that is nearly always one byte, as a tag is. */
export const readVarintTag: Read<number> = (source, step) => {
  const { at } = source;
  if (at >= source.end || source.data[at]! > 0x7f) {
    return readUint32(source, step);
  }
  source.at = at + 1;
  return source.data[at]!;
};

/** Writes a static `uint16`. */
export const writeStaticUint16: Write<number> = (data, at, value, step) =>
  put16(data, at, unsigned(value, 0xffff, step));

/** Reads a static `uint16`. */
export const readStaticUint16: Read<number> = (source, step) => {
  const at = take(source, 2, step);
  return source.data[at]! | source.data[at + 1]! << 8;
};

/** Writes a static `uint32`. */
export const writeStaticUint32: Write<number> = (data, at, value, step) =>
  put32(data, at, unsigned(value, 0xffffffff, step) | 0);

/** Reads a static `uint32`. */
export const readStaticUint32: Read<number> = (source, step) =>
  readStaticInt32(source, step) >>> 0;

/** Writes an `int8`. */
export const writeInt8: Write<number> = (data, at, value, step) => {
  data[at] = signed(value, 0x7f, step);
  return at + 1;
};

/** Reads an `int8`. */
export const readInt8: Read<number> = (source, step) =>
  readUint8(source, step) << 24 >> 24;

/** Writes an `int16` zigzag varint. */
export const writeInt16: Write<number> = (data, at, value, step) =>
  putUvarint(data, at, zigzag(signed(value, 0x7fff, step)));

/** Reads an `int16` zigzag varint. */
export const readInt16: Read<number> = (source, step) =>
  unzigzag(readUint16(source, step));

/** Writes an `int32` zigzag varint. */
export const writeInt32: Write<number> = (data, at, value, step) =>
  putUvarint(data, at, zigzag(signed(value, 0x7fffffff, step)));

/** Reads an `int32` zigzag varint. */
export const readInt32: Read<number> = (source, step) =>
  unzigzag(readUint32(source, step));

/** Writes a static `int16`. */
export const writeStaticInt16: Write<number> = (data, at, value, step) =>
  put16(data, at, signed(value, 0x7fff, step));

/** Reads a static `int16`. */
export const readStaticInt16: Read<number> = (source, step) =>
  readStaticUint16(source, step) << 16 >> 16;

/** Writes a static `int32`. */
export const writeStaticInt32: Write<number> = (data, at, value, step) =>
  put32(data, at, signed(value, 0x7fffffff, step));

/** Reads a static `int32`. */
export const readStaticInt32: Read<number> = (source, step) =>
  get32(source.data, take(source, 4, step));
