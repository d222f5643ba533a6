// `equals`, `clone` and `toJSON`, for generated code that spells out its own walks.

import { copyOut, explain } from "../classes/type_codec.ts";
import type { Codec } from "../core/codec.ts";

/** The body of `clone()` and `toJSON()`. */
export function walk<T, R>(
  codec: Codec<T>,
  visit: (value: T, depth: number) => R,
  value: T,
): R {
  return copyOut(codec, () => visit(value, 0), value);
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

/** Whether two lists hold equal items in the same order. */
export function equalLists<T>(
  left: T[],
  right: T[],
  equal: (left: T, right: T) => boolean,
): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!equal(left[index]!, right[index]!)) return false;
  }
  return true;
}

/** Whether two maps hold equal entries, in any order. */
export function equalMaps<K, V>(
  left: Map<K, V>,
  right: Map<K, V>,
  equal: (left: V, right: V) => boolean,
): boolean {
  if (left.size !== right.size) return false;
  for (const key of left.keys()) {
    if (!right.has(key) || !equal(left.get(key)!, right.get(key)!)) {
      return false;
    }
  }
  return true;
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
  const copy = new Map<K, V>();
  for (const key of map.keys()) copy.set(key, clone(map.get(key)!));
  return copy;
}
