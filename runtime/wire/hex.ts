import { badValue, type Step } from "./fault.ts";
import { decodeLossily } from "./utf8.ts";

/** Bytes as lower-case hex. */
export function bytesToJSON(bytes: Uint8Array): string {
  const digits = new Uint8Array(bytes.length * 2);
  for (let index = 0; index < digits.length; index++) {
    const nibble = bytes[index >>> 1]! >> (index & 1 ? 0 : 4) & 15;
    digits[index] = "0123456789abcdef".charCodeAt(nibble);
  }
  return decodeLossily(digits);
}

/** Hex, in either case, as bytes. */
export function bytesFromJSON(json: unknown, step: Step): Uint8Array {
  if (typeof json !== "string" || json.length % 2 || /[^\da-f]/i.test(json)) {
    throw badValue("pairs of hex digits", json, step);
  }
  const bytes = new Uint8Array(json.length / 2);
  for (let index = 0; index < json.length; index++) {
    // Letters have bit 6 set, and count from 1 in their low four bits.
    const digit = json.charCodeAt(index);
    const nibble = (digit & 15) + 9 * (digit >> 6);
    bytes[index >>> 1]! |= nibble << (index & 1 ? 0 : 4);
  }
  return bytes;
}
