import { badValue, publicError, type Step } from "./fault.ts";
import { isBytes } from "./bytes.ts";
import type { Source } from "./source.ts";

/** The generated functions behind one class. */
export interface Codec<T> {
  /** The type's name in the schema. */
  readonly name: string;
  /** A cheap size that is never under the true one. */
  readonly bound: (value: T, depth: number) => number;
  /** The exact size. Like `bound`, it may throw on an invalid value. */
  readonly size: (value: T, depth: number) => number;
  /**
   * Checks and writes a value, and returns the position after it. Bytes past
   * the end of `data` are counted and dropped.
   */
  readonly write: (
    data: Uint8Array,
    at: number,
    value: T,
    step: Step,
    depth: number,
  ) => number;
  /** Checks and reads a value. */
  readonly read: (source: Source, step: Step, depth: number) => T;
}

/** Refuses a buffer or offset that a caller got wrong. */
export function checkBuffer(data: Uint8Array, at: number, name: string): void {
  if (!isBytes(data)) throw publicError(badValue("a Uint8Array", data, name));
  if (!Number.isInteger(at) || at < 0 || at > data.length) {
    throw publicError(badValue(`an offset from 0 to ${data.length}`, at, name));
  }
}
