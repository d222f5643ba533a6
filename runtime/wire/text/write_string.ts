import { uvarintSize } from "../../uvarint_size.ts";
import { badValue, Fault, type Step } from "../core/fault.ts";
import { type Limit, prefixedSize, tooMany } from "../lengths/length.ts";
import { encoder, isWellFormed } from "./native_text.ts";
import { putUtf8 } from "./utf8.ts";
import { putUvarint } from "../numbers/varint.ts";
import { viewRange } from "../bytes/view_range.ts";
import { toNumber } from "../numbers/to_number.ts";

/** Up to this many characters, a loop beats the call to `encodeInto`. */
const LOOP_LIMIT = 48;

/** With the `u` flag, a pair is one character, which lies outside the range. */
const LONE_SURROGATE = /[\ud800-\udfff]/u;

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

/** The same, or its bound: a UTF-16 code unit takes at most three bytes. */
export function utf8Size(value: string, isBound?: boolean): number {
  return isBound ? 3 * value.length : utf8Length(value);
}

/** The size of a string with its length. */
export function stringSize(value: string, isBound?: boolean): number {
  return prefixedSize(utf8Size(value, isBound));
}

/** Writes a string as UTF-8 after its length in bytes as a varint. */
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
  const length = encodeInto(data, guess, toNumber(max), value);
  if (length !== value.length) checkWellFormed(value, step);
  if (length > max) throw tooMany(length, max, step);
  const start = at + uvarintSize(length);
  if (start > guess) data.copyWithin(start, guess, guess + length);
  return putUvarint(data, at, length) + length;
}

/** Writes at most `room` bytes of a string, and returns its whole length. */
function encodeInto(
  data: Uint8Array,
  at: number,
  room: number,
  value: string,
): number {
  const target = viewRange(data, at, at + room);
  try {
    if (encoder) {
      const { read, written } = encoder.encodeInto(value, target);
      return read === value.length ? written : utf8Length(value);
    }
  } catch {
    // Browsers refuse a view of a shared or resizable buffer.
  }
  putUtf8(target, value);
  return utf8Length(value);
}

function checkWellFormed(value: string, step: Step): void {
  if (isWellFormed ? !isWellFormed.call(value) : LONE_SURROGATE.test(value)) {
    throw new Fault("ErrBadString", "found a lone surrogate", step);
  }
}

/** The length in bytes of what must be a string that UTF-8 can hold. */
export function countString(value: string, max: Limit, step: Step): number {
  if (typeof value !== "string") throw badValue("a string", value, step);
  const isLongAscii = value.length > LOOP_LIMIT &&
    !/[\u0080-\uffff]/.test(value);
  const length = isLongAscii ? value.length : utf8Length(value);
  if (value.length > max) throw tooMany(length, max, step);
  if (length !== value.length) checkWellFormed(value, step);
  return length;
}

/** Writes a string that `countString` found `length` bytes long, with no prefix. */
export function putString(
  data: Uint8Array,
  at: number,
  value: string,
  length: number,
): number {
  if (length === value.length && length <= LOOP_LIMIT) {
    for (let index = 0; index < length; index++) {
      data[at + index] = value.charCodeAt(index);
    }
  } else encodeInto(data, at, length, value);
  return at + length;
}

/** The length that `length_of_field` compares. Meaningless for an invalid value. */
export function lengthOf(value: unknown): number {
  if (typeof value === "string") return utf8Length(value);
  const { length, size } = Object(value);
  return [length, size].find(Number.isInteger) ?? 0;
}
