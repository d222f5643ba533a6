import type { Untyped } from "../convert/converter.ts";
import { asSubclass, type StructClass } from "./subclass.ts";

/**
 * An embedded struct with one promoted field set, for a constructor. It is a
 * copy, as `given` may be the caller's own.
 */
export function withField<T extends object>(
  type: StructClass<T>,
  given: T,
  property: string,
  value: unknown,
): T {
  // What is no instance stays, so that `marshal` refuses it.
  if (
    !(given instanceof type) ||
    Object.is((given as Untyped)[property], value)
  ) return given;
  const init = { ...given, [property]: value };
  return asSubclass(type, given.constructor, new type(init as never));
}
