// Integers past 64 bits. A static one is a row of 32-bit words.

import type { Read, Write } from "../core/signatures.ts";
import type { Step } from "../core/fault.ts";
import { badInteger, get32, put32 } from "./integer.ts";
import { highHalf, join64, lowHalf } from "./integer64.ts";
import { get32BE, put32BE } from "./integer_big_endian.ts";
import { take } from "../core/source.ts";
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
export const writeUint128: Write<bigint> = (data, at, value, step) =>
  putVarint(data, at, unsigned(value, 128, step));

/** Reads a `uint128` varint. */
export const readUint128: Read<bigint> = (source, step) =>
  readBigVarint(source, 128, step);

/** Writes an `int128` zigzag varint. */
export const writeInt128: Write<bigint> = (data, at, value, step) =>
  putVarint(data, at, zigzag(signed(value, 128, step)));

/** Reads an `int128` zigzag varint. */
export const readInt128: Read<bigint> = (source, step) =>
  unzigzag(readBigVarint(source, 128, step));

/** Writes a static `uint128`. */
export const writeStaticUint128: Write<bigint> = (data, at, value, step) =>
  putSplit(data, at, split(value, 4, false, step));

/** Reads a static `uint128`. */
export const readStaticUint128: Read<bigint> = (source, step) =>
  get128(source.data, take(source, 16, step), false);

/** Writes a static `int128`. */
export const writeStaticInt128: Write<bigint> = (data, at, value, step) =>
  putSplit(data, at, split(value, 4, true, step));

/** Reads a static `int128`. */
export const readStaticInt128: Read<bigint> = (source, step) =>
  get128(source.data, take(source, 16, step), true);

/** Writes a `uint256` varint. */
export const writeUint256: Write<bigint> = (data, at, value, step) =>
  putVarint(data, at, unsigned(value, 256, step));

/** Reads a `uint256` varint. */
export const readUint256: Read<bigint> = (source, step) =>
  readBigVarint(source, 256, step);

/** Writes an `int256` zigzag varint. */
export const writeInt256: Write<bigint> = (data, at, value, step) =>
  putVarint(data, at, zigzag(signed(value, 256, step)));

/** Reads an `int256` zigzag varint. */
export const readInt256: Read<bigint> = (source, step) =>
  unzigzag(readBigVarint(source, 256, step));

/** Writes a static `uint256`. */
export const writeStaticUint256: Write<bigint> = (data, at, value, step) =>
  putSplit(data, at, split(value, 8, false, step));

/** Reads a static `uint256`. */
export const readStaticUint256: Read<bigint> = (source, step) => {
  const { data } = source;
  const at = take(source, 32, step);
  return join256(get128(data, at, false), get128(data, at + 16, false));
};

/** Writes a static `int256`. */
export const writeStaticInt256: Write<bigint> = (data, at, value, step) =>
  putSplit(data, at, split(value, 8, true, step));

/** Reads a static `int256`. */
export const readStaticInt256: Read<bigint> = (source, step) => {
  const { data } = source;
  const at = take(source, 32, step);
  return join256(get128(data, at, false), get128(data, at + 16, true));
};

/** Writes a big-endian `uint128`. */
export const writeUint128BE: Write<bigint> = (data, at, value, step) =>
  putSplitBE(data, at, split(value, 4, false, step));

/** Reads a big-endian `uint128`. */
export const readUint128BE: Read<bigint> = (source, step) =>
  get128BE(source.data, take(source, 16, step), false);

/** Writes a big-endian `int128`. */
export const writeInt128BE: Write<bigint> = (data, at, value, step) =>
  putSplitBE(data, at, split(value, 4, true, step));

/** Reads a big-endian `int128`. */
export const readInt128BE: Read<bigint> = (source, step) =>
  get128BE(source.data, take(source, 16, step), true);

/** Writes a big-endian `uint256`. */
export const writeUint256BE: Write<bigint> = (data, at, value, step) =>
  putSplitBE(data, at, split(value, 8, false, step));

/** Reads a big-endian `uint256`. */
export const readUint256BE: Read<bigint> = (source, step) => {
  const { data } = source;
  const at = take(source, 32, step);
  return join256(get128BE(data, at + 16, false), get128BE(data, at, false));
};

/** Writes a big-endian `int256`. */
export const writeInt256BE: Write<bigint> = (data, at, value, step) =>
  putSplitBE(data, at, split(value, 8, true, step));

/** Reads a big-endian `int256`. */
export const readInt256BE: Read<bigint> = (source, step) => {
  const { data } = source;
  const at = take(source, 32, step);
  return join256(get128BE(data, at + 16, false), get128BE(data, at, true));
};
