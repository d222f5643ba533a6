import { Fault, type Step } from "../core/fault.ts";
import { type Limit, readLength } from "../lengths/length.ts";
import { type Source, take } from "../core/source.ts";
import { decodeText } from "./decode_text.ts";
import { viewRange } from "../bytes/view_range.ts";

/** Up to this many bytes, `fromCharCode` beats the call to a decoder. */
const SHORT_LIMIT = 32;

/** One argument list for each short length, so that none is allocated. */
const unitLists: number[][] = [];

/** Reads a UTF-8 string that follows its length in bytes as a varint. */
export function readString(source: Source, max: Limit, step: Step): string {
  return readFixedString(source, readLength(source, max, step), step);
}

/** Reads a UTF-8 string of exactly `length` bytes. */
export function readFixedString(
  source: Source,
  length: number,
  step: Step,
): string {
  const at = take(source, length, step);
  const { texts } = source;
  return texts === undefined
    ? decodeAlone(source.data, at, length, step)
    : texts.read(source, at, length, step);
}

/** Checks and decodes one string, with no text window. */
export function decodeAlone(
  data: Uint8Array,
  at: number,
  length: number,
  step: Step,
): string {
  if (length <= SHORT_LIMIT) {
    const units = unitLists[length] ??= Array.from({ length }, () => 0);
    let seen = 0;
    for (let index = 0; index < length; index++) {
      seen |= units[index] = data[at + index]!;
    }
    if (seen < 0x80) return String.fromCharCode.apply(null, units);
  }
  return decodeUtf8(data, at, length, step);
}

/** Checks and decodes one string of any length and script. */
export function decodeUtf8(
  data: Uint8Array,
  at: number,
  length: number,
  step: Step,
): string {
  const text = decodeText(viewRange(data, at, at + length));
  if (text !== undefined) return text;
  throw new Fault("ErrBadString", "found invalid UTF-8", step, at);
}
