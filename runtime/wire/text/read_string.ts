import { Fault, type Step } from "../core/fault.ts";
import { type Limit, readLength } from "../lengths/length.ts";
import { type Source, take } from "../core/source.ts";
import { decodeText } from "./decode_text.ts";
import { LONGEST_SHORT, shortAscii } from "./short_ascii.ts";
import { viewRange } from "../bytes/view_range.ts";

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
  return (length <= LONGEST_SHORT ? shortAscii(data, at, length) : undefined) ??
    decodeUtf8(data, at, length, step);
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
