// Calling a decoder costs as much as decoding a thousand bytes. So a stretch of
// the input is decoded at once, and ASCII strings are cut out of the result.

import { decodeLossily } from "./utf8.ts";

export const WINDOW_SIZE = 4096;
const BLOCK_SIZE = 16;
const LOW_BITS = 0x7f7f7f7f;

const scratch = /* @__PURE__ */ new ArrayBuffer(4096);
const masked = /* @__PURE__ */ new Uint8Array(scratch);
const words = /* @__PURE__ */ new Int32Array(scratch);
/** Where each block with a byte over 0x7f starts, then where the window ends. */
const marks = /* @__PURE__ */ new Uint16Array(257);

/**
 * Only the latest window can be used, as all share `marks`.
 *
 * @internal
 */
export class TextWindow {
  /** The input from `start` to `end`, with each high bit cleared. */
  declare readonly text: string;
  declare readonly start: number;
  declare readonly end: number;
  /** The input is ASCII from the last string that was asked for up to here. */
  declare asciiEnd: number;
  declare nextMark: number;

  constructor(data: Uint8Array, start: number, size: number) {
    masked.set(data.subarray(start, start + size));
    marks[clearHighBits(size)] = size;
    this.text = decodeLossily(new Uint8Array(scratch, 0, size));
    this.start = start;
    this.end = start + size;
    this.asciiEnd = start;
    this.nextMark = 0;
  }

  cut(at: number, length: number): string {
    return this.text.substring(at - this.start, at - this.start + length);
  }

  /** Moves `asciiEnd` to the first byte over 0x7f from `from` on. */
  findAsciiEnd(data: Uint8Array, from: number): number {
    const { start, end } = this;
    for (let mark = this.nextMark;; mark++) {
      const block = start + marks[mark]!;
      const blockEnd = Math.min(block + BLOCK_SIZE, end);
      let at = Math.max(block, from);
      while (at < blockEnd && data[at]! < 0x80) at++;
      if (at < blockEnd || blockEnd === end) {
        this.nextMark = mark;
        return this.asciiEnd = at;
      }
    }
  }
}

/** Makes the window ASCII, one character a byte. Returns the count of marks. */
function clearHighBits(size: number): number {
  let count = 0;
  for (let at = 0; at * 4 < size; at += 4) {
    const any = words[at]! | words[at + 1]! | words[at + 2]! | words[at + 3]!;
    if ((any & ~LOW_BITS) === 0) continue;
    marks[count++] = at * 4;
    words[at]! &= LOW_BITS;
    words[at + 1]! &= LOW_BITS;
    words[at + 2]! &= LOW_BITS;
    words[at + 3]! &= LOW_BITS;
  }
  return count;
}
