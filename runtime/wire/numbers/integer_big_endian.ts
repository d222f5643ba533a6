// Big-endian integers of up to 32 bits.

import type { Step } from "../core/fault.ts";
import { type Source, take } from "../core/source.ts";
import { signed, unsigned } from "./integer.ts";

function put16BE(data: Uint8Array, at: number, bits: number): number {
  data[at] = bits >> 8;
  data[at + 1] = bits;
  return at + 2;
}

export function put32BE(data: Uint8Array, at: number, bits: number): number {
  data[at] = bits >> 24;
  data[at + 1] = bits >> 16;
  data[at + 2] = bits >> 8;
  data[at + 3] = bits;
  return at + 4;
}

export function get32BE(data: Uint8Array, at: number): number {
  return data[at]! << 24 | data[at + 1]! << 16 | data[at + 2]! << 8 |
    data[at + 3]!;
}

/** Writes a big-endian `uint16`. */
export function writeUint16BE(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put16BE(data, at, unsigned(value, 0xffff, step));
}

/** Reads a big-endian `uint16`. */
export function readUint16BE(source: Source, step: Step): number {
  const at = take(source, 2, step);
  return source.data[at]! << 8 | source.data[at + 1]!;
}

/** Writes a big-endian `int16`. */
export function writeInt16BE(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put16BE(data, at, signed(value, 0x7fff, step));
}

/** Reads a big-endian `int16`. */
export function readInt16BE(source: Source, step: Step): number {
  return readUint16BE(source, step) << 16 >> 16;
}

/** Writes a big-endian `uint32`. */
export function writeUint32BE(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put32BE(data, at, unsigned(value, 0xffffffff, step) | 0);
}

/** Reads a big-endian `uint32`. */
export function readUint32BE(source: Source, step: Step): number {
  return get32BE(source.data, take(source, 4, step)) >>> 0;
}

/** Writes a big-endian `int32`. */
export function writeInt32BE(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put32BE(data, at, signed(value, 0x7fffffff, step));
}

/** Reads a big-endian `int32`. */
export function readInt32BE(source: Source, step: Step): number {
  return get32BE(source.data, take(source, 4, step));
}
