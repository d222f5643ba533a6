// The converters of values that hold others. Plain loops keep each level of
// nesting to few stack frames.

import type { Converter } from "../core/codec.ts";
import { mapEntries, setItems } from "../collections/collection.ts";
import { badValue, Fault, type Step, within } from "../core/fault.ts";
import type { SortKeys } from "../collections/key_order.ts";
import { countItems } from "../lengths/length.ts";
import { countTyped } from "../bytes/typed_length.ts";

/** The converter of an optional. */
export function optionalOf(item: Converter): Converter {
  return (value, operation, step, depth) => {
    const isAbsent = value === null
      ? operation === "fromJSON" || operation === "fromObject"
      : value === undefined && operation !== "fromJSON";
    if (!isAbsent) return item(value, operation, step, depth);
    return operation === "toJSON" ? null : undefined;
  };
}

/** The converter of an array. */
export function arrayOf(item: Converter): Converter {
  return (value, operation, step, depth) => {
    const items = value as unknown[];
    const count = countItems(items, step);
    const converted: unknown[] = [];
    try {
      for (let index = 0; index < count; index++) {
        converted.push(item(items[index], operation, index, depth));
      }
    } catch (error) {
      throw within(error, step);
    }
    return converted;
  };
}

/** The converter of a typed array. `check` refuses an item that the array would wrap. */
export function typedArrayOf<T>(
  type: { readonly name: string; new (items: ArrayLike<T>): unknown },
  item: Converter,
  check: (data: Uint8Array, at: number, item: T, step: Step) => number,
): Converter {
  const plain = arrayOf((value, operation, step, depth) => {
    const converted = item(value, operation, step, depth);
    if (operation === "fromJSON") check(spare, 0, converted as T, step);
    return converted;
  });
  const spare = new Uint8Array(16);
  return (value, operation, step, depth) => {
    if (operation === "fromJSON") {
      return new type(plain(value, operation, step, depth) as T[]);
    }
    const items = value as ArrayLike<T>;
    countTyped(items, type.name, step);
    const copy = new type(items) as ArrayLike<T>;
    return operation === "toJSON"
      ? plain(Array.from(copy), operation, step, depth)
      : copy;
  };
}

/** The converter of a map. In JSON it is a list of pairs, in the order of `sort`. */
export function mapOf(
  key: Converter,
  item: Converter,
  sort: SortKeys,
): Converter {
  return (value, operation, step, depth) => {
    const pairs = operation === "fromJSON"
      ? value as unknown[]
      : mapEntries(value as Map<unknown, unknown>, step);
    const count = countItems(pairs, step);
    const map = new Map<unknown, unknown>();
    try {
      for (let index = 0; index < count; index++) {
        const pair = pairs[index];
        if (!Array.isArray(pair) || pair.length !== 2) {
          throw badValue("a [key, value] pair", pair, index);
        }
        const converted = key(pair[0], operation, index, depth);
        if (map.has(converted)) throw repeatedKey(index);
        map.set(converted, item(pair[1], operation, index, depth));
      }
      return operation === "toJSON" ? inOrder(map, pairs, sort) : map;
    } catch (error) {
      throw within(error, step);
    }
  };
}

/** The entries of `map`, by the keys of the `pairs` that it was converted from. */
function inOrder(
  map: Map<unknown, unknown>,
  pairs: unknown[],
  sort: SortKeys,
): unknown[] {
  const entries = [...map];
  return sort(pairs.map((pair) => (pair as never[])[0]!)).map((index) =>
    entries[index]
  );
}

/** The converter of a set. In JSON it is a list, in the order of `sort`. */
export function setOf(key: Converter, sort: SortKeys): Converter {
  const plain = arrayOf(key);
  return (value, operation, step, depth) => {
    const keys = operation === "fromJSON"
      ? value
      : setItems(value as Set<unknown>, step);
    const converted = plain(keys, operation, step, depth) as unknown[];
    try {
      if (operation === "toJSON") {
        return sort(keys as never[]).map((index) => converted[index]);
      }
      const set = new Set<unknown>();
      for (const [index, each] of converted.entries()) {
        if (set.add(each).size === index) throw repeatedKey(index);
      }
      return set;
    } catch (error) {
      throw within(error, step);
    }
  };
}

function repeatedKey(index: number): Fault {
  return new Fault("ErrNonCanonical", "key is repeated", index);
}

/** The same converter, with depth counted from 0: in another file, or off the wire. */
export function atOwnDepth(convert: Converter): Converter {
  return (value, operation, step) => convert(value, operation, step, 0);
}
