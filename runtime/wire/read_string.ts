import { Fault, type Step } from "./fault.ts";
import { type Limit, readLength } from "./length.ts";
import { type Source, take } from "./source.ts";
import { TextWindow, WINDOW_SIZE } from "./text_window.ts";
import { decodeLossily } from "./utf8.ts";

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
  const { window } = source;
  if (window !== undefined && at + length <= window.asciiEnd) {
    return window.text.substring(at - window.start, at + length - window.start);
  }
  return readAscii(source, at, length) ?? readUtf8(source, at, length, step);
}

/** The string, if it is ASCII and there is a shortcut to it. */
function readAscii(
  source: Source,
  at: number,
  length: number,
): string | undefined {
  let { window } = source;
  if (window === undefined || at + length > window.end) {
    if (source.asciiRun++ < RUN_FOR_WINDOW || length > WINDOW_SIZE / 4) {
      return length > SHORT_LIMIT
        ? undefined
        : shortAscii(source.data, at, length);
    }
    window = source.window = new TextWindow(
      source.data,
      at,
      Math.min(WINDOW_SIZE, source.end - at),
    );
  }
  if (at + length > window.findAsciiEnd(source.data, at)) return undefined;
  return window.text.substring(at - window.start, at + length - window.start);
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
  if (text.length !== length) source.asciiRun = 0;
  if (text.includes("\ufffd")) {
    try {
      strictDecoder.decode(bytes);
    } catch {
      throw new Fault("ErrBadString", "found invalid UTF-8", step, at);
    }
  }
  return text;
}
