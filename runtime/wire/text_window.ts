// Calling a decoder costs as much as decoding a thousand bytes. So a stretch of
// the input is decoded at once, and ASCII strings are cut out of the result.

import type { Source } from "./source.ts";

export const WINDOW_SIZE = 4096;
const HIGH_BITS = 0x80808080 | 0;

export const decoder: { decode(bytes: Uint8Array): string } =
  /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

const masked = /* @__PURE__ */ new Uint8Array(WINDOW_SIZE);
/** Where the open window had bytes over 0x7f, ascending, then its end. */
const marks = /* @__PURE__ */ new Uint16Array(4097);
let nextMark = 0;

/** Decodes the input from `at`, for at least `length` bytes. */
export function openWindow(source: Source, at: number, length: number): void {
  const size = Math.min(Math.max(WINDOW_SIZE, length), source.end - at);
  const { data } = source;
  masked.set(data.subarray(at, at + size));
  // With its high bits cleared the window is ASCII: one character a byte.
  const words = new Int32Array(masked.buffer);
  let count = 0;
  for (let word = 0; word * 4 < size; word++) {
    if (words[word]! & HIGH_BITS) {
      for (let index = word * 4; index < word * 4 + 4; index++) {
        marks[count] = index;
        count += masked[index]! >> 7;
      }
      words[word]! &= ~HIGH_BITS;
    }
  }
  marks[count] = WINDOW_SIZE;
  nextMark = 0;
  source.window = decoder.decode(masked.subarray(0, size));
  source.windowStart = at;
}

/** The string at `at` in the open window, unless it is more than ASCII. */
export function asciiFromWindow(
  source: Source,
  at: number,
  length: number,
): string | undefined {
  const start = at - source.windowStart;
  let mark = nextMark;
  while (marks[mark]! < start) mark++;
  nextMark = mark;
  if (marks[mark]! < start + length) return undefined;
  return source.window.substring(start, start + length);
}

/** Called after foreign code has run: it may have opened another window. */
export function closeWindow(source: Source): void {
  source.window = "";
}
