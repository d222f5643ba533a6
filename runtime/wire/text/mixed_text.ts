// Decodes text that is not all ASCII. For strings of modest length, turning it
// into UTF-16 here beats the platform's UTF-8 decoder.

import { ucs2Slice } from "./native_text.ts";

/** The most bytes that `mixedText` takes. */
export const LONGEST_MIXED = 1024;

const HIGH_BITS = 0x80808080 | 0;

// Filled and read within one call, so no decode sees another's.
const unitBytes = /* @__PURE__ */ new Uint8Array(2056);
const units = /* @__PURE__ */ (() => new DataView(unitBytes.buffer))();

/** The text from `start` to `end`. Nothing if it is invalid, or there is no fast way. */
export function mixedText(
  view: DataView,
  start: number,
  end: number,
): string | undefined {
  if (!ucs2Slice) return undefined;
  let size = 0;
  for (let at = start; at < end;) {
    const word = at + 4 <= end
      ? view.getInt32(at, true)
      : lastBytes(view, at, end);
    if ((word & 0x80) === 0) {
      // All four bytes are widened, and those that are ASCII are kept.
      units.setInt32(size, word & 0xff | word << 8 & 0xff0000, true);
      units.setInt32(size + 4, word >> 16 & 0xff | word >> 8 & 0xff0000, true);
      const high = word & HIGH_BITS;
      const count = high === 0 ? 4 : 31 - Math.clz32(high & -high) >> 3;
      at += count;
      size += 2 * count;
    } else if ((word & 0xc0e0) === 0x80c0) {
      const point = (word & 0x1f) << 6 | word >> 8 & 0x3f;
      if (point < 0x80) return undefined;
      units.setUint16(size, point, true);
      at += 2;
      size += 2;
    } else if ((word & 0xc0c0f0) === 0x8080e0) {
      const point = (word & 0xf) << 12 | word >> 2 & 0xfc0 | word >> 16 & 0x3f;
      const isSurrogate = point >> 11 === 0x1b;
      if (point < 0x800 || isSurrogate) return undefined;
      units.setUint16(size, point, true);
      at += 3;
      size += 2;
    } else if ((word & 0xc0c0c0f8) === (0x808080f0 | 0)) {
      const point = (word & 7) << 18 | word << 4 & 0x3f000 |
        word >> 10 & 0xfc0 | word >> 24 & 0x3f;
      if (point < 0x10000 || point > 0x10ffff) return undefined;
      units.setUint16(size, 0xd7c0 + (point >> 10), true);
      units.setUint16(size + 2, 0xdc00 | point & 0x3ff, true);
      at += 4;
      size += 4;
    } else return undefined;
  }
  return ucs2Slice.call(unitBytes, 0, size);
}

/** The last one to three bytes as a word. It is filled with 0xff, which no text holds. */
function lastBytes(view: DataView, at: number, end: number): number {
  let word = -1;
  for (let last = end - 1; last >= at; last--) {
    word = word << 8 | view.getUint8(last);
  }
  return word;
}
