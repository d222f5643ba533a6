import { badValue, Fault, type Step } from "../core/fault.ts";
import { get32, put32 } from "./integer.ts";
import { type Source, take } from "../core/source.ts";

// Engines keep or change a NaN's payload as they please, so it is spelled out.
const NAN_32 = 0x7fc00000;
const NAN_64_HIGH = 0x7ff80000;

const scratch = /* @__PURE__ */ new DataView(
  /* @__PURE__ */ new ArrayBuffer(8),
);

/** The least number that rounds to Infinity as a `float32`. */
const FLOAT32_END = 3.4028235677973366e38;

/** Refuses a finite number that is too large for a `float32`. */
export function checkFloat32(value: number, step: Step): void {
  const size = Math.abs(value);
  if (size >= FLOAT32_END && size !== Infinity) {
    throw badValue("a number that fits a float32", value, step, "ErrTooLarge");
  }
}

/** Writes a `float32`, rounded as `Math.fround` rounds. */
export function writeFloat32(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  if (typeof value !== "number") throw badValue("a number", value, step);
  checkFloat32(value, step);
  scratch.setFloat32(0, value, true);
  return put32(
    data,
    at,
    Number.isNaN(value) ? NAN_32 : scratch.getInt32(0, true),
  );
}

/** Reads a `float32`. */
export function readFloat32(source: Source, step: Step): number {
  const at = take(source, 4, step);
  const bits = get32(source.data, at);
  scratch.setInt32(0, bits, true);
  const value = scratch.getFloat32(0, true);
  if (Number.isNaN(value) && bits !== NAN_32) {
    throw otherNaN("7fc00000", step, at);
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
  scratch.setFloat64(0, value, true);
  put32(data, at, scratch.getInt32(0, true));
  return put32(data, at + 4, scratch.getInt32(4, true));
}

/** Reads a `float64`. */
export function readFloat64(source: Source, step: Step): number {
  const at = take(source, 8, step);
  const low = get32(source.data, at);
  const high = get32(source.data, at + 4);
  scratch.setInt32(0, low, true);
  scratch.setInt32(4, high, true);
  const value = scratch.getFloat64(0, true);
  if (Number.isNaN(value) && (high !== NAN_64_HIGH || low !== 0)) {
    throw otherNaN("7ff8000000000000", step, at);
  }
  return value;
}

/** Writes a `float32` of a format that has no NaN. */
export function writeFloat32NoNaN(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return writeFloat32(data, at, refuseNaN(value, step), step);
}

/** Reads a `float32` of a format that has no NaN. */
export function readFloat32NoNaN(source: Source, step: Step): number {
  const at = take(source, 4, step);
  scratch.setInt32(0, get32(source.data, at), true);
  return refuseNaN(scratch.getFloat32(0, true), step, at);
}

/** Writes a `float64` of a format that has no NaN. */
export function writeFloat64NoNaN(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return writeFloat64(data, at, refuseNaN(value, step), step);
}

/** Reads a `float64` of a format that has no NaN. */
export function readFloat64NoNaN(source: Source, step: Step): number {
  const at = take(source, 8, step);
  scratch.setInt32(0, get32(source.data, at), true);
  scratch.setInt32(4, get32(source.data, at + 4), true);
  return refuseNaN(scratch.getFloat64(0, true), step, at);
}

function refuseNaN(value: number, step: Step, offset?: number): number {
  if (!Number.isNaN(value)) return value;
  const reason = "found NaN, which this format does not allow";
  throw new Fault("ErrBadValue", reason, step, offset);
}

function otherNaN(canonical: string, step: Step, offset: number): Fault {
  const reason = `found a NaN other than ${canonical}`;
  return new Fault("ErrNonCanonical", reason, step, offset);
}
