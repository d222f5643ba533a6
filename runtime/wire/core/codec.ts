import type { UnmarshalOptions } from "../../marshaler.ts";
import type { Converter } from "../convert/converter.ts";
import { badValue, type Step, walkError } from "./fault.ts";
import type { Source } from "./source.ts";
import { countBytes } from "../bytes/typed_length.ts";

/** The generated functions behind one class. */
export interface Codec<T> {
  /** The type's name in the schema. */
  readonly name: string;
  /**
   * The exact size, or with `isBound` a cheaper one that is never under it. It may
   * throw on an invalid value.
   */
  readonly size: (value: T, depth: number, isBound?: boolean) => number;
  /** Code from an earlier release gives its bound here. */
  readonly bound?: ((value: T, depth: number) => number) | undefined;
  /** The most bytes that a value can take. */
  readonly maximumSize?: number;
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
  /** Whether a value can hold an external one. */
  readonly holdsExternal?: boolean | undefined;
  /** Unused. Code from an earlier release gives it. */
  readonly scratchLimit?: number | undefined;
}

/** Refuses a buffer or offset that a caller got wrong. Returns the buffer's length. */
export function checkBuffer(
  data: Uint8Array,
  at: number,
  name: string,
): number {
  try {
    const length = countBytes(data, name);
    if (Number.isInteger(at) && at >= 0 && at <= length) return length;
    throw badValue(`an offset from 0 to ${length}`, at, name);
  } catch (error) {
    throw walkError(error, name);
  }
}

/** All that other modules and the runtime need of a generated struct or union. */
export interface TypeCodec<T> extends Codec<T> {
  /** The most bytes that a value can take. */
  readonly maximumSize: number;
  /** Code from an earlier release calls this on the types that it imports. */
  readonly bound: (value: T, depth: number) => number;
  /** Its value operations. */
  readonly convert: Converter;
  /** Decodes the first value at `offset`. */
  readonly unmarshalFrom: (
    data: Uint8Array,
    offset: number,
    options?: UnmarshalOptions,
  ) => { value: T; size: number };
  /** The description that it was made from. */
  readonly description: Codec<T>;
}
