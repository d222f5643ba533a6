import { badValue, Fault, type Step } from "../core/fault.ts";
import { get32, put32 } from "./integer.ts";
import { get32BE, put32BE } from "./integer_big_endian.ts";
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

/** The bits of a `float32`, rounded as `Math.fround` rounds. */
function bitsOf32(value: number, step: Step): number {
  if (typeof value !== "number") throw badValue("a number", value, step);
  checkFloat32(value, step);
  scratch.setFloat32(0, value, true);
  return Number.isNaN(value) ? NAN_32 : scratch.getInt32(0, true);
}

/** Returns the high half of a `float64`, and leaves the low half in `scratch`. */
function split64(value: number, step: Step): number {
  if (typeof value !== "number") throw badValue("a number", value, step);
  const isNaN = Number.isNaN(value);
  scratch.setFloat64(0, isNaN ? 0 : value, true);
  return isNaN ? NAN_64_HIGH : scratch.getInt32(4, true);
}

function float32(bits: number): number {
  scratch.setInt32(0, bits, true);
  return scratch.getFloat32(0, true);
}

function float64(low: number, high: number): number {
  scratch.setInt32(0, low, true);
  scratch.setInt32(4, high, true);
  return scratch.getFloat64(0, true);
}

function canonical32(bits: number, step: Step, offset: number): number {
  const value = float32(bits);
  if (!Number.isNaN(value) || bits === NAN_32) return value;
  throw otherNaN("7fc00000", step, offset);
}

function canonical64(
  low: number,
  high: number,
  step: Step,
  offset: number,
): number {
  const value = float64(low, high);
  if (!Number.isNaN(value) || (high === NAN_64_HIGH && low === 0)) return value;
  throw otherNaN("7ff8000000000000", step, offset);
}

/** Writes a `float32`. */
export function writeFloat32(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put32(data, at, bitsOf32(value, step));
}

/** Reads a `float32`. */
export function readFloat32(source: Source, step: Step): number {
  const at = take(source, 4, step);
  return canonical32(get32(source.data, at), step, at);
}

/** Writes a `float64`. */
export function writeFloat64(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  const high = split64(value, step);
  return put32(data, put32(data, at, scratch.getInt32(0, true)), high);
}

/** Reads a `float64`. */
export function readFloat64(source: Source, step: Step): number {
  const at = take(source, 8, step);
  const { data } = source;
  return canonical64(get32(data, at), get32(data, at + 4), step, at);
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
  return refuseNaN(float32(get32(source.data, at)), step, at);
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
  const { data } = source;
  return refuseNaN(float64(get32(data, at), get32(data, at + 4)), step, at);
}

/** Writes a big-endian `float32`. */
export function writeFloat32BE(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return put32BE(data, at, bitsOf32(value, step));
}

/** Reads a big-endian `float32`. */
export function readFloat32BE(source: Source, step: Step): number {
  const at = take(source, 4, step);
  return canonical32(get32BE(source.data, at), step, at);
}

/** Writes a big-endian `float64`. */
export function writeFloat64BE(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  const high = split64(value, step);
  return put32BE(data, put32BE(data, at, high), scratch.getInt32(0, true));
}

/** Reads a big-endian `float64`. */
export function readFloat64BE(source: Source, step: Step): number {
  const at = take(source, 8, step);
  const { data } = source;
  return canonical64(get32BE(data, at + 4), get32BE(data, at), step, at);
}

/** Writes a big-endian `float32` of a format that has no NaN. */
export function writeFloat32NoNaNBE(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return writeFloat32BE(data, at, refuseNaN(value, step), step);
}

/** Reads a big-endian `float32` of a format that has no NaN. */
export function readFloat32NoNaNBE(source: Source, step: Step): number {
  const at = take(source, 4, step);
  return refuseNaN(float32(get32BE(source.data, at)), step, at);
}

/** Writes a big-endian `float64` of a format that has no NaN. */
export function writeFloat64NoNaNBE(
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
): number {
  return writeFloat64BE(data, at, refuseNaN(value, step), step);
}

/** Reads a big-endian `float64` of a format that has no NaN. */
export function readFloat64NoNaNBE(source: Source, step: Step): number {
  const at = take(source, 8, step);
  const { data } = source;
  return refuseNaN(float64(get32BE(data, at + 4), get32BE(data, at)), step, at);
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
