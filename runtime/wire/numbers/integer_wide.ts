// Integers past 64 bits. A static one is a row of 32-bit words.

import type { Step } from "../core/fault.ts";
import { badInteger, get32, put32 } from "./integer.ts";
import { highHalf, join64, lowHalf } from "./integer64.ts";
import { get32BE, put32BE } from "./integer_big_endian.ts";
import { type Source, take } from "../core/source.ts";
import { putUvarint, readBigVarint } from "./varint.ts";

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

// Every bigint operation allocates, and most values fit 64 bits. So the words
// that only repeat the sign are handled as numbers.

/** The integer that has these four words, from the least significant. */
function join128(
  a: number,
  b: number,
  c: number,
  d: number,
  isSigned: boolean,
): bigint {
  if ((a | b | c | d) === 0) return 0n;
  const sign = isSigned ? b >> 31 : 0;
  if (c === sign && d === sign) return join64(a, b, isSigned);
  return join64(c, d, isSigned) << 64n | join64(a, b, false);
}

function get128(data: Uint8Array, at: number, isSigned: boolean): bigint {
  return join128(
    get32(data, at),
    get32(data, at + 4),
    get32(data, at + 8),
    get32(data, at + 12),
    isSigned,
  );
}

function get128BE(data: Uint8Array, at: number, isSigned: boolean): bigint {
  return join128(
    get32BE(data, at + 12),
    get32BE(data, at + 8),
    get32BE(data, at + 4),
    get32BE(data, at),
    isSigned,
  );
}

function join256(low: bigint, high: bigint): bigint {
  return high === 0n ? low : high << 128n | low;
}

/** What `split` last split, from the least significant word. */
const words = /* @__PURE__ */ new Int32Array(8);

/** Checks `value`, and splits it into the first `count` of `words`. Returns `count`. */
function split(
  value: bigint,
  count: number,
  isSigned: boolean,
  step: Step,
): number {
  const isShort = typeof value === "bigint" &&
    BigInt.asIntN(64, value) === value;
  if (!isShort || (!isSigned && value < 0n)) {
    (isSigned ? signed : unsigned)(value, 32 * count, step);
  }
  words[0] = lowHalf(value);
  words[1] = highHalf();
  for (let word = 2; word < count; word += 2) {
    words[word] = isShort ? words[1] >> 31 : lowHalf(value >>= 64n);
    words[word + 1] = isShort ? words[word]! : highHalf();
  }
  return count;
}

function putSplit(data: Uint8Array, at: number, count: number): number {
  for (let word = 0; word < count; word++) at = put32(data, at, words[word]!);
  return at;
}

function putSplitBE(data: Uint8Array, at: number, count: number): number {
  for (let word = count; word-- > 0;) at = put32BE(data, at, words[word]!);
  return at;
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
  return readBigVarint(source, 128, step);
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
  return unzigzag(readBigVarint(source, 128, step));
}

/** Writes a static `uint128`. */
export function writeStaticUint128(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putSplit(data, at, split(value, 4, false, step));
}

/** Reads a static `uint128`. */
export function readStaticUint128(source: Source, step: Step): bigint {
  return get128(source.data, take(source, 16, step), false);
}

/** Writes a static `int128`. */
export function writeStaticInt128(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putSplit(data, at, split(value, 4, true, step));
}

/** Reads a static `int128`. */
export function readStaticInt128(source: Source, step: Step): bigint {
  return get128(source.data, take(source, 16, step), true);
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
  return readBigVarint(source, 256, step);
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
  return unzigzag(readBigVarint(source, 256, step));
}

/** Writes a static `uint256`. */
export function writeStaticUint256(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putSplit(data, at, split(value, 8, false, step));
}

/** Reads a static `uint256`. */
export function readStaticUint256(source: Source, step: Step): bigint {
  const { data } = source;
  const at = take(source, 32, step);
  return join256(get128(data, at, false), get128(data, at + 16, false));
}

/** Writes a static `int256`. */
export function writeStaticInt256(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putSplit(data, at, split(value, 8, true, step));
}

/** Reads a static `int256`. */
export function readStaticInt256(source: Source, step: Step): bigint {
  const { data } = source;
  const at = take(source, 32, step);
  return join256(get128(data, at, false), get128(data, at + 16, true));
}

/** Writes a big-endian `uint128`. */
export function writeUint128BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putSplitBE(data, at, split(value, 4, false, step));
}

/** Reads a big-endian `uint128`. */
export function readUint128BE(source: Source, step: Step): bigint {
  return get128BE(source.data, take(source, 16, step), false);
}

/** Writes a big-endian `int128`. */
export function writeInt128BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putSplitBE(data, at, split(value, 4, true, step));
}

/** Reads a big-endian `int128`. */
export function readInt128BE(source: Source, step: Step): bigint {
  return get128BE(source.data, take(source, 16, step), true);
}

/** Writes a big-endian `uint256`. */
export function writeUint256BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putSplitBE(data, at, split(value, 8, false, step));
}

/** Reads a big-endian `uint256`. */
export function readUint256BE(source: Source, step: Step): bigint {
  const { data } = source;
  const at = take(source, 32, step);
  return join256(get128BE(data, at + 16, false), get128BE(data, at, false));
}

/** Writes a big-endian `int256`. */
export function writeInt256BE(
  data: Uint8Array,
  at: number,
  value: bigint,
  step: Step,
): number {
  return putSplitBE(data, at, split(value, 8, true, step));
}

/** Reads a big-endian `int256`. */
export function readInt256BE(source: Source, step: Step): bigint {
  const { data } = source;
  const at = take(source, 32, step);
  return join256(get128BE(data, at + 16, false), get128BE(data, at, true));
}
