// Failures of the types that start with a tag: unions and enums.

import { badValue, Fault, type Step } from "../core/fault.ts";

/** The failure for a tag, read at `offset`, that the type `name` lacks. */
export function unknownTag(
  name: string,
  tag: number | bigint,
  step: Step,
  offset: number,
): unknown {
  const reason = `${name} does not define the tag ${tag}`;
  return new Fault("ErrBadInterface", reason, step, offset);
}

/** The failure for a value that is no case of the union `name`. */
export function notCase(name: string, value: unknown, step: Step): unknown {
  const code = Object(value) === value ? "ErrBadInterface" : "ErrBadValue";
  const fix = "make one with the case's class, from the same module";
  return badValue(`an instance of a case of ${name}`, value, step, code, fix);
}

/** The failure for a name that the union or enum `name` lacks. */
export function unknownName(name: string, json: unknown, step: Step): unknown {
  const code = typeof json === "string" ? "ErrBadInterface" : "ErrBadValue";
  return badValue(`a name from ${name}`, json, step, code);
}

/** Any class. */
export type Class<T = unknown> = abstract new (...args: never) => T;

/**
 * The index of the class that `value` is most directly an instance of, or -1.
 * One external class may extend another, and both be cases of one union.
 */
export function nearestClass(value: unknown, classes: Class[]): number {
  let nearest = -1;
  for (const [index, type] of classes.entries()) {
    if (
      value instanceof type &&
      (nearest < 0 || type.prototype instanceof classes[nearest]!)
    ) nearest = index;
  }
  if (classes.lastIndexOf(classes[nearest]!) === nearest) return nearest;
  // A schema can't see that two modules export one class.
  const reason = "two cases of the union are one class; list it once";
  throw new Fault("ErrBadInterface", reason);
}

/** The failure for a value that the enum `name` lacks. */
export function notMember(
  name: string,
  type: "number" | "bigint",
  value: unknown,
  step: Step,
): unknown {
  const isTag = type === "bigint"
    ? typeof value === "bigint"
    : Number.isInteger(value);
  const code = isTag ? "ErrBadInterface" : "ErrBadValue";
  return badValue(`a value of ${name}`, value, step, code);
}
