import { badValue, Fault, type Step } from "./fault.ts";
import { put32, readStaticInt32 } from "./integer.ts";
import { putStaticHalves, readStaticHalves } from "./integer64.ts";
import type { Source } from "./source.ts";
import { asFloat32, asFloat64, halves, HIGH, LOW } from "./words.ts";

// Engines keep or change a NaN's payload as they please, so it is spelled out.
const NAN_32 = 0x7fc00000;
const NAN_64_HIGH = 0x7ff80000;

/** Writes a `float32`, rounded as `Math.fround` rounds. */
export function writeFloat32(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  if (typeof value !== "number") throw badValue("a number", value, step);
  asFloat32[0] = value;
  return put32(data, at, Number.isNaN(value) ? NAN_32 : halves[0]!);
}

/** Reads a `float32`. */
export function readFloat32(source: Source, step: Step): number {
  const bits = readStaticInt32(source, step);
  halves[0] = bits;
  const value = asFloat32[0]!;
  if (Number.isNaN(value) && bits !== NAN_32) {
    throw otherNaN("7fc00000", step, source.at - 4);
  }
  return value;
}

/** Writes a `float64`. */
export function writeFloat64(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  if (typeof value !== "number") throw badValue("a number", value, step);
  if (Number.isNaN(value)) return put32(data, put32(data, at, 0), NAN_64_HIGH);
  asFloat64[0] = value;
  return putStaticHalves(data, at);
}

/** Reads a `float64`. */
export function readFloat64(source: Source, step: Step): number {
  readStaticHalves(source, step);
  const value = asFloat64[0]!;
  if (Number.isNaN(value) && (halves[HIGH] !== NAN_64_HIGH || halves[LOW])) {
    throw otherNaN("7ff8000000000000", step, source.at - 8);
  }
  return value;
}

function otherNaN(canonical: string, step: Step, offset: number): Fault {
  const reason = `found a NaN other than ${canonical}`;
  return new Fault("ErrNonCanonical", reason, step, offset);
}
