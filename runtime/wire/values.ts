// What `equals`, `clone` and `toJSON` share.

import type { Codec } from "./codec.ts";
import { publicError } from "./fault.ts";
import { validate } from "./marshal.ts";

/** The body of `clone()` and `toJSON()`. */
export function walk<T, R>(
  codec: Codec<T>,
  visit: (value: T, depth: number) => R,
  value: T,
): R {
  try {
    return visit(value, 0);
  } catch (error) {
    throw explain(codec, error, value);
  }
}

/** The body of `equals()`. */
export function equals<T>(
  codec: Codec<T>,
  equal: (left: T, right: T, depth: number) => boolean,
  left: T,
  right: T,
): boolean {
  try {
    return equal(left, right, 0);
  } catch (error) {
    throw explain(codec, error, left, right);
  }
}

/**
 * Walks check nothing but depth. When one trips over an invalid value, the
 * writer says what is wrong and where.
 */
function explain<T>(codec: Codec<T>, error: unknown, ...values: T[]): unknown {
  for (const value of values) validate(codec, value);
  return publicError(error);
}

/** Whether two byte arrays hold the same bytes. Not constant in time. */
export function equalBytes(left: Uint8Array, right: Uint8Array): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (left[index] !== right[index]) return false;
  }
  return true;
}

/** Whether two lists hold equal items in the same order. */
export function equalLists<T>(
  left: T[],
  right: T[],
  equal: (left: T, right: T) => boolean,
): boolean {
  return left.length === right.length &&
    left.every((item, index) => equal(item, right[index]!));
}

/** Whether two maps hold equal entries, in any order. */
export function equalMaps<K, V>(
  left: Map<K, V>,
  right: Map<K, V>,
  equal: (left: V, right: V) => boolean,
): boolean {
  return left.size === right.size &&
    [...left].every(([key, item]) =>
      right.has(key) && equal(item, right.get(key)!)
    );
}

/** Whether two optionals are both absent, or present and equal. */
export function equalOptionals<T>(
  left: T | undefined,
  right: T | undefined,
  equal: (left: T, right: T) => boolean,
): boolean {
  return left === undefined || right === undefined
    ? left === right
    : equal(left, right);
}

/** A copy of a map, with each value copied by `clone`. */
export function cloneMap<K, V>(
  map: Map<K, V>,
  clone: (item: V) => V,
): Map<K, V> {
  return new Map(Array.from(map, ([key, item]) => [key, clone(item)]));
}
