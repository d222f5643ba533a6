// Base58 in Bitcoin's alphabet: a `1` for each leading zero, then the bytes as
// one number. That number is built in limbs of five digits or three bytes, whose
// products a double holds exactly.

import { badValue, Fault, type Step } from "../core/fault.ts";
import { allocate, type BytePool } from "./byte_pool.ts";

const DIGITS = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const FIRST_DIGIT = 0x31;
const FOUR_DIGITS = 11_316_496;
const FIVE_DIGITS = 656_356_768;
const TWO_BYTES = 0x10000;
const THREE_BYTES = 0x1000000;

const CODES = /* @__PURE__ */ Uint8Array.from(
  DIGITS,
  (digit) => digit.charCodeAt(0),
);
/** For each ASCII code, its digit or -1. */
const VALUES = /* @__PURE__ */ Int8Array.from(
  { length: 128 },
  (_, code) => CODES.indexOf(code),
);

/** Decoding takes quadratic time. A schema allows 128 bytes, which have 175 digits. */
const MOST_DIGITS = 1024;

/** The number that is being built, least limb first. */
const limbs: number[] = [];
/** For each length of text, a list of its character codes, so that none is allocated. */
const codeLists: number[][] = [];

/**
 * Multiplies the number by `scale`, adds `carry`, and returns its new `count` of
 * limbs. A carry moves only one limb up, so that no division waits for another.
 * Limbs then stay under a few times `base`, as long as `scale` is the smaller.
 */
function grow(
  count: number,
  base: number,
  scale: number,
  carry: number,
): number {
  for (let index = 0; index < count; index++) {
    const product = limbs[index]! * scale;
    const high = product / base | 0;
    limbs[index] = product - high * base + carry | 0;
    carry = high;
  }
  if (carry > 0) limbs[count++] = carry;
  return count;
}

/** Brings each limb under `base`, and returns their new count. */
function settle(count: number, base: number): number {
  for (let index = 0; index < count; index++) {
    while (limbs[index]! >= base) {
      if (index + 1 === count) limbs[count++] = 0;
      limbs[index]! -= base;
      limbs[index + 1]!++;
    }
  }
  return count;
}

/** The base58 text of the `length` bytes at `start`. */
export function toBase58(
  data: Uint8Array,
  start = 0,
  length: number = data.length,
): string {
  let zeros = 0;
  while (zeros < length && data[start + zeros] === 0) zeros++;
  let at = start + zeros;
  let count = (length - zeros) % 2 ? grow(0, FIVE_DIGITS, 1, data[at++]!) : 0;
  for (; at < start + length; at += 2) {
    count = grow(count, FIVE_DIGITS, TWO_BYTES, data[at]! << 8 | data[at + 1]!);
  }
  count = settle(count, FIVE_DIGITS);
  let size = zeros + 5 * Math.max(count - 1, 0);
  for (let top = count && limbs[count - 1]!; top > 0; top = top / 58 | 0) {
    size++;
  }
  const codes = codeLists[size] ?? Array.from({ length: size }, () => 0);
  if (size <= MOST_DIGITS) codeLists[size] = codes;
  for (let index = 0; index < zeros; index++) codes[index] = FIRST_DIGIT;
  for (let index = 0, place = size; index < count; index++) {
    let limb = limbs[index]!;
    for (const end = Math.max(place - 5, zeros); place > end;) {
      const rest = limb / 58 | 0;
      codes[--place] = CODES[limb - 58 * rest]!;
      limb = rest;
    }
  }
  return String.fromCharCode.apply(null, codes);
}

/** Returns `text`, if it is base58. No two texts spell the same bytes. */
export function checkBase58(text: unknown, step: Step): string {
  if (typeof text === "string" && !/[^1-9A-HJ-NP-Za-km-z]/.test(text)) {
    return text;
  }
  throw badValue("a base58 string", text, step);
}

/** The bytes that `json` spells in base58. */
export function fromBase58(
  json: unknown,
  step: Step,
  pool?: BytePool,
): Uint8Array {
  const text = typeof json === "string" ? json : checkBase58(json, step);
  const { length } = text;
  if (length > MOST_DIGITS) {
    const reason = `found ${length} digits, more than base58 may have`;
    throw new Fault("ErrTooMany", reason, step);
  }
  let count = 0;
  for (let at = 0, chunk = 0; at < length; at++) {
    const digit = VALUES[text.charCodeAt(at)] ?? -1;
    if (digit < 0) checkBase58(text, step);
    chunk = 58 * chunk + digit;
    if ((length - at) % 4 !== 1) continue;
    count = grow(count, THREE_BYTES, FOUR_DIGITS, chunk);
    chunk = 0;
  }
  count = settle(count, THREE_BYTES);
  let zeros = 0;
  while (zeros < length && text.charCodeAt(zeros) === FIRST_DIGIT) zeros++;
  const size = count && 3 * count + 1 - (Math.clz32(limbs[count - 1]!) >> 3);
  const bytes = allocate(pool, zeros + size);
  for (let index = 0; index < size; index++) {
    bytes[zeros + size - 1 - index] = limbs[index / 3 | 0]! >> 8 * (index % 3);
  }
  return bytes;
}
