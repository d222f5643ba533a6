// The JSON form, for generated code that spells out its own conversions.

import type { Codec } from "../core/codec.ts";
import { mapEntries } from "../collections/collection.ts";
import {
  badValue,
  Fault,
  type Step,
  walkError,
  within,
} from "../core/fault.ts";
import { byBytes } from "../collections/key_order.ts";
import { countItems } from "../lengths/length.ts";
import { marshal } from "../core/marshal.ts";

/** The body of `fromJSON()`. */
export function fromJSON<T>(
  codec: Codec<T>,
  json: unknown,
  convert: (json: unknown, step: Step, depth: number) => T,
): T {
  let value: T;
  try {
    value = convert(json, codec.name, 0);
  } catch (error) {
    throw walkError(error, codec.name);
  }
  marshal(codec, value);
  return value;
}

/** Converts each item of what must be an array. */
export function listFromJSON<T>(
  json: unknown,
  step: Step,
  convert: (item: unknown, index: number) => T,
): T[] {
  const count = countItems(json as unknown[], step);
  const items: T[] = [];
  try {
    for (let index = 0; index < count; index++) {
      items.push(convert((json as unknown[])[index], index));
    }
  } catch (error) {
    throw within(error, step);
  }
  return items;
}

/** Converts what must be a list of `[key, value]`, in any order. */
export function mapFromJSON<K, V>(
  json: unknown,
  step: Step,
  convertKey: (key: unknown, index: number) => K,
  convertItem: (item: unknown, index: number) => V,
): Map<K, V> {
  const count = countItems(json as unknown[], step);
  const map = new Map<K, V>();
  try {
    for (let index = 0; index < count; index++) {
      const pair = (json as unknown[])[index];
      if (!Array.isArray(pair) || pair.length !== 2) {
        throw badValue("a [key, value] pair", pair, index);
      }
      const key = convertKey(pair[0], index);
      if (map.has(key)) {
        throw new Fault("ErrNonCanonical", "map key is repeated", index);
      }
      map.set(key, convertItem(pair[1], index));
    }
  } catch (error) {
    throw within(error, step);
  }
  return map;
}

/** A map's entries in the order of the wire. */
export function sortedEntries<K, V>(
  map: Map<K, V>,
  _keyBound: (key: K) => number,
  writeKey: (data: Uint8Array, at: number, key: K) => number,
): [K, V][] {
  const entries = mapEntries(map, "");
  return byBytes(writeKey)(entries.map(([key]) => key)).map((index) =>
    entries[index]!
  );
}
