// The converters of maps and sets. In JSON both are lists, in the wire's order.
// A set is handled as a map whose values are nothing.

import { mapEntries, setItems } from "../collections/collection.ts";
import { byValue, type SortKeys } from "../collections/key_order.ts";
import { badValue, Fault, type Step, within } from "../core/fault.ts";
import { countItems } from "../lengths/length.ts";
import {
  type Compare,
  type Conversion,
  type Convert,
  type Converter,
  converter,
  type Untyped,
} from "./converter.ts";

/** A map or set. */
export interface Keyed {
  key: Converter;
  /** The converter of a map's values. */
  item?: Converter;
  sort: SortKeys<Untyped>;
}

/** The entries of a map, or the items of a set. */
function partsOf({ item }: Keyed, value: Untyped, step: Step): unknown[] {
  return item ? mapEntries(value, step) : setItems(value, step);
}

/** A part of a map or set as `[key, value]`. */
export function entryOf(
  { item }: Keyed,
  part: unknown,
  index: number,
): unknown[] {
  if (!item) return [part];
  if (Array.isArray(part) && part.length === 2) return part;
  throw badValue("a [key, value] pair", part, index);
}

function converting(keyed: Keyed, name: Conversion): Convert {
  const convertKey = keyed.key[name];
  const convertItem = keyed.item?.[name];
  return (value, step, depth, pool) => {
    const parts = name === "fromJSON" ? value : partsOf(keyed, value, step);
    const count = countItems(parts, step);
    const made = new Map<unknown, unknown>();
    try {
      for (let index = 0; index < count; index++) {
        const entry = entryOf(keyed, parts[index], index);
        const key = convertKey(entry[0], index, depth, pool);
        if (made.has(key)) {
          throw new Fault("ErrNonCanonical", "key is repeated", index);
        }
        made.set(key, convertItem?.(entry[1], index, depth, pool));
      }
    } catch (error) {
      throw within(error, step);
    }
    if (name !== "toJSON") return convertItem ? made : new Set(made.keys());
    const converted = [...convertItem ? made : made.keys()];
    const keys = keysOf(keyed, parts);
    // A key that breaks a rule has no bytes. Its length would come first in them.
    const order = orderOf(keyed, keys) ??
      byValue(keys).sort((a, b) => keys[a].length - keys[b].length || 0);
    return order.map((index) => converted[index]);
  };
}

export function keysOf(keyed: Keyed, parts: unknown[]): Untyped[] {
  return Array.from(parts, (part, index) => entryOf(keyed, part, index)[0]);
}

/** The indexes of `keys` in the wire's order, if they all have bytes. */
export function orderOf(
  { sort }: Keyed,
  keys: unknown[],
): number[] | undefined {
  try {
    return sort(keys);
  } catch (error) {
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function comparing(keyed: Keyed): Compare {
  const { key, item } = keyed;
  /** Checks every key, since a lookup would take one of a wrong type for another key. */
  const byKey = (value: unknown, step: Step): Map<unknown, unknown> => {
    const parts = partsOf(keyed, value, step);
    try {
      return new Map(parts.map((part, index) => {
        const entry = entryOf(keyed, part, index);
        key.equals(entry[0], entry[0], index, 0);
        return [entry[0], entry[1]];
      }));
    } catch (error) {
      throw within(error, step);
    }
  };
  return (left, right, step, depth) => {
    const own = byKey(left, step);
    const others = byKey(right, step);
    if (own.size !== others.size) return false;
    let index = 0;
    try {
      for (const each of own.keys()) {
        if (!others.has(each)) return false;
        if (
          item && !item.equals(own.get(each), others.get(each), index++, depth)
        ) {
          return false;
        }
      }
    } catch (error) {
      throw within(error, step);
    }
    return true;
  };
}

function keyedOf(keyed: Keyed): Converter {
  return converter((name) => converting(keyed, name), comparing(keyed));
}

/** The converter of a map. */
export function mapOf(
  key: Converter,
  item: Converter,
  sort: SortKeys<Untyped>,
): Converter {
  return keyedOf({ key, item, sort });
}

/** The converter of a set. */
export function setOf(key: Converter, sort: SortKeys<Untyped>): Converter {
  return keyedOf({ key, sort });
}
