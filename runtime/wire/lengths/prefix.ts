// The ways to write a length, beside the varint of length.ts.

import { Fault, type Step } from "../core/fault.ts";
import {
  put32,
  readStaticUint16,
  readStaticUint32,
  readUint8,
  writeStaticUint16,
} from "../numbers/integer.ts";
import {
  put32BE,
  readUint16BE,
  readUint32BE,
  writeUint16BE,
} from "../numbers/integer_big_endian.ts";
import { readStaticUint64 } from "../numbers/integer64.ts";
import { checkMaxLength, type Limit, tooLong } from "./length.ts";
import { shortRead, type Source } from "../core/source.ts";
import { overLimit } from "../numbers/varint.ts";
import { toNumber } from "../numbers/to_number.ts";

/** The first byte of a `compact_size` that has 2, 4 or 8 more. */
const COMPACT_16 = 0xfd;
const COMPACT_32 = 0xfe;

/** Writes a length of at most `max` as a `uint8`. */
export function writeLength8(
  data: Uint8Array,
  at: number,
  length: number,
  max: Limit,
  step: Step,
): number {
  data[at] = checkMaxLength(length, max, step);
  return at + 1;
}

/** Reads a `uint8` length of at most `max`. */
export function readLength8(source: Source, max: Limit, step: Step): number {
  return checkMaxLength(readUint8(source, step), max, step, source.at - 1);
}

/** Writes a length of at most `max` as a static `uint16`. */
export function writeLength16(
  data: Uint8Array,
  at: number,
  length: number,
  max: Limit,
  step: Step,
): number {
  return writeStaticUint16(data, at, checkMaxLength(length, max, step), step);
}

/** Reads a static `uint16` length of at most `max`. */
export function readLength16(source: Source, max: Limit, step: Step): number {
  const length = readStaticUint16(source, step);
  return checkMaxLength(length, max, step, source.at - 2);
}

/** Writes a length of at most `max` as a static `uint32`. */
export function writeLength32(
  data: Uint8Array,
  at: number,
  length: number,
  max: Limit,
  step: Step,
): number {
  return put32(data, at, checkMaxLength(length, max, step));
}

/** Reads a static `uint32` length of at most `max`. */
export function readLength32(source: Source, max: Limit, step: Step): number {
  const length = readStaticUint32(source, step);
  return checkMaxLength(length, max, step, source.at - 4);
}

/** Writes a length of at most `max` as a big-endian `uint16`. */
export function writeLength16BE(
  data: Uint8Array,
  at: number,
  length: number,
  max: Limit,
  step: Step,
): number {
  return writeUint16BE(data, at, checkMaxLength(length, max, step), step);
}

/** Reads a big-endian `uint16` length of at most `max`. */
export function readLength16BE(source: Source, max: Limit, step: Step): number {
  const length = readUint16BE(source, step);
  return checkMaxLength(length, max, step, source.at - 2);
}

/** Writes a length of at most `max` as a big-endian `uint32`. */
export function writeLength32BE(
  data: Uint8Array,
  at: number,
  length: number,
  max: Limit,
  step: Step,
): number {
  return put32BE(data, at, checkMaxLength(length, max, step));
}

/** Reads a big-endian `uint32` length of at most `max`. */
export function readLength32BE(source: Source, max: Limit, step: Step): number {
  const length = readUint32BE(source, step);
  return checkMaxLength(length, max, step, source.at - 4);
}

/** The size of a length as a `compact_size`. */
export function compactSize(length: number): number {
  return length < COMPACT_16 ? 1 : length <= 0xffff ? 3 : 5;
}

/** Writes a length of at most `max` as a `compact_size`. */
export function writeCompactLength(
  data: Uint8Array,
  at: number,
  length: number,
  max: Limit,
  step: Step,
): number {
  if (length > max || length > 0xffffffff) throw tooLong(length, max, step);
  if (length < COMPACT_16) {
    data[at] = length;
    return at + 1;
  }
  data[at] = length <= 0xffff ? COMPACT_16 : COMPACT_32;
  return length <= 0xffff
    ? writeStaticUint16(data, at + 1, length, step)
    : put32(data, at + 1, length);
}

/** Reads a `compact_size` of at most `max`. Only its shortest form is valid. */
export function readCompactLength(
  source: Source,
  max: Limit,
  step: Step,
): number {
  const first = readUint8(source, step);
  return first < COMPACT_16 && first <= max
    ? first
    : readLongCompact(source, first, max, step);
}

function readLongCompact(
  source: Source,
  first: number,
  max: Limit,
  step: Step,
): number {
  const start = source.at - 1;
  if (first < COMPACT_16) return checkMaxLength(first, max, step, start);
  const width = 2 << first - COMPACT_16;
  if (width > source.end - source.at) {
    source.at = start;
    throw shortRead(source, 1 + width, step);
  }
  const length = width === 2
    ? readStaticUint16(source, step)
    : width === 4
    ? readStaticUint32(source, step)
    : readStaticUint64(source, step);
  if (length < (width === 2 ? COMPACT_16 : 2 ** (4 * width))) {
    const reason = `compact size ${length} is not in its shortest form`;
    throw new Fault("ErrNonCanonical", reason, step, start);
  }
  if (length <= max) return toNumber(length);
  throw new Fault("ErrTooMany", overLimit(length, max), step, start);
}
