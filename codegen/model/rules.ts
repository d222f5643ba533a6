import { posix } from "node:path";
import {
  integerBytes,
  integerEncoding,
  integerRange,
} from "../schema/integers.ts";
import type {
  AliasType,
  ExternalType,
  IntegerEncoding,
  IntegerShape,
  Model,
  NamedType,
} from "./model.ts";

export { hasOneOrder } from "../schema/key_order.ts";
export { integerBytes, integerEncoding, integerRange };

/** The `value_type` of an encoding. */
export function integerName(
  { signed, bits }: IntegerEncoding,
): `${"int" | "uint"}${number}` {
  return `${signed ? "int" : "uint"}${bits}`;
}

/** Whether `min` or `max` leaves out a value that the encoding holds. */
export function hasRange({ encoding, min, max }: IntegerShape): boolean {
  const whole = integerRange(encoding);
  return min !== whole.min || max !== whole.max;
}

/** Whether each value of a type is one level, where the type is recursive. */
export function isLevel(type: NamedType): boolean {
  return type.kind === "struct" ||
    (type.kind === "union" && type.held === "oneof");
}

/** An external's package as it is written, or its path from the first file's folder. */
export function moduleOf(
  { from, file }: ExternalType,
  { files }: Pick<Model, "files">,
): string {
  if (!/^\.\.?\//.test(from)) return from;
  const path = posix.join(files[file]!.folder, from, ".");
  return /^\.\.?(\/|$)/.test(path) ? path : `./${path}`;
}

/** Whether an alias can be marshalled alone, and so has an exported value. */
export function hasValue({ shape }: AliasType): boolean {
  if (shape.kind === "tuple") return true;
  // With no prefix, only another field can give its length.
  return (shape.kind === "array" || "key" in shape) &&
    (shape.length.fixed || shape.length.prefix !== "none");
}
