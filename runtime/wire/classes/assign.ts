// Moves a decoded value into the instance that was asked to decode it.

import { Fault } from "../core/fault.ts";
import type { Untyped } from "../convert/converter.ts";

/** Gives `target` the fields of `value`, unless it refuses or ignores writes. */
export function assign(target: object, value: Untyped, name: string): void {
  // A read-only proxy may drop writes in silence. One field that must change shows it.
  let witness: string | undefined;
  let before: unknown;
  for (const key in value) {
    const found = stored(target, key);
    if (!found?.writable || Object.is(found.value, value[key])) continue;
    witness = key;
    before = found.value;
    break;
  }
  if (
    !tryAssign(target, value) ||
    (witness && Object.is(stored(target, witness)?.value, before))
  ) {
    const reason = "cannot decode into a frozen or read-only value";
    throw new Fault("ErrBadValue", reason, name);
  }
}

/** Not a plain read, which a reactive proxy would track as a dependency. */
function stored(target: object, key: string): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(target, key);
}

function tryAssign(target: object, value: object): boolean {
  try {
    Object.assign(target, value);
    return true;
  } catch {
    // This slower way returns false for a refusal, and lets a setter's own error pass.
    return Object.entries(value).every(([key, field]) =>
      Reflect.set(target, key, field)
    );
  }
}
