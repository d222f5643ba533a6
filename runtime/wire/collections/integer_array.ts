// Reads long arrays of integers, up to 32 bits wide. The fast loops move a word
// at a time, and don't branch on a varint's size. They stop at anything unusual;
// the plain function for one item then takes over, and names any fault.

import type { Step } from "../core/fault.ts";
import { unzigzag } from "../numbers/integer.ts";
import type { Source } from "../core/source.ts";

/** Reads one integer. */
export type ReadInteger = (source: Source, step: Step) => number;

/** Under this many items, making a `DataView` costs more than it saves. */
export const LEAST_FOR_WORDS = 32;
export const LONGEST_VARINT = 5;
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

/** A pass of its own: choosing the sign within a fast loop slows it by half. */
function convert(
  items: number[],
  count: number,
  signed: (bits: number) => number,
): void {
  for (let index = 0; index < count; index++) {
    items[index] = signed(items[index]!);
  }
}

/** Reads `count` varints, which are zigzag if `signed`, and fit `width` bits. */
export function readVarints(
  source: Source,
  count: number,
  width: number,
  signed: boolean,
  readOne: ReadInteger,
): number[] {
  const items = new Array<number>(
    Math.min(count, source.end - source.at, MOST_RESERVED),
  );
  let index = 0;
  if (count >= LEAST_FOR_WORDS) {
    const view = viewOf(source.data);
    const leastZeros = 32 - width;
    const lastAt = source.end - LONGEST_VARINT;
    let at = source.at;
    for (; index < count && at <= lastAt; index++) {
      // Big-endian, the first byte to end the varint is the first bit found.
      const zeros = Math.clz32(~view.getInt32(at) & TOP_BITS);
      const size = (zeros >> 3) + 1;
      const fifth = view.getUint8(at + 4) & -(zeros >> 5);
      const bits = gather(view.getInt32(at, true) & MASKS[size]!) | fifth << 28;
      if (
        fifth > 15 || bits >>> 0 < LEAST[size]! || Math.clz32(bits) < leastZeros
      ) break;
      items[index] = bits >>> 0;
      at += size;
    }
    if (signed) convert(items, index, unzigzag);
    source.at = at;
  }
  for (; index < count; index++) items[index] = readOne(source, index);
  return items;
}

/** Reads `count` static 32-bit integers. */
export function readWords(
  source: Source,
  count: number,
  signed: boolean,
  readOne: ReadInteger,
): number[] {
  const items = new Array<number>(
    Math.min(count, source.end - source.at, MOST_RESERVED),
  );
  let index = 0;
  if (count >= LEAST_FOR_WORDS && 4 * count <= source.end - source.at) {
    const view = viewOf(source.data);
    let at = source.at;
    for (; index < count; index++, at += 4) {
      items[index] = view.getInt32(at, true) >>> 0;
    }
    if (signed) convert(items, index, (bits) => bits | 0);
    source.at = at;
  }
  for (; index < count; index++) items[index] = readOne(source, index);
  return items;
}
