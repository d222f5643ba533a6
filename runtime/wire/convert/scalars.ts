// The converters of values that are JavaScript primitives.

import { notMember, unknownName } from "../classes/tag.ts";
import { badValue, type Step } from "../core/fault.ts";
import { checkFloat32 } from "../numbers/float.ts";
import {
  type Compare,
  type Conversion,
  type Convert,
  type Converter,
  converter,
} from "./converter.ts";
import { bigintFromJSON, floatFromJSON, floatToJSON } from "./json.ts";

/** Returns `value`, if it has the right JavaScript type. */
type Check<T> = (value: unknown, step: Step) => T;

/** The converter of a primitive. It is its own copy in each form but those `spelled`. */
export function primitive(
  check: Check<unknown>,
  spelled: { [Name in Conversion]?: Convert } = {},
  equals: Compare = (left, right, step) =>
    check(left, step) === check(right, step),
): Converter {
  return converter((name) => spelled[name] ?? check, equals);
}

function checkBool(value: unknown, step: Step): boolean {
  if (typeof value === "boolean") return value;
  throw badValue("a boolean", value, step);
}

function checkInteger(value: unknown, step: Step): number {
  if (Number.isInteger(value)) return value as number;
  throw badValue("an integer", value, step);
}

function checkBigint(value: unknown, step: Step): bigint {
  if (typeof value === "bigint") return value;
  throw badValue("a bigint", value, step);
}

function checkNumber(value: unknown, step: Step): number {
  if (typeof value === "number") return value;
  throw badValue("a number", value, step);
}

function checkString(value: unknown, step: Step): string {
  if (typeof value === "string") return value;
  throw badValue("a string", value, step);
}

/**
 * Whether `convert` is known to return `value` itself. Loops over fields and
 * items ask first, as the engine can inline this, and not their call of `convert`.
 */
export function keeps(convert: Convert, value: unknown): boolean {
  return convert === checkInteger
    ? Number.isInteger(value)
    : convert === checkBigint
    ? typeof value === "bigint"
    : convert === checkString && typeof value === "string";
}

/** Converts a `bool`. */
export const convertBool: Converter = /* @__PURE__ */ primitive(checkBool);

/** Converts an integer of up to 32 bits. */
export const convertInteger: Converter = /* @__PURE__ */ primitive(
  checkInteger,
);

/** Converts a `string`. */
export const convertString: Converter = /* @__PURE__ */ primitive(checkString);

function bigintFromObject(value: unknown, step: Step): bigint {
  return (typeof value === "number" ? bigintFromJSON : checkBigint)(
    value,
    step,
  );
}

/** Converts an integer of 64 bits or more. */
export const convertBigint: Converter = /* @__PURE__ */ primitive(checkBigint, {
  toJSON: (value, step) => `${checkBigint(value, step)}`,
  fromJSON: bigintFromJSON,
  fromObject: bigintFromObject,
});

/** As on the wire, all NaNs are one value, and -0 is not 0. */
function floatOf(round: (value: number, step: Step) => number): Converter {
  const rounded: Check<number> = (value, step) =>
    round(checkNumber(value, step), step);
  return primitive(
    checkNumber,
    {
      toJSON: (value, step) => floatToJSON(rounded(value, step)),
      fromJSON: (json, step) => round(floatFromJSON(json, step), step),
    },
    (left, right, step) => Object.is(rounded(left, step), rounded(right, step)),
  );
}

/** Converts a `float64`. */
export const convertFloat64: Converter = /* @__PURE__ */ floatOf((value) =>
  value
);

/** Converts a `float32`. It compares and has its JSON form rounded, as its bytes are. */
export const convertFloat32: Converter = /* @__PURE__ */ floatOf(
  (value, step) => {
    checkFloat32(value, step);
    return Math.fround(value);
  },
);

/** The converter of the enum `name`, from its values' names and tags. */
export function enumOf(
  name: string,
  values: [string, number | bigint][],
): Converter {
  const tags = new Map<unknown, unknown>(values);
  const names = new Map<unknown, string>(
    values.map(([name, tag]) => [tag, name]),
  );
  const type = typeof values[0]![1] as "number" | "bigint";
  const check: Check<unknown> = (value, step) => {
    if (names.has(value)) return value;
    throw notMember(name, type, value, step);
  };
  return primitive(check, {
    toJSON: (value, step) => names.get(value) ?? check(value, step),
    fromJSON(json, step) {
      if (tags.has(json)) return tags.get(json);
      throw unknownName(name, json, step);
    },
    fromObject: (value, step) =>
      check(type === "bigint" ? bigintFromObject(value, step) : value, step),
  });
}
