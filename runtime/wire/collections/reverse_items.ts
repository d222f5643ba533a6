import { viewOf } from "./integer_array.ts";

/** Copies items of `width` bytes to `target`, each with its bytes reversed. */
export function reverseItems(
  items: Uint8Array,
  target: Uint8Array,
  width: number,
): void {
  const from = viewOf(items);
  const to = viewOf(target);
  const size = items.length;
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
