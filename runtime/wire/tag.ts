// Failures of the types that start with a tag: unions and enums.

import { badValue, Fault, type Step } from "./fault.ts";

/** The failure for a tag, read at `offset`, that the type `name` lacks. */
export function unknownTag(
  name: string,
  tag: number | bigint,
  step: Step,
  offset: number,
): unknown {
  const reason = `${name} has nothing with the tag ${tag}`;
  return new Fault("ErrBadInterface", reason, step, offset);
}

/** The failure for a value that is no case of the union `name`. */
export function notCase(name: string, value: unknown, step: Step): unknown {
  const code = Object(value) === value ? "ErrBadInterface" : "ErrBadValue";
  return badValue(`an instance of a case of ${name}`, value, step, code);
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
