// Bytes with `text: base58` as the keys of maps and sets, which hold that text.

import { byValue } from "../collections/key_order.ts";
import type { Step } from "../core/fault.ts";
import { type Source, take } from "../core/source.ts";
import { fromBase58, toBase58 } from "./base58.ts";
import { newPool } from "./byte_pool.ts";
import { putBytes } from "./bytes.ts";
import { bytesFromJSON, bytesToJSON, nthHex } from "./hex.ts";

/** No program sees the bytes that are cut from it, so it can outlive a call. */
const spare = /* @__PURE__ */ newPool();

/** The length of a key in bytes. */
export function countBase58(key: string, step: Step): number {
  return fromBase58(key, step, spare).length;
}

/** Writes the `length` bytes that a checked key spells, with no prefix. */
export function putBase58(
  data: Uint8Array,
  at: number,
  key: string,
  length: number,
): number {
  return putBytes(data, at, fromBase58(key, "", spare), length);
}

/** Reads exactly `length` bytes as a key. */
export function readBase58(source: Source, length: number, step: Step): string {
  return toBase58(source.data, take(source, length, step), length);
}

/** Counts through the keys of at least `least` bytes, shortest first. */
export function nthBase58(index: number, least: number): string {
  return toBase58(bytesFromJSON(nthHex(index, least), ""));
}

/** A key in hex, which sorts as its bytes do. */
export function hexOfBase58(key: string): string {
  return bytesToJSON(fromBase58(key, "", spare));
}

/** Sorts keys by the values of their bytes. */
export function byBase58(keys: string[]): number[] {
  return byValue(keys.map(hexOfBase58));
}
