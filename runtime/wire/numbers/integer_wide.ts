// Integers past 64 bits. A static one is a row of 64-bit words.

import type { ErrorCode } from "../../error.ts";
import { Fault, type Step } from "../core/fault.ts";
import { badInteger } from "./integer.ts";
import {
  readStaticUint64,
  readUint64BE,
  writeStaticUint64,
  writeUint64BE,
} from "./integer64.ts";
import { shortRead, type Source } from "../core/source.ts";
import { putUvarint } from "./varint.ts";

function unsigned(value: bigint, bits: number, step: Step): bigint {
  if (typeof value === "bigint" && BigInt.asUintN(bits, value) === value) {
    return value;
  }
  throw badInteger(value, 0n, BigInt.asUintN(bits, -1n), step);
}

function signed(value: bigint, bits: number, step: Step): bigint {
  if (typeof value === "bigint" && BigInt.asIntN(bits, value) === value) {
    return value;
  }
  const max = BigInt.asUintN(bits - 1, -1n);
  throw badInteger(value, ~max, max, step);
}

function zigzag(value: bigint): bigint {
  return value < 0n ? ~(value << 1n) : value << 1n;
}

function unzigzag(bits: bigint): bigint {
  return bits & 1n ? ~(bits >> 1n) : bits >> 1n;
}

/** The size of an unsigned varint of any width. */
export function wideUvarintSize(value: bigint): number {
  return Math.ceil(value.toString(2).length / 7);
}

/** The size of a zigzag varint of any width. */
export function wideVarintSize(value: bigint): number {
  return wideUvarintSize(zigzag(value));
}

function putVarint(data: Uint8Array, at: number, value: bigint): number {
  let rest = value;
  // Four bytes for each step, as every bigint operation allocates.
  for (; rest > 0xfffffffn; rest >>= 28n) {
    const bits = Number(rest & 0xfffffffn);
    for (let shift = 0; shift < 28; shift += 7) {
      data[at++] = bits >> shift | 0x80;
    }
  }
  return putUvarint(data, at, Number(rest));
}

function readVarint(source: Source, bits: number, step: Step): bigint {
  const { data, at, end } = source;
  const fault = (code: ErrorCode, reason: string): Fault =>
    new Fault(code, reason, step, at);
  const longest = Math.ceil(bits / 7);
  let last = at;
  while (last < end && last - at < longest && data[last]! > 0x7f) last++;
  if (last === end) throw fault("ErrShortRead", "varint is cut short");
  let value = 0n;
  for (let group = last - (last - at) % 4; group >= at; group -= 4) {
    let part = 0;
    for (let index = Math.min(group + 3, last); index >= group; index--) {
      part = part << 7 | data[index]! & 0x7f;
    }
    value = value << 28n | BigInt(part);
  }
  if (last - at === longest || BigInt.asUintN(bits, value) !== value) {
    throw fault("ErrTooLarge", `varint is beyond ${bits} bits`);
  }
  if (data[last] === 0 && last > at && !source.lenient) {
    throw fault("ErrNonCanonical", `varint ${value} is padded`);
  }
  source.at = last + 1;
  return value;
}

function putStatic(
  data: Uint8Array,
  at: number,
  value: bigint,
  bits: number,
): number {
  for (let rest = value, left = bits; left > 0; rest >>= 64n, left -= 64) {
    at = writeStaticUint64(data, at, BigInt.asUintN(64, rest), 0);
  }
  return at;
}

function readStatic(source: Source, bits: number, step: Step): bigint {
  if (bits / 8 > source.end - source.at) {
    throw shortRead(source, bits / 8, step);
  }
  let value = readStaticUint64(source, step);
  for (let shift = 64; shift < bits; shift += 64) {
    const word = readStaticUint64(source, step);
    if (word !== 0n) value |= word << BigInt(shift);
  }
  return value;
}

