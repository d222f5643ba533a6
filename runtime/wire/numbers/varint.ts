import type { ErrorCode } from "../../error.ts";
import { Fault, type Step } from "../core/fault.ts";
import type { Source } from "../core/source.ts";
import { toNumber } from "./to_number.ts";

/** Writes an integer that is known to fit 32 unsigned bits. */
export function putUvarint(
  data: Uint8Array,
  at: number,
  value: number,
): number {
  // Signed arithmetic throughout: values past 2^31 would be boxed.
  let rest = value | 0;
  while (rest & ~0x7f) {
    data[at++] = rest | 0x80;
    rest >>>= 7;
  }
  data[at] = rest;
  return at + 1;
}

/**
 * Reads a varint of at most `max`; a greater one fails with `code`.
 *
 * Each later byte is added less 1, which clears the top bit of the byte before.
 * Past the input a byte is `undefined`, so one check of the end covers them all.
 */
export function readUvarint(
  source: Source,
  max: number | bigint,
  code: ErrorCode,
  step: Step,
): number {
  let { data, at } = source;
  let byte = data[at++]!;
  let bits = byte;
  let isUnusual = false;
  if (byte > 0x7f) {
    bits += (byte = data[at++]!) - 1 << 7;
    if (byte > 0x7f) bits += (byte = data[at++]!) - 1 << 14;
    if (byte > 0x7f) bits += (byte = data[at++]!) - 1 << 21;
    if (byte > 0x7f) {
      bits = bits + ((byte = data[at++]!) - 1 << 28) | 0;
      isUnusual = byte > 15;
    }
    isUnusual ||= byte === 0;
  }
  if (isUnusual || at > source.end || bits >>> 0 > max) {
    return toNumber(judgeUvarint(source, max, code, step));
  }
  source.at = at;
  return bits >>> 0;
}

/** The slow path, for every varint that is long, padded or wrong. */
export function judgeUvarint(
  source: Source,
  max: number | bigint,
  code: ErrorCode,
  step: Step,
): bigint {
  const { data, at, end } = source;
  const fault = (code: ErrorCode, reason: string): Fault =>
    new Fault(code, reason, step, at);
  let value = 0n;
  let size = 0;
  let byte: number;
  do {
    if (at + size === end) throw fault("ErrShortRead", "varint is cut short");
    byte = data[at + size]!;
    value |= BigInt(byte & 0x7f) << BigInt(7 * size++);
  } while (byte > 0x7f && size < 11);
  if (size > 10 || value >> 64n) {
    throw fault("ErrTooLarge", "varint is beyond 64 bits");
  }
  if (byte === 0 && size > 1 && !source.lenient) {
    throw fault("ErrNonCanonical", `varint ${value} is padded`);
  }
  if (value > max) throw fault(code, overLimit(value, max));
  source.at = at + size;
  return value;
}

export function overLimit(
  found: number | bigint,
  max: number | bigint,
): string {
  return `found ${found}, over the limit of ${max}`;
}
