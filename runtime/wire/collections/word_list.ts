// Long arrays of static 32-bit integers are checked into a typed array, which
// is cheaper to fill than a `DataView`, and then copied out in one step.

import { put32 } from "../numbers/integer.ts";
import { putTypedArray } from "./typed_array.ts";

/** A longer list is made anew each time, so that it holds no memory afterwards. */
const LONGEST_KEPT = 1 << 14;

/** Empty while it is lent, as a getter may marshal another message midway. */
let spare: Int32Array | undefined;

/** Lends a list with room for `count` words. */
export function takeWords(count: number): Int32Array {
  const words = spare;
  spare = undefined;
  return words && words.length >= count ? words : new Int32Array(count);
}

/** Writes the first `count` words, takes the list back, and returns the position after them. */
export function putWords(
  data: Uint8Array,
  at: number,
  words: Int32Array,
  count: number,
): number {
  if (!putTypedArray(data, at, words, 4 * count)) {
    for (let index = 0; index < count; index++) {
      put32(data, at + 4 * index, words[index]!);
    }
  }
  if (words.length <= LONGEST_KEPT) spare = words;
  return at + 4 * count;
}
