// Parts of the JSON form. They check its shape, and leave ranges and limits to
// the writer.

import type { Json } from "../../marshaler.ts";
import {
  badValue,
  describe,
  Fault,
  isPlainObject,
  type Step,
  within,
} from "../core/fault.ts";

/** What a missing `__proto__` key reads as. Looking it up for each key is slow. */
const INHERITED = Object.prototype;

/**
 * Refuses what is no object, or has a key outside `keys`. The object form of the
 * type `name` must be a plain one, as any other could pass for "all defaults".
 */
export function checkKeys(
  value: unknown,
  keys: string[],
  step: Step,
  name?: string,
): void {
  if (
    name
      ? !isPlainObject(value)
      : typeof value !== "object" || !value || Array.isArray(value)
  ) {
    throw badValue(
      name ? `an instance of ${name}` : "an object",
      value,
      step,
      undefined,
      name && "a plain object would do too",
    );
  }
  // Keys mostly come in the schema's order. `for…in` spares making a list of
  // them, but also meets inherited ones.
  let index = 0;
  for (const key in value as object) {
    if (key === keys[index++] || keys.includes(key)) continue;
    if (Object.keys(value as object).includes(key)) {
      throw new Fault("ErrBadValue", `unknown key ${describe(key)}`, step);
    }
  }
}

/**
 * Returns what was read from the key or index `step` of a JSON value. If that was
 * missing, it is `undefined`, or what every object inherits under that name.
 */
export function checkPresent(json: unknown, step: Step): unknown {
  if (json !== undefined && json !== INHERITED && typeof json !== "function") {
    return json;
  }
  throw new Fault("ErrBadValue", "key is missing", step);
}

/** Returns `json` if it is an object with exactly these keys. */
export function objectFromJSON<K extends string>(
  json: unknown,
  keys: K[],
  step: Step,
): Record<K, unknown> {
  checkKeys(json, keys, step);
  const object = json as Record<K, unknown>;
  try {
    for (const key of keys) checkPresent(object[key], key);
  } catch (error) {
    throw within(error, step);
  }
  return object;
}

/** A bigint from a decimal string or a safe number. */
export function bigintFromJSON(json: unknown, step: Step): bigint {
  if (typeof json === "string" && /^(0|-?[1-9]\d{0,99})$/.test(json)) {
    // Up to 15 digits, a number is exact, and much quicker to parse.
    return BigInt(json.length <= 15 ? +json : json);
  }
  if (Number.isSafeInteger(json)) return BigInt(json as number);
  const text = typeof json === "number" ? "" : "a decimal string or ";
  throw badValue(`${text}a safe integer`, json, step);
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
