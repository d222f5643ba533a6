// The converters of values that hold no others.

import type { Converter, Operation } from "../core/codec.ts";
import { badValue, type Step } from "../core/fault.ts";
import { checkFloat32 } from "../numbers/float.ts";
import { bytesFromJSON, bytesToJSON, countHex } from "../bytes/hex.ts";
import { bigintFromJSON, floatFromJSON, floatToJSON } from "./json.ts";
import { notMember, unknownName } from "../classes/tag.ts";
import { countBytes } from "../bytes/typed_length.ts";

/** Converts a `bool`. */
export function convertBool(value: unknown, _: Operation, step: Step): unknown {
  if (typeof value === "boolean") return value;
  throw badValue("a boolean", value, step);
}

/** Converts an integer of up to 32 bits. */
export function convertInteger(
  value: unknown,
  _: Operation,
  step: Step,
): unknown {
  if (Number.isInteger(value)) return value;
  throw badValue("an integer", value, step);
}

/** Converts an integer of 64 bits or more. */
export function convertBigint(
  value: unknown,
  operation: Operation,
  step: Step,
): unknown {
  if (
    operation === "fromJSON" ||
    (operation === "fromObject" && typeof value === "number")
  ) {
    return bigintFromJSON(value, step);
  }
  if (typeof value !== "bigint") throw badValue("a bigint", value, step);
  return operation === "toJSON" ? `${value}` : value;
}

/** Converts a `float64`. */
export function convertFloat64(
  value: unknown,
  operation: Operation,
  step: Step,
): unknown {
  if (operation === "fromJSON") return floatFromJSON(value, step);
  if (typeof value !== "number") throw badValue("a number", value, step);
  return operation === "toJSON" ? floatToJSON(value) : value;
}

/** Converts a `float32`. Its JSON form is rounded, as its bytes are. */
export function convertFloat32(
  value: unknown,
  operation: Operation,
  step: Step,
): unknown {
  const isFromJSON = operation === "fromJSON";
  const number = convertFloat64(
    value,
    isFromJSON ? operation : "clone",
    step,
  ) as number;
  if (!isFromJSON && operation !== "toJSON") return number;
  checkFloat32(number, step);
  return isFromJSON ? Math.fround(number) : floatToJSON(Math.fround(number));
}

/** Converts a `string`. */
export function convertString(
  value: unknown,
  _: Operation,
  step: Step,
): unknown {
  if (typeof value === "string") return value;
  throw badValue("a string", value, step);
}

/** Converts `bytes`. */
export function convertBytes(
  value: unknown,
  operation: Operation,
  step: Step,
): unknown {
  if (operation === "fromJSON") return bytesFromJSON(value, step);
  const bytes = value as Uint8Array;
  countBytes(bytes, step);
  // Not `slice`, which shares memory when the value is a Node `Buffer`.
  return operation === "toJSON" ? bytesToJSON(bytes) : new Uint8Array(bytes);
}

/** Converts the bytes of a key, which are hex in every form. */
export function convertHex(value: unknown, _: Operation, step: Step): unknown {
  countHex(value as string, step);
  return value;
}

/** The converter of the enum `name`, from its values' names and tags. */
export function enumOf(
  name: string,
  values: [string, number | bigint][],
): Converter {
  const tags = new Map<unknown, unknown>(values);
  const names = new Map<unknown, string>(
    values.map(([name, tag]) => [tag, name]),
  );
  const isBigint = typeof values[0]![1] === "bigint";
  return (value, operation, step) => {
    if (operation === "fromJSON") {
      if (tags.has(value)) return tags.get(value);
      throw unknownName(name, value, step);
    }
    const tag = isBigint
      ? convertBigint(value, operation === "toJSON" ? "clone" : operation, step)
      : value;
    if (names.has(tag)) return operation === "toJSON" ? names.get(tag) : tag;
    throw notMember(name, isBigint ? "bigint" : "number", tag, step);
  };
}
