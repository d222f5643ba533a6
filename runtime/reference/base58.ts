// Base58 in Bitcoin's alphabet: the bytes as one number, after a `1` for each
// leading zero. Halving the digits keeps long input from taking quadratic time.

import { bytesFromJSON, bytesToJSON } from "../wire.ts";

const DIGITS = "123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz";

/** The base58 text of `bytes`. */
export function base58Text(bytes: Uint8Array): string {
  let zeros = 0;
  while (bytes[zeros] === 0) zeros++;
  // A byte needs fewer than two digits.
  const digits = digitsOf(BigInt(`0x0${bytesToJSON(bytes)}`), 2 * bytes.length);
  return "1".repeat(zeros) + digits.replace(/^1+/, "");
}

/** The bytes that `text` spells, or undefined if it is not base58. */
export function base58Bytes(text: string): Uint8Array | undefined {
  if (/[^1-9A-HJ-NP-Za-km-z]/.test(text)) return undefined;
  const digits = text.replace(/^1+/, "");
  const hex = digits && numberOf(digits).toString(16);
  const zeros = "0".repeat(2 * (text.length - digits.length) + hex.length % 2);
  return bytesFromJSON(zeros + hex, "");
}

function digitsOf(value: bigint, count: number): string {
  if (value === 0n) return "1".repeat(count);
  if (count === 1) return DIGITS[Number(value)]!;
  const low = count >> 1;
  const unit = power(low);
  return digitsOf(value / unit, count - low) + digitsOf(value % unit, low);
}

function numberOf(digits: string): bigint {
  if (digits.length === 1) return BigInt(DIGITS.indexOf(digits));
  const low = digits.length >> 1;
  return numberOf(digits.slice(0, -low)) * power(low) +
    numberOf(digits.slice(-low));
}

/** 58 to this power. Babel may turn `**` into `Math.pow`, which takes no bigint. */
function power(exponent: number): bigint {
  if (exponent === 1) return 58n;
  const root = power(exponent >> 1);
  return root * root * (exponent % 2 ? 58n : 1n);
}
