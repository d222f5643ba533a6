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
    return judgeUvarint(source, max, code, step);
  }
  source.at = at;
  return bits >>> 0;
}

/** The slow path, for every varint that is long, padded or wrong. */
function judgeUvarint(
  source: Source,
  max: number | bigint,
  code: ErrorCode,
  step: Step,
): number {
  const { at } = source;
  const value = readBigVarint(source, 64, step);
  if (value <= max) return toNumber(value);
  throw new Fault(code, overLimit(value, max), step, at);
}

/** Reads an unsigned varint of at most `bits` bits. */
export function readBigVarint(
  source: Source,
  bits: number,
  step: Step,
): bigint {
  const { data, at, end } = source;
  const fault = (code: ErrorCode, reason: string): Fault =>
    new Fault(code, reason, step, at);
  const longest = Math.ceil(bits / 7);
  let last = at;
  while (last < end && last - at < longest && data[last]! > 0x7f) last++;
  if (last === end) throw fault("ErrShortRead", "varint is cut short");
  let value = 0n;
  // Four bytes for each step, as every bigint operation allocates.
  for (let group = last - (last - at) % 4; group >= at; group -= 4) {
    let part = 0;
    for (let index = Math.min(group + 3, last); index >= group; index--) {
      part = part << 7 | data[index]! & 0x7f;
    }
    value = value << 28n | BigInt(part);
  }
  if (last - at === longest || value >> BigInt(bits)) {
    throw fault("ErrTooLarge", `varint is beyond ${bits} bits`);
  }
  if (data[last] === 0 && last > at && !source.lenient) {
    throw fault("ErrNonCanonical", `varint ${value} is padded`);
  }
  source.at = last + 1;
  return value;
}

export function overLimit(
  found: number | bigint,
  max: number | bigint,
): string {
  return `found ${found}, over the limit of ${max}`;
}
