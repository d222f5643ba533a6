import { unknownName } from "../classes/tag.ts";
import { badValue, Fault, type Step } from "../core/fault.ts";

/** A value of any oneof, for code that finds its case by a lookup. */
// deno-lint-ignore no-explicit-any
export type AnyCase = { case: string; tag?: any; value?: any };

/** The failure for a value that is no case of the oneof `name`. */
export function notOneof(name: string, value: unknown, step: Step): unknown {
  return Object(value) === value && "case" in (value as object)
    ? unknownName(name, (value as AnyCase).case, step)
    : badValue(`an object with a case of ${name}`, value, step);
}

/** The failure for a case with `tag: other` that has another case's tag. */
export function listedTag(
  name: string,
  tag: number | bigint,
  step: Step,
): unknown {
  const reason = `the tag ${tag} belongs to another case of ${name}`;
  return new Fault("ErrBadInterface", reason, step);
}
