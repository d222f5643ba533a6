import { type ErrorCode, RangerError } from "../../error.ts";
import { engineCode } from "./engine_error.ts";

/** One part of an error's path: a field's name or an item's index. */
export type Step = string | number;

export interface Fault {
  code: ErrorCode;
  reason: string;
  offset: number | undefined;
  path: string;
  cause: unknown;
}

/**
 * A failure on its way out. Each struct and list that it leaves adds a step, so
 * success pays nothing for paths. Callers only ever see a `RangerError`.
 */
export class Fault {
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
  if (!(error instanceof Fault)) return error;
  return new RangerError(error.code, error.reason, {
    ...error,
    path: error.path.slice(1),
  });
}

/** The error for a failure of a whole value, of the type `name`. */
export function failure(
  code: ErrorCode,
  reason: string,
  name: string,
  offset?: number,
): RangerError {
  return new RangerError(code, reason, { path: name, offset });
}

/** Like `publicError`, for a walk over the type `name`. It also names what the engine refused. */
export function walkError(
  error: unknown,
  name: string,
  offset?: number,
): unknown {
  const code = engineCode(error);
  if (!code) return publicError(error);
  const details = { path: name, offset, cause: error };
  return new RangerError(code, (error as Error).message, details);
}

/** The name of an object's class. The schema's name survives minifying. */
function className(value: unknown): string {
  const type = Object.getPrototypeOf(value)?.constructor;
  return type?.$codec?.name ?? (type?.name || "a class");
}

/** Whether `value` is an object of no class, from any realm. */
export function isPlainObject(value: unknown): boolean {
  return Object(value) === value &&
    !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
}

/** Names a value in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "bigint") return `${value}n`;
  if (Object(value) !== value) return String(value);
  if (Array.isArray(value)) return "an array";
  if (isPlainObject(value)) return "a plain object";
  return `an instance of ${className(value)}`;
}

/** The failure for a value that is not what its field holds. */
export function badValue(
  expected: string,
  value: unknown,
  step: Step,
  code: ErrorCode = "ErrBadValue",
  fix?: string | false | undefined,
): Fault {
  const found = describe(value);
  const advice = found === "an instance of Promise"
    ? "await it first"
    : found === expected
    ? "its class is another copy, so import both from one module"
    : Object(value) === value && fix;
  const reason = `expected ${expected}, found ${found}`;
  return new Fault(code, advice ? `${reason}; ${advice}` : reason, step);
}

/** The failure for a value that is no instance of the class `name`. */
export function notInstance(name: string, value: unknown, step: Step): unknown {
  const fix = `make one with new ${name}()`;
  return badValue(`an instance of ${name}`, value, step, undefined, fix);
}

/** Counts one more level of a recursive type. */
export function descend(
  depth: number,
  max: number,
  offset?: number,
  step?: Step,
): number {
  if (depth < max) return depth + 1;
  const reason = `nested past the limit of ${max} levels, or cyclic`;
  throw new Fault("ErrTooDeep", reason, step, offset);
}
