// Conversions to and from the JSON form. They check its shape; ranges and
// limits are left to the writer, which `fromJSON` runs over the result.
// Plain loops here and in values.ts keep each level of nesting to few frames.

import type { Json } from "../marshaler.ts";
import type { Codec } from "./codec.ts";
import {
  badValue,
  describe,
  Fault,
  type Step,
  walkError,
  within,
} from "./fault.ts";
import { countItems } from "./length.ts";
import { validate } from "./marshal.ts";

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
  validate(codec, value);
  return value;
}

/** Returns `json` if it is an object with exactly these keys. */
export function objectFromJSON<K extends string>(
  json: unknown,
  keys: K[],
  step: Step,
): Record<K, unknown> {
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw badValue("an object", json, step);
  }
  const found = Object.keys(json) as K[];
  const missing = keys.find((key) =>
    !Object.hasOwn(json, key) || (json as Record<K, unknown>)[key] === undefined
  );
  if (missing !== undefined || found.length !== keys.length) {
    const unknown = found.find((key) => !keys.includes(key));
    const fault = unknown === undefined
      ? new Fault("ErrBadValue", "key is missing", missing)
      : new Fault("ErrBadValue", `unknown key ${describe(unknown)}`);
    throw within(fault, step);
  }
  return json as Record<K, unknown>;
}

/** A 64-bit integer from a decimal string or a safe number. */
export function bigintFromJSON(json: unknown, step: Step): bigint {
  const decimal = typeof json === "string" &&
    /^(0|-?[1-9]\d{0,99})$/.test(json);
  if (decimal || Number.isSafeInteger(json)) return BigInt(json as string);
  throw badValue("a decimal string or a safe integer", json, step);
}

/** A float as a number, or as a string where JSON would lose it. */
export function floatToJSON(value: number): Json {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
}

/** The inverse of {@linkcode floatToJSON}. */
export function floatFromJSON(json: unknown, step: Step): number {
  const named = typeof json === "string" && /^(NaN|-?Infinity|-0)$/.test(json);
  if (named || Number.isFinite(json)) return Number(json);
  throw badValue(
    'a number, "NaN", "Infinity", "-Infinity" or "-0"',
    json,
    step,
  );
}

/** The failure for a name that the union or enum `name` lacks. */
export function unknownName(name: string, json: unknown, step: Step): unknown {
  const code = typeof json === "string" ? "ErrBadInterface" : "ErrBadValue";
  return badValue(`a name from ${name}`, json, step, code);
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
