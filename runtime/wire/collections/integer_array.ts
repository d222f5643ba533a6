// What the generated loops over long arrays of integers call. They move a word at
// a time, and don't branch on a varint's size.

import type { Source } from "../core/source.ts";

const TOP_BITS = 0x80808080 | 0;
/** These arrays hold no others, so their claims can't add up as lists' can. */
const MOST_RESERVED = 1 << 20;

/** By a varint's size: the bits of its first word, and its least value. */
const MASKS = /* @__PURE__ */ Int32Array.of(0, 0xff, 0xffff, 0xffffff, -1, -1);
const LEAST = /* @__PURE__ */ Int32Array.of(
  0,
  0,
  1 << 7,
  1 << 14,
  1 << 21,
  1 << 28,
);

/** A view for a fast loop. */
export function viewOf(data: Uint8Array): DataView {
  return new DataView(data.buffer, data.byteOffset, data.length);
}

/** Gathers seven bits from each of four bytes. */
function gather(word: number): number {
  const halves = (word & 0x007f007f) | (word >>> 1 & 0x3f803f80);
  return (halves & 0x3fff) | (halves >>> 2 & 0x0fffc000);
}

/** How many slots to reserve for `count` plain numbers. */
export function reserveNumbers(source: Source, count: number): number {
  return Math.min(count, source.end - source.at, MOST_RESERVED);
}

/** The size of the varint at `at`, or 5 for any longer one. */
export function wordVarintSize(view: DataView, at: number): number {
  // Big-endian, the first byte to end the varint is the first bit found.
  return (Math.clz32(~view.getInt32(at) & TOP_BITS) >> 3) + 1;
}

/** The varint of `size` bytes at `at`, or -1 if it is padded or beyond `width` bits. */
export function wordVarint(
  view: DataView,
  at: number,
  size: number,
  width: number,
): number {
  const fifth = view.getUint8(at + 4) & 4 - size >> 31;
  const bits = gather(view.getInt32(at, true) & MASKS[size]!) | fifth << 28;
  const isUnusual = fifth > 15 || bits >>> 0 < LEAST[size]! ||
    Math.clz32(bits) < 32 - width;
  return isUnusual ? -1 : bits >>> 0;
}
