// What the functions for single values and for lengths have in common.

import type { Step } from "./fault.ts";
import type { Source } from "./source.ts";

/** A `max_length`. It is a bigint where a number would round it. */
export type Limit = number | bigint;

/** Checks `value` and writes it at `at`. Returns the position after it. */
export type Write<T> = (
  data: Uint8Array,
  at: number,
  value: T,
  step: Step,
) => number;

/** Checks and reads the next value. */
export type Read<T> = (source: Source, step: Step) => T;

/** As {@linkcode Write}, for a length of at most `max`. */
export type WriteLength = (
  data: Uint8Array,
  at: number,
  length: number,
  max: Limit,
  step: Step,
) => number;

/** As {@linkcode Read}, for a length of at most `max` or what has one. */
export type ReadLimited<T = number> = (
  source: Source,
  max: Limit,
  step: Step,
) => T;
