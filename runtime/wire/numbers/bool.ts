import { badValue, Fault, type Step } from "../core/fault.ts";
import { readUint8 } from "./integer.ts";
import type { Source } from "../core/source.ts";

/** Writes a `bool`, or the presence byte of an optional. */
export function writeBool(
  data: Uint8Array,
  at: number,
  value: boolean,
  step: Step,
): number {
  if (typeof value !== "boolean") throw badValue("a boolean", value, step);
  data[at] = value ? 1 : 0;
  return at + 1;
}

/** Reads a `bool`, or the presence byte of an optional. */
export function readBool(source: Source, step: Step): boolean {
  const byte = readUint8(source, step);
  if (byte > 1) {
    const reason = `expected 0 or 1, found ${byte}`;
    throw new Fault("ErrNonCanonical", reason, step, source.at - 1);
  }
  return byte === 1;
}
