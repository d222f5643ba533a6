// Base58 in Bitcoin's alphabet: a `1` for each leading zero, then the bytes as
// one number. That number is worked on in limbs of four digits or three bytes,
// whose products a double holds exactly.

import { badValue, Fault, type Step } from "../core/fault.ts";
import { allocate, type BytePool } from "./byte_pool.ts";

const DIGITS = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";
const FOUR_DIGITS = 11_316_496;
const THREE_BYTES = 0x1000000;

/** Decoding takes quadratic time. A schema allows 128 bytes, which have 175 digits. */
const MOST_DIGITS = 1024;

/** Sets the number in `limbs`, least first and in `base`, to itself × `scale` + `carry`. */
function grow(
  limbs: number[],
  base: number,
  scale: number,
  carry: number,
): void {
  for (let index = 0; index < limbs.length || carry > 0; index++) {
    const sum = index < limbs.length ? limbs[index]! * scale + carry : carry;
    carry = Math.floor(sum / base);
    limbs[index] = sum - carry * base | 0;
  }
}

/** The base58 text of the `length` bytes at `start`. */
export function toBase58(
  data: Uint8Array,
  start = 0,
  length = data.length,
): string {
  const limbs: number[] = [];
  let chunk = 0;
  for (let index = 0; index < length; index++) {
    chunk = chunk << 8 | data[start + index]!;
    if ((length - index) % 3 !== 1) continue;
    grow(limbs, FOUR_DIGITS, THREE_BYTES, chunk);
    chunk = 0;
  }
  const codes: number[] = [];
  while (codes.length < length && data[start + codes.length] === 0) {
    codes.push(DIGITS.charCodeAt(0));
  }
  const zeros = codes.length;
  for (let index = limbs.length - 1; index >= 0; index--) {
    for (let unit = FOUR_DIGITS / 58 | 0; unit > 0; unit = unit / 58 | 0) {
      const digit = (limbs[index]! / unit | 0) % 58;
      if (digit > 0 || codes.length > zeros) {
        codes.push(DIGITS.charCodeAt(digit));
      }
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
  const text = checkBase58(json, step);
  if (text.length > MOST_DIGITS) {
    const reason = `found ${text.length} digits, more than base58 may have`;
    throw new Fault("ErrTooMany", reason, step);
  }
  const limbs: number[] = [];
  for (let at = text.length % 4 - 4; at < text.length; at += 4) {
    let chunk = 0;
    for (let index = Math.max(at, 0); index < at + 4; index++) {
      chunk = 58 * chunk + DIGITS.indexOf(text[index]!);
    }
    grow(limbs, THREE_BYTES, FOUR_DIGITS, chunk);
  }
  let zeros = 0;
  while (text[zeros] === "1") zeros++;
  const unused = limbs.length &&
    (Math.clz32(limbs[limbs.length - 1]!) >> 3) - 1;
  const count = 3 * limbs.length - unused;
  const bytes = allocate(pool, zeros + count);
  for (let place = 0; place < count; place++) {
    bytes[zeros + count - 1 - place] = limbs[place / 3 | 0]! >> 8 * (place % 3);
  }
  return bytes;
}
