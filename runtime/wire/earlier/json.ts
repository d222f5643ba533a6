// The JSON form, for generated code that spells out its own conversions.

import { newPool } from "../bytes/byte_pool.ts";
import { copyIn } from "../classes/type_codec.ts";
import { mapEntries } from "../collections/collection.ts";
import { byBytes, byValue } from "../collections/key_order.ts";
import type { Converter, Untyped } from "../convert/converter.ts";
import { mapOf } from "../convert/keyed.ts";
import { arrayOf } from "../convert/lists.ts";
import { primitive } from "../convert/scalars.ts";
import type { Codec } from "../core/codec.ts";
import type { Step } from "../core/fault.ts";

/** The body of `fromJSON()`. */
export function fromJSON<T>(
  codec: Codec<T>,
  json: unknown,
  convert: (json: unknown, step: Step, depth: number) => T,
): T {
  return copyIn(codec, convert, json);
}

function itemOf(convert: (item: unknown, index: number) => unknown): Converter {
  return primitive(convert as Untyped);
}

/** Converts each item of what must be an array. */
export function listFromJSON<T>(
  json: unknown,
  step: Step,
  convert: (item: unknown, index: number) => T,
): T[] {
  return arrayOf(itemOf(convert)).fromJSON(json, step, 0, newPool()) as T[];
}

/** Converts what must be a list of `[key, value]`, in any order. */
export function mapFromJSON<K, V>(
  json: unknown,
  step: Step,
  convertKey: (key: unknown, index: number) => K,
  convertItem: (item: unknown, index: number) => V,
): Map<K, V> {
  return mapOf(itemOf(convertKey), itemOf(convertItem), byValue)
    .fromJSON(json, step, 0, newPool()) as Map<K, V>;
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
