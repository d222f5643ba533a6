import { Fault, type Step } from "./fault.ts";
import { type Limit, readLength } from "./length.ts";
import { type Source, take } from "./source.ts";
import { TextWindow, WINDOW_SIZE } from "./text_window.ts";
import { decodeLossily } from "./utf8.ts";

/** Up to this many bytes, `fromCharCode` beats the call to a decoder. */
const SHORT_LIMIT = 32;
/** A window is opened after this many ASCII strings: one alone is cheaper without. */
const RUN_FOR_WINDOW = 1;

const strictDecoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true });
/** One argument list for each short length, so that none is allocated. */
const unitLists: number[][] = [];

/** Reads a UTF-8 string that follows its length in bytes. */
export function readString(source: Source, max: Limit, step: Step): string {
  const length = readLength(source, max, step);
  return decodeAlone(source, take(source, length, step), length, step);
}

/** The same, where a message may hold many strings: it cuts them from a window. */
export function readBulkString(source: Source, max: Limit, step: Step): string {
  const length = readLength(source, max, step);
  const at = take(source, length, step);
  const { window } = source;
  if (window !== undefined && at + length <= window.asciiEnd) {
    return window.cut(at, length);
  }
  return asciiWindow(source, at, length)?.cut(at, length) ??
    decodeInRun(source, at, length, step);
}

/** A window with the string in it, if the string is ASCII and a window pays. */
function asciiWindow(
  source: Source,
  at: number,
  length: number,
): TextWindow | undefined {
  let { window } = source;
  if (window === undefined || at + length > window.end) {
    if (source.asciiRun++ < RUN_FOR_WINDOW || length > WINDOW_SIZE / 4) {
      return undefined;
    }
    window = source.window = new TextWindow(
      source.data,
      at,
      Math.min(WINDOW_SIZE, source.end - at),
    );
  }
  return at + length <= window.findAsciiEnd(source.data, at)
    ? window
    : undefined;
}

function decodeInRun(
  source: Source,
  at: number,
  length: number,
  step: Step,
): string {
  const text = decodeAlone(source, at, length, step);
  if (text.length !== length) source.asciiRun = Math.min(source.asciiRun, 0);
  return text;
}

function decodeAlone(
  source: Source,
  at: number,
  length: number,
  step: Step,
): string {
  return (length <= SHORT_LIMIT
    ? shortAscii(source.data, at, length)
    : undefined) ?? readUtf8(source, at, length, step);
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
  const text = decodeLossily(bytes);
  // Only a string that may have been repaired is judged strictly.
  if (text.includes("\ufffd")) {
    try {
      strictDecoder.decode(bytes);
    } catch {
      throw new Fault("ErrBadString", "found invalid UTF-8", step, at);
    }
  }
  return text;
}
