// Copies must be deep. Wrecking one shows whether its source shares any of it.

import { codeOf, expectBytes, expectCode, expectSame } from "./expect.ts";
import type { Message } from "./generated.ts";
import type { StructSubject, Subject } from "./subject.ts";

/** Wrecks what `copy` returns, and expects `value` to keep its bytes. */
export function expectUnshared(
  subject: Subject,
  what: string,
  copy: () => unknown,
  value: unknown,
  bytes: Uint8Array,
): void {
  const { externals } = subject.generated;
  const copied = copy();
  // A case that holds nothing may be one frozen object.
  const isShared = copied === value && !Object.isFrozen(value);
  expectSame(`${what} gives its own source`, isShared, false);
  // An external value may be immutable, and then its class may share it.
  const classes = [...externals.values()];
  wreck(copied, (part) => classes.some((type) => part instanceof type));
  const marshal = (): Uint8Array => subject.writers.marshal(value);
  const after = `marshal after the result of ${what} was changed`;
  expectCode(after, "no error", marshal);
  expectBytes(after, marshal(), bytes);
}

/** No two values that the type makes share memory. */
export function checkCopies(
  subject: Subject,
  value: unknown,
  bytes: Uint8Array,
): void {
  const { type, writers } = subject;
  for (const method of ["clone", "marshal", "toJSON"] as const) {
    // An external class is free to hand out its own state as its JSON.
    if (method === "toJSON" && subject.generated.externals.size > 0) continue;
    expectUnshared(subject, method, () => writers[method](value), value, bytes);
  }
  const decode = (): unknown => type.unmarshal(bytes);
  expectUnshared(subject, "another unmarshal", decode, decode(), bytes);
}

/** No two instances share memory, and decoding replaces all of one or none. */
export function checkInstances(
  subject: StructSubject,
  value: Message,
  bytes: Uint8Array,
): void {
  const { type } = subject;
  checkCopies(subject, value, bytes);
  const blank = new type();
  const blankBytes = blank.marshal();
  expectUnshared(
    subject,
    "another constructor",
    () => new type(),
    blank,
    blankBytes,
  );

  const used = type.unmarshal(bytes);
  const tooLong = new Uint8Array(blankBytes.length + 1);
  tooLong.set(blankBytes);
  codeOf(() => used.unmarshal(tooLong));
  expectBytes("the receiver of a failed unmarshal", used.marshal(), bytes);
  used.unmarshal(blankBytes);
  expectBytes("unmarshal over an earlier value", used.marshal(), blankBytes);
}

/** Leaves nothing within `value` as it was, but for what `isSpared`. */
function wreck(value: unknown, isSpared: (part: object) => boolean): void {
  if (typeof value !== "object" || value === null || isSpared(value)) return;
  const junk = Symbol("junk");
  if (ArrayBuffer.isView(value)) {
    const { buffer, byteOffset, byteLength } = value;
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    for (let at = 0; at < bytes.length; at++) bytes[at]!++;
  } else if (value instanceof Set) value.add(junk);
  else if (value instanceof Map) {
    for (const item of value.values()) wreck(item, isSpared);
    value.set(junk, junk);
  } else {
    for (const [key, part] of Object.entries(value)) {
      wreck(part, isSpared);
      Reflect.set(value, key, junk);
    }
    if (Array.isArray(value)) Reflect.set(value, value.length, junk);
  }
}
