import { integerRange } from "../schema/integers.ts";
import type { IntegerEncoding, IntegerShape, NamedType } from "./model.ts";

export { integerRange };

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
