import type { BytePool } from "../bytes/byte_pool.ts";
import type { Step } from "../core/fault.ts";

/** A value of a type that only a check can tell. */
// deno-lint-ignore no-explicit-any
export type Untyped = any;

/**
 * Checks the JavaScript type of one value, and returns a deep copy in some form.
 * Ranges and limits are left to the writer.
 */
export type Convert = (
  value: Untyped,
  step: Step,
  depth: number,
  pool: BytePool,
) => unknown;

/** Whether two values have the same bytes. It checks types up to the first difference. */
export type Compare = (
  left: Untyped,
  right: Untyped,
  step: Step,
  depth: number,
) => boolean;

/** Counts one more level of a recursive type, and returns the new depth. */
export type Descend = (depth: number) => number;

/** The operations that copy. Each is the name of a method. */
export type Conversion =
  | "clone"
  | "toJSON"
  | "fromJSON"
  | "toObject"
  | "fromObject";

/** The value operations of one shape. */
export interface Converter extends Readonly<Record<Conversion, Convert>> {
  /** Compares two values. */
  readonly equals: Compare;
  /** Whether a field of this shape may always be left out. */
  readonly isOptional: boolean;
}

/** Makes every converter, so that the engine sees one kind of object. */
export function converter(
  conversion: (name: Conversion) => Convert,
  equals: Compare,
  isOptional = false,
): Converter {
  return {
    clone: conversion("clone"),
    toJSON: conversion("toJSON"),
    fromJSON: conversion("fromJSON"),
    toObject: conversion("toObject"),
    fromObject: conversion("fromObject"),
    equals,
    isOptional,
  };
}

/** The same converter, with depth counted from 0: in another file, or off the wire. */
export function atOwnDepth(inner: Converter): Converter {
  return converter(
    (name) => (value, step, _depth, pool) => inner[name](value, step, 0, pool),
    (left, right, step) => inner.equals(left, right, step, 0),
    inner.isOptional,
  );
}