function putBE(
  data: Uint8Array,
  at: number,
  value: bigint,
  bits: number,
): number {
  for (let rest = value, left = bits; left > 0; rest >>= 64n, left -= 64) {
    writeUint64BE(data, at + left / 8 - 8, BigInt.asUintN(64, rest), 0);
  }
  return at + bits / 8;
}

function readBE(source: Source, bits: number, step: Step): bigint {
  if (bits / 8 > source.end - source.at) {
    throw shortRead(source, bits / 8, step);
  }
  let value = 0n;
  for (let left = bits; left > 0; left -= 64) {
    const word = readUint64BE(source, step);
    value = value === 0n ? word : value << 64n | word;
  }
  return value;
}

/** Writes a `uint128` varint. */
export function writeUint128(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putVarint(data, at, unsigned(value, 128, step));
}

/** Reads a `uint128` varint. */
export function readUint128(source: Source, step: Step): bigint {
  return readVarint(source, 128, step);
}

/** Writes an `int128` zigzag varint. */
export function writeInt128(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putVarint(data, at, zigzag(signed(value, 128, step)));
}

/** Reads an `int128` zigzag varint. */
export function readInt128(source: Source, step: Step): bigint {
  return unzigzag(readVarint(source, 128, step));
}

/** Writes a static `uint128`. */
export function writeStaticUint128(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putStatic(data, at, unsigned(value, 128, step), 128);
}

/** Reads a static `uint128`. */
export function readStaticUint128(source: Source, step: Step): bigint {
  return readStatic(source, 128, step);
}

/** Writes a static `int128`. */
export function writeStaticInt128(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putStatic(data, at, signed(value, 128, step), 128);
}

/** Reads a static `int128`. */
export function readStaticInt128(source: Source, step: Step): bigint {
  return BigInt.asIntN(128, readStatic(source, 128, step));
}

/** Writes a `uint256` varint. */
export function writeUint256(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putVarint(data, at, unsigned(value, 256, step));
}

/** Reads a `uint256` varint. */
export function readUint256(source: Source, step: Step): bigint {
  return readVarint(source, 256, step);
}

/** Writes an `int256` zigzag varint. */
export function writeInt256(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putVarint(data, at, zigzag(signed(value, 256, step)));
}

/** Reads an `int256` zigzag varint. */
export function readInt256(source: Source, step: Step): bigint {
  return unzigzag(readVarint(source, 256, step));
}

/** Writes a static `uint256`. */
export function writeStaticUint256(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putStatic(data, at, unsigned(value, 256, step), 256);
}

/** Reads a static `uint256`. */
export function readStaticUint256(source: Source, step: Step): bigint {
  return readStatic(source, 256, step);
}

/** Writes a static `int256`. */
export function writeStaticInt256(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putStatic(data, at, signed(value, 256, step), 256);
}

/** Reads a static `int256`. */
export function readStaticInt256(source: Source, step: Step): bigint {
  return BigInt.asIntN(256, readStatic(source, 256, step));
}

/** Writes a big-endian `uint128`. */
export function writeUint128BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putBE(data, at, unsigned(value, 128, step), 128);
}

/** Reads a big-endian `uint128`. */
export function readUint128BE(source: Source, step: Step): bigint {
  return readBE(source, 128, step);
}

/** Writes a big-endian `int128`. */
export function writeInt128BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putBE(data, at, signed(value, 128, step), 128);
}

/** Reads a big-endian `int128`. */
export function readInt128BE(source: Source, step: Step): bigint {
  return BigInt.asIntN(128, readBE(source, 128, step));
}

/** Writes a big-endian `uint256`. */
export function writeUint256BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putBE(data, at, unsigned(value, 256, step), 256);
}

/** Reads a big-endian `uint256`. */
export function readUint256BE(source: Source, step: Step): bigint {
  return readBE(source, 256, step);
}

/** Writes a big-endian `int256`. */
export function writeInt256BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putBE(data, at, signed(value, 256, step), 256);
}

/** Reads a big-endian `int256`. */
export function readInt256BE(source: Source, step: Step): bigint {
  return BigInt.asIntN(256, readBE(source, 256, step));
}
