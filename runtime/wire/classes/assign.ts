// Moves a decoded value into the instance that was asked to decode it.

import type { TypeCodec } from "../core/codec.ts";
import { Fault } from "../core/fault.ts";
import type { Untyped } from "../convert/converter.ts";
import type { StructShape } from "../convert/struct.ts";

/** Gives `value` the fields of `previous` that are off the wire, in held structs too. */
export function keepFields(previous: Untyped, value: Untyped): void {
  const type = value.constructor;
  if (!(previous instanceof type)) return;
  const { description }: TypeCodec<unknown> = type.$codec;
  const { members } = description as Untyped as StructShape<unknown>;
  for (const [, property, , role] of members()) {
    if (role === "holder") keepFields(previous[property], value[property]);
    else if (role && role !== "promoted") value[property] = previous[property];
  }
}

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
