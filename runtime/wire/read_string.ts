import { Fault, type Step } from "./fault.ts";
import { type Limit, readLength } from "./length.ts";
import { type Source, take } from "./source.ts";
import {
  asciiFromWindow,
  decoder,
  openWindow,
  WINDOW_SIZE,
} from "./text_window.ts";

/** Up to this many bytes, `fromCharCode` beats the call to a decoder. */
const SHORT_LIMIT = 32;
/** A message with this many ASCII strings in a row likely has more. */
const RUN_FOR_WINDOW = 2;

const strictDecoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });
/** One argument list for each short length, so that none is allocated. */
const unitLists: number[][] = [];

/** Reads a UTF-8 string that follows its length in bytes. */
export function readString(source: Source, max: Limit, step: Step): string {
  const length = readLength(source, max, step);
  const at = take(source, length, step);
  return readAscii(source, at, length) ?? readUtf8(source, at, length, step);
}

/** The string, if it is ASCII and there is a shortcut to it. */
function readAscii(
  source: Source,
  at: number,
  length: number,
): string | undefined {
  if (length === 0) return "";
  if (at + length > source.windowStart + source.window.length) {
    if (source.asciiRun++ < RUN_FOR_WINDOW || length > WINDOW_SIZE / 4) {
      return length > SHORT_LIMIT
        ? undefined
        : shortAscii(source.data, at, length);
    }
    openWindow(source, at, length);
  }
  return asciiFromWindow(source, at, length);
}

function shortAscii(
  data: Uint8Array,
  at: number,
  length: number,
): string | undefined {
  const units = unitLists[length] ??= Array.from({ length }, () => 0);
  let seen = 0;
  for (let index = 0; index < length; index++) {
    seen |= units[index] = data[at + index]!;
  }
  return seen > 0x7f ? undefined : String.fromCharCode.apply(null, units);
}

function readUtf8(
  source: Source,
  at: number,
  length: number,
  step: Step,
): string {
  const bytes = source.data.subarray(at, at + length);
  const text = decoder.decode(bytes);
  if (text.length !== length) source.asciiRun = 0;
  // A strict decoder is twice as slow, so it only judges suspect strings.
  if (text.includes("\ufffd")) {
    try {
      strictDecoder.decode(bytes);
    } catch {
      throw new Fault("ErrBadString", "found invalid UTF-8", step, at);
    }
  }
  return text;
}
