import { uvarintSize } from "../uvarint_size.ts";
import { badValue, Fault, type Step } from "./fault.ts";
import { type Limit, prefixedSize, tooMany, writeLength } from "./length.ts";

/** Up to this many characters, a loop beats the call to `encodeInto`. */
const LOOP_LIMIT = 48;

const encoder = /* @__PURE__ */ new TextEncoder();

/** The length of a string in UTF-8 bytes. */
export function utf8Length(value: string): number {
  let length = value.length;
  for (let index = 0; index < value.length; index++) {
    const unit = value.charCodeAt(index);
    // Each half of a surrogate pair stands for two bytes.
    if (unit > 0x7f) length += unit < 0x800 || unit >> 11 === 0x1b ? 1 : 2;
  }
  return length;
}

/** The size of a string with its length. */
export function stringSize(value: string): number {
  return prefixedSize(utf8Length(value));
}

/** Writes a string as UTF-8 after its length in bytes. */
export function writeString(
  data: Uint8Array,
  at: number,
  value: string,
  max: Limit,
  step: Step,
): number {
  if (typeof value !== "string") throw badValue("a string", value, step);
  const length = value.length;
  if (length <= LOOP_LIMIT && length <= max) {
    let index = 0;
    for (; index < length; index++) {
      const unit = value.charCodeAt(index);
      if (unit > 0x7f) break;
      data[at + 1 + index] = unit;
    }
    if (index === length) {
      data[at] = length;
      return at + 1 + length;
    }
  }
  return writeAnyString(data, at, value, max, step);
}

function writeAnyString(
  data: Uint8Array,
  at: number,
  value: string,
  max: Limit,
  step: Step,
): number {
  if (value.length > max) throw tooMany(utf8Length(value), max, step);
  // Guess one byte a character. The guess is never too long, so the bytes only
  // ever move forward and nothing past the string's end is touched.
  const guess = at + uvarintSize(value.length);
  const { read, written } = encoder.encodeInto(value, data.subarray(guess));
  const length = read < value.length ? utf8Length(value) : written;
  if (length !== value.length && !value.isWellFormed()) {
    throw new Fault("ErrBadString", "found a lone surrogate", step);
  }
  const start = at + uvarintSize(length);
  if (start > guess) data.copyWithin(start, guess, guess + written);
  return writeLength(data, at, length, max, step) + length;
}
