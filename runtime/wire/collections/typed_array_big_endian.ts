// As typed_array.ts, for big-endian items. They move a word at a time.

import type { Step } from "../core/fault.ts";
import type { Source } from "../core/source.ts";
import { viewOf } from "./integer_array.ts";
import {
  bytesOfTyped,
  IS_LITTLE_ENDIAN,
  MOST_WITHOUT_BUFFER,
  type TypedArray,
  type TypedArrayClass,
} from "./typed_array.ts";

/** Reverses each `width` bytes of `from` into `to`, which is as long. */
function reverseItems(from: DataView, to: DataView, width: number): void {
  const size = from.byteLength;
  if (width === 2) {
    for (let at = 0; at < size; at += 2) {
      to.setInt16(at, from.getInt16(at), true);
    }
    return;
  }
  // The two words of a wider item also change places.
  const swap = width - 4;
  let at = 0;
  // Four words to a turn take half the time.
  for (; at + 16 <= size; at += 16) {
    to.setInt32(at ^ swap, from.getInt32(at), true);
    to.setInt32(at + 4 ^ swap, from.getInt32(at + 4), true);
    to.setInt32(at + 8 ^ swap, from.getInt32(at + 8), true);
    to.setInt32(at + 12 ^ swap, from.getInt32(at + 12), true);
  }
  for (; at < size; at += 4) to.setInt32(at ^ swap, from.getInt32(at), true);
}

/** Writes the `size` bytes of `items` at `at`, unless it returns false. */
export function putTypedArrayBE<T extends TypedArray>(
  data: Uint8Array,
  at: number,
  items: T,
  size: number,
  isSuspect?: (items: T) => boolean,
): boolean {
  if (!IS_LITTLE_ENDIAN || size <= MOST_WITHOUT_BUFFER || isSuspect?.(items)) {
    return false;
  }
  if (at + size <= data.length) {
    const to = new DataView(data.buffer, data.byteOffset + at, size);
    reverseItems(viewOf(bytesOfTyped(items, size)), to, size / items.length);
  }
  return true;
}

/** A copy of the next `count` items, as `readTypedArray` gives it. */
export function readTypedArrayBE<T>(
  source: Source,
  count: number,
  type: TypedArrayClass<T>,
  isSuspect?: (items: T) => boolean,
  readItem?: (source: Source, step: Step) => unknown,
): T | undefined {
  const { data, at } = source;
  const size = count * type.BYTES_PER_ELEMENT;
  if (
    !IS_LITTLE_ENDIAN || size <= MOST_WITHOUT_BUFFER || size > source.end - at
  ) {
    return undefined;
  }
  const buffer = new ArrayBuffer(size);
  const from = new DataView(data.buffer, data.byteOffset + at, size);
  reverseItems(from, new DataView(buffer), type.BYTES_PER_ELEMENT);
  const items = new type(buffer, 0, count);
  if (isSuspect?.(items)) {
    for (let index = 0; index < count; index++) readItem!(source, index);
  }
  source.at = at + size;
  return items;
}
