import { uvarintSize } from "../../uvarint_size.ts";
import type { Step } from "../core/fault.ts";
import { badInteger, get32, put32 } from "./integer.ts";
import { get32BE, put32BE } from "./integer_big_endian.ts";
import { type Source, take } from "../core/source.ts";
import { putUvarint, readBigVarint } from "./varint.ts";

// Eight bytes seen as several types. Passing a bigint through them splits it into
// 32-bit halves, or joins it, with no bigint arithmetic. They stay private to
// this file, as the engine treats only such values as constants.
const bytes = /* @__PURE__ */ new ArrayBuffer(8);
const halves = /* @__PURE__ */ new Int32Array(bytes);
const asUint64 = /* @__PURE__ */ new BigUint64Array(bytes);
const asInt64 = /* @__PURE__ */ new BigInt64Array(bytes);
/** The index of each half, by the machine's byte order. */
const HIGH =
  /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0]!)();
const LOW = /* @__PURE__ */ (() => 1 - HIGH)();

const MAX_UINT64 = 0xffff_ffff_ffff_ffffn;
const MAX_INT64 = 0x7fff_ffff_ffff_ffffn;

function splitUnsigned(value: bigint, step: Step): void {
  if (typeof value !== "bigint" || BigInt.asUintN(64, value) !== value) {
    throw badInteger(value, 0n, MAX_UINT64, step);
  }
  asUint64[0] = value;
}

function splitSigned(value: bigint, step: Step): void {
  if (typeof value !== "bigint" || BigInt.asIntN(64, value) !== value) {
    throw badInteger(value, ~MAX_INT64, MAX_INT64, step);
  }
  asInt64[0] = value;
}

function putUvarintHalves(data: Uint8Array, at: number): number {
  let low = halves[LOW]!;
  let high = halves[HIGH]!;
  while (high !== 0) {
    data[at++] = low | 0x80;
    low = low >>> 7 | high << 25;
    high >>>= 7;
  }
  return putUvarint(data, at, low);
}

function readUvarintHalves(source: Source, step: Step): void {
  let { data, at } = source;
  let low = 0;
  let high = 0;
  let shift = 0;
  let byte: number;
  do {
    low |= ((byte = data[at++]!) & 0x7f) << shift;
    shift += 7;
  } while (byte > 0x7f && shift < 35);
  // The fifth byte straddles the halves.
  if (shift === 35) high = (byte & 0x7f) >> 4;
  for (; byte > 0x7f && shift < 70; shift += 7) {
    high |= ((byte = data[at++]!) & 0x7f) << shift - 32;
  }
  if (
    at > source.end || (byte === 0 && shift > 7) || (shift === 70 && byte > 1)
  ) {
    asUint64[0] = readBigVarint(source, 64, step);
  } else {
    source.at = at;
    halves[LOW] = low;
    halves[HIGH] = high;
  }
}

function putStaticHalves(data: Uint8Array, at: number): number {
  return put32(data, put32(data, at, halves[LOW]!), halves[HIGH]!);
}

function readStaticHalves(source: Source, step: Step): void {
  const at = take(source, 8, step);
  halves[LOW] = get32(source.data, at);
  halves[HIGH] = get32(source.data, at + 4);
}

function putHalvesBE(data: Uint8Array, at: number): number {
  return put32BE(data, put32BE(data, at, halves[HIGH]!), halves[LOW]!);
}

function readHalvesBE(source: Source, step: Step): void {
  const at = take(source, 8, step);
  halves[HIGH] = get32BE(source.data, at);
  halves[LOW] = get32BE(source.data, at + 4);
}

function zigzagHalves(): void {
  const low = halves[LOW]!;
  const high = halves[HIGH]!;
  halves[LOW] = (low << 1) ^ (high >> 31);
  halves[HIGH] = (high << 1 | low >>> 31) ^ (high >> 31);
}

function unzigzagHalves(): void {
  const low = halves[LOW]!;
  const high = halves[HIGH]!;
  halves[LOW] = (low >>> 1 | high << 31) ^ -(low & 1);
  halves[HIGH] = (high >>> 1) ^ -(low & 1);
}

/** The 64-bit integer that has these halves. */
export function join64(low: number, high: number, isSigned: boolean): bigint {
  halves[LOW] = low;
  halves[HIGH] = high;
  return isSigned ? asInt64[0]! : asUint64[0]!;
}

/** Splits the low 64 bits of `value`, and returns the lower half. `highHalf` has the other. */
export function lowHalf(value: bigint): number {
  asUint64[0] = value;
  return halves[LOW]!;
}

export function highHalf(): number {
  return halves[HIGH]!;
}

/** The size of an `int64` zigzag varint. */
export function varint64Size(value: bigint): number {
  asInt64[0] = value;
  zigzagHalves();
  return uvarintSize(asUint64[0]!);
}

/** Writes a `uint64` varint. */
export function writeUint64(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  splitUnsigned(value, step);
  return putUvarintHalves(data, at);
}

/** Reads a `uint64` varint. */
export function readUint64(source: Source, step: Step): bigint {
  readUvarintHalves(source, step);
  return asUint64[0]!;
}

/** Writes a static `uint64`. */
export function writeStaticUint64(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  splitUnsigned(value, step);
  return putStaticHalves(data, at);
}

/** Reads a static `uint64`. */
export function readStaticUint64(source: Source, step: Step): bigint {
  readStaticHalves(source, step);
  return asUint64[0]!;
}

/** Writes an `int64` zigzag varint. */
export function writeInt64(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  splitSigned(value, step);
  zigzagHalves();
  return putUvarintHalves(data, at);
}

/** Reads an `int64` zigzag varint. */
export function readInt64(source: Source, step: Step): bigint {
  readUvarintHalves(source, step);
  unzigzagHalves();
  return asInt64[0]!;
}

/** Writes a static `int64`. */
export function writeStaticInt64(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  splitSigned(value, step);
  return putStaticHalves(data, at);
}

/** Reads a static `int64`. */
export function readStaticInt64(source: Source, step: Step): bigint {
  readStaticHalves(source, step);
  return asInt64[0]!;
}

/** Writes a big-endian `uint64`. */
export function writeUint64BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  splitUnsigned(value, step);
  return putHalvesBE(data, at);
}

/** Reads a big-endian `uint64`. */
export function readUint64BE(source: Source, step: Step): bigint {
  readHalvesBE(source, step);
  return asUint64[0]!;
}

/** Writes a big-endian `int64`. */
export function writeInt64BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  splitSigned(value, step);
  return putHalvesBE(data, at);
}

/** Reads a big-endian `int64`. */
export function readInt64BE(source: Source, step: Step): bigint {
  readHalvesBE(source, step);
  return asInt64[0]!;
}
