// Bytes as hex: in the JSON form, and as the keys of maps and sets.

import { badValue, type Step } from "../core/fault.ts";
import { type Source, take } from "../core/source.ts";
import { decodeText } from "../text/decode_text.ts";
import { allocate, type BytePool } from "./byte_pool.ts";
import { fillFromHex, hexSlice, toHex } from "./native_hex.ts";

const DIGITS = "0123456789abcdef";

function hexOf(data: Uint8Array, at: number, length: number): string {
  if (hexSlice) return hexSlice.call(data, at, at + length);
  const digits = new Uint8Array(length * 2);
  for (let index = 0; index < length; index++) {
    digits[2 * index] = DIGITS.charCodeAt(data[at + index]! >> 4);
    digits[2 * index + 1] = DIGITS.charCodeAt(data[at + index]! & 15);
  }
  return decodeText(digits)!;
}

function byteOf(hex: string, index: number): number {
  // Letters have bit 6 set, and count from 1 in their low four bits.
  const high = hex.charCodeAt(2 * index);
  const low = hex.charCodeAt(2 * index + 1);
  return (high & 15) + 9 * (high >> 6) << 4 | (low & 15) + 9 * (low >> 6);
}

/** Bytes as lower-case hex. */
export function bytesToJSON(bytes: Uint8Array): string {
  return toHex ? toHex.call(bytes) : hexOf(bytes, 0, bytes.length);
}

/** Hex without the `0x` that JSON may put before it. */
export function withoutPrefix(json: unknown): unknown {
  return typeof json === "string" && json[1] === "x" && json[0] === "0"
    ? json.slice(2)
    : json;
}

/** Hex, in either case, as bytes. */
export function bytesFromJSON(
  json: unknown,
  step: Step,
  pool?: BytePool,
): Uint8Array {
  const hex = withoutPrefix(json);
  if (typeof hex === "string" && hex.length % 2 === 0) {
    const bytes = allocate(pool, hex.length / 2);
    if ((fillFromHex ?? fillPortably)(bytes, hex)) return bytes;
  }
  throw badValue("pairs of hex digits", json, step);
}

function fillPortably(bytes: Uint8Array, hex: string): boolean {
  putHex(bytes, 0, hex, bytes.length);
  return !/[^\da-f]/i.test(hex);
}

/** Whether `value` is a list of the bytes that `hex` spells. */
export function hasBytes(value: Uint8Array, hex: string): boolean {
  if (!ArrayBuffer.isView(value) || 2 * value.length !== hex.length) {
    return false;
  }
  let index = 0;
  while (index < value.length && value[index] === byteOf(hex, index)) index++;
  return index === value.length;
}

/** The length in bytes of a key. Any other spelling would let it in twice. */
export function countHex(key: string, step: Step): number {
  if (typeof key !== "string" || key.length % 2 || /[^\da-f]/.test(key)) {
    const fix = "a key holds its bytes as a hex string";
    throw badValue("pairs of lower-case hex digits", key, step, undefined, fix);
  }
  return key.length / 2;
}

/** Writes the `length` bytes that checked hex spells, with no prefix. */
export function putHex(
  data: Uint8Array,
  at: number,
  hex: string,
  length: number,
): number {
  for (let index = 0; index < length; index++) {
    data[at + index] = byteOf(hex, index);
  }
  return at + length;
}

/** Reads exactly `length` bytes as lower-case hex. */
export function readHex(source: Source, length: number, step: Step): string {
  return hexOf(source.data, take(source, length, step), length);
}

/** Counts through the keys of at least `least` bytes, shortest first. */
export function nthHex(index: number, least: number): string {
  let rest = index;
  let length = least;
  while (rest >= 256 ** length) rest -= 256 ** length++;
  return length ? rest.toString(16).padStart(2 * length, "0") : "";
}
