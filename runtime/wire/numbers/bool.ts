import { badValue, Fault, type Step } from "../core/fault.ts";
import { put32, readStaticUint32, readUint8 } from "./integer.ts";
import { put32BE, readUint32BE } from "./integer_big_endian.ts";
import type { Source } from "../core/source.ts";

function bitOf(value: boolean, step: Step): number {
  if (typeof value !== "boolean") throw badValue("a boolean", value, step);
  return value ? 1 : 0;
}

function notBit(found: number, step: Step, offset: number): Fault {
  const reason = `expected 0 or 1, found ${found}`;
  return new Fault("ErrNonCanonical", reason, step, offset);
}

/** Writes a `bool`, or the flag of an optional. */
export function writeBool(
  data: Uint8Array,
  at: number,
  value: boolean,
  step: Step,
): number {
  data[at] = bitOf(value, step);
  return at + 1;
}

/** Reads a `bool`, or the flag of an optional. */
export function readBool(source: Source, step: Step): boolean {
  const bit = readUint8(source, step);
  if (bit > 1) throw notBit(bit, step, source.at - 1);
  return bit === 1;
}

/** Writes a `bool` or flag of four bytes. */
export function writeBool32(
  data: Uint8Array,
  at: number,
  value: boolean,
  step: Step,
): number {
  return put32(data, at, bitOf(value, step));
}

/** Reads a `bool` or flag of four bytes. */
export function readBool32(source: Source, step: Step): boolean {
  const bit = readStaticUint32(source, step);
  if (bit > 1) throw notBit(bit, step, source.at - 4);
  return bit === 1;
}

/** Writes a big-endian `bool` or flag of four bytes. */
export function writeBool32BE(
  data: Uint8Array,
  at: number,
  value: boolean,
  step: Step,
): number {
  return put32BE(data, at, bitOf(value, step));
}

/** Reads a big-endian `bool` or flag of four bytes. */
export function readBool32BE(source: Source, step: Step): boolean {
  const bit = readUint32BE(source, step);
  if (bit > 1) throw notBit(bit, step, source.at - 4);
  return bit === 1;
}
