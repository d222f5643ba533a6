import { type ErrorCode, RangerError } from "../error.ts";

/** One part of an error's path: a field's name or an item's index. */
export type Step = string | number;

/**
 * A failure on its way out. Each struct and list that it leaves adds a step, so
 * success pays nothing for paths. Callers only ever see a `RangerError`.
 */
export class Fault {
  declare readonly code: ErrorCode;
  declare readonly reason: string;
  declare readonly offset: number | undefined;
  declare path: string;
  declare cause: unknown;

  constructor(code: ErrorCode, reason: string, step?: Step, offset?: number) {
    this.code = code;
    this.reason = reason;
    this.offset = offset;
    this.path = "";
    if (step !== undefined) within(this, step);
  }
}

/** Puts `step` at the front of a failure's path. */
export function within(error: unknown, step: Step): unknown {
  if (error instanceof Fault) {
    error.path = (typeof step === "number" ? `[${step}]` : `.${step}`) +
      error.path;
  }
  return error;
}

/** The error that a caller sees. What a getter throws passes unchanged. */
export function publicError(error: unknown): unknown {
  if (error instanceof Fault) {
    const { code, reason, path, offset, cause } = error;
    return new RangerError(code, reason, {
      path: path.slice(1),
      offset,
      cause,
    });
  }
  return error;
}

/**
 * Like `publicError`, for a walk over the type `name`. A schema may allow more
 * than the engine does: a deeper stack, a longer string, a larger Map.
 */
export function walkError(
  error: unknown,
  name: string,
  offset?: number,
): unknown {
  const text = error instanceof Error && !(error instanceof RangerError)
    ? error.message
    : "";
  const code = /call stack|recursion/.test(text)
    ? "ErrTooDeep"
    : offset !== undefined &&
      /maximum|longer than|invalid \w+ length|memory|alloc/i.test(text) &&
      "ErrTooMany";
  return publicError(code ? new Fault(code, text, name, offset) : error);
}

/** Names a value in a message without running any of its code. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  return Object(value) === value ? "an object" : String(value);
}

/** The failure for a value that is not what its field holds. */
export function badValue(
  expected: string,
  value: unknown,
  step: Step,
  code: ErrorCode = "ErrBadValue",
): Fault {
  const reason = `expected ${expected}, found ${describe(value)}`;
  return new Fault(code, reason, step);
}

/** The failure for a value that is no instance of the class `name`. */
export function notInstance(name: string, value: unknown, step: Step): unknown {
  return badValue(`an instance of ${name}`, value, step);
}

/** Counts one more level of a recursive type. */
export function descend(depth: number, max: number, offset?: number): number {
  if (depth < max) return depth + 1;
  const reason = `nested past the limit of ${max} levels, or cyclic`;
  throw new Fault("ErrTooDeep", reason, undefined, offset);
}
