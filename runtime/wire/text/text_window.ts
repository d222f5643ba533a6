// Calling a decoder costs as much as decoding a thousand bytes. So a stretch of
// the input, the window, is decoded at once, and ASCII strings are cut out of it.

import type { Step } from "../core/fault.ts";
import { LONGEST_MIXED, mixedText } from "./mixed_text.ts";
import { latin1Slice } from "./native_text.ts";
import { decodeAlone, decodeUtf8 } from "./read_string.ts";
import type { Source, TextReader } from "../core/source.ts";
import { decodeText } from "./decode_text.ts";
import { viewRange } from "../bytes/view_range.ts";

const WINDOW_SIZE = 4096;
/** A longer string pays for a call of its own. */
const LONGEST_CUT = WINDOW_SIZE / 4;
/** A smaller window saves less than it costs. */
const SMALLEST_WINDOW = 128;
const HIGH_BITS = 0x80808080 | 0;

const masked = /* @__PURE__ */ new Int32Array(1024);

/** One character for each byte. Only those of ASCII bytes mean anything. */
function windowText(data: Uint8Array, start: number, end: number): string {
  if (latin1Slice) return latin1Slice.call(data, start, end);
  const bytes = new Uint8Array(masked.buffer, 0, end - start);
  bytes.set(viewRange(data, start, end));
  for (let index = 0; 4 * index < bytes.length; index++) {
    masked[index]! &= ~HIGH_BITS;
  }
  return decodeText(bytes)!;
}

interface TextWindow {
  /** Where the first string was expected. */
  origin: number;
  view: DataView | undefined;
  text: string;
  start: number;
  end: number;
  /** The input is ASCII from the start of the last string up to here. */
  asciiEnd: number;
}

class TextWindow implements TextReader {
  constructor(origin: number) {
    this.origin = origin;
    this.view = undefined;
    this.text = "";
    this.start = this.end = this.asciiEnd = origin;
  }

  read(source: Source, at: number, length: number, step: Step): string {
    const end = at + length;
    if (end > this.asciiEnd) {
      if (end > this.end && !this.open(source, at, length)) {
        return decodeAlone(source.data, at, length, step);
      }
      if (end > (this.asciiEnd = firstHighByte(this.view!, at, this.end))) {
        return (length <= LONGEST_MIXED
          ? mixedText(this.view!, at, end)
          : undefined) ?? decodeUtf8(source.data, at, length, step);
      }
    }
    return this.text.substring(at - this.start, end - this.start);
  }

  open({ data, end, isWhole }: Source, at: number, length: number): boolean {
    // Where the message's end is unknown, a window could decode later messages,
    // which its strings would keep alive. So it at most doubles what was read.
    const size = Math.min(
      WINDOW_SIZE,
      end - at,
      isWhole ? end : at - this.origin,
    );
    if (length > LONGEST_CUT || size < SMALLEST_WINDOW || size < length) {
      return false;
    }
    this.view ??= new DataView(data.buffer, data.byteOffset, end);
    this.text = windowText(data, this.start = at, this.end = at + size);
    return true;
  }
}

/** The position of the first byte over 0x7f, or `end`. */
function firstHighByte(view: DataView, start: number, end: number): number {
  let at = start;
  while (
    at + 16 <= end &&
    ((view.getInt32(at, true) | view.getInt32(at + 4, true) |
        view.getInt32(at + 8, true) | view.getInt32(at + 12, true)) &
        HIGH_BITS) === 0
  ) at += 16;
  for (; at + 4 <= end; at += 4) {
    // Big-endian, the first high byte is the first bit found.
    const high = view.getInt32(at) & HIGH_BITS;
    if (high !== 0) return at + (Math.clz32(high) >> 3);
  }
  while (at < end && view.getUint8(at) < 0x80) at++;
  return at;
}

/** Makes the rest of this decode cut its strings from text windows. */
export function expectStrings(source: Source): void {
  source.texts ??= new TextWindow(source.at);
}
