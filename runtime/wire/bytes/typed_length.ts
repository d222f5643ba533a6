// Asks the engine what a typed array is, since a subclass or a stray property
// can make `length` and `Symbol.toStringTag` say anything.

import { badValue, describe, Fault, type Step } from "../core/fault.ts";

/** The getter that all typed arrays inherit, which no subclass can change. */
export function builtInGetter<T>(key: PropertyKey): (this: unknown) => T {
  const shared = Object.getPrototypeOf(Uint8Array.prototype);
  return Object.getOwnPropertyDescriptor(shared, key)!.get!;
}

const trueName = /* @__PURE__ */ builtInGetter<string | undefined>(
  Symbol.toStringTag,
);
const trueLength = /* @__PURE__ */ builtInGetter<number>("length");

/**
 * The length of what must be a `Uint8Array`, from any realm. It stands apart from
 * `countTyped` so that the engine meets one kind of array here, and stays fast.
 */
export function countBytes(value: Uint8Array, step: Step): number {
  if (trueName.call(value) === "Uint8Array") {
    // In this order, the engine knows the array's class when it comes to the call.
    const { length } = value;
    if (length === trueLength.call(value) && length > 0) return length;
  }
  return countTyped(value, "Uint8Array", step);
}

/** The length of what must be the typed array `name`, from any realm. */
export function countTyped(
  value: ArrayLike<unknown>,
  name: string,
  step: Step,
): number {
  if (trueName.call(value) !== name) {
    const fix = /ArrayBuffer$/.test(describe(value))
      ? "wrap it in"
      : "convert it to";
    const expected = `${name[0] === "I" ? "an" : "a"} ${name}`;
    throw badValue(expected, value, step, undefined, `${fix} ${expected}`);
  }
  const length = trueLength.call(value);
  const reason = length === 0 && isDetached(value)
    ? "its buffer is detached"
    : length !== value.length && "its length property is not its real length";
  if (!reason) return length;
  throw new Fault("ErrBadValue", `cannot use the ${name}: ${reason}`, step);
}

/** Whether an array's buffer is detached, or has shrunk past it. */
function isDetached(value: ArrayLike<unknown>): boolean {
  try {
    Uint8Array.prototype.indexOf.call(value, 0);
    return false;
  } catch {
    return true;
  }
}
