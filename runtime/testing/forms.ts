// Holds instances and the object form to the types that the layout gives them.

import type { Json } from "../marshaler.ts";
import { propertyOf } from "../reference/layout.ts";
import { expectBytes, expectCode, expectSame } from "./expect.ts";
import { expectUnshared } from "./sharing.ts";
import type { StructSubject, Subject } from "./subject.ts";
import { valueOf } from "./values.ts";

/** Each way of making a value gives it, and its fields, their types and values. */
export function checkMade(subject: Subject, bytes: Uint8Array): void {
  const { type, shape, fields, generated } = subject;
  const json = subject.decode(bytes) as Record<string, Json>;
  const decoded = type.unmarshal(bytes);
  const made = {
    unmarshal: decoded,
    fromJSON: type.fromJSON(json),
    clone: subject.writers.clone(decoded),
    ...(subject.kind !== "struct" || type.fromObject) &&
      { fromObject: type.fromObject!(type.toObject!(decoded)) },
  };
  const whole = valueOf(generated, shape, json, "instance");
  const parts = fields.map((field) => ({
    property: propertyOf(field),
    expected: valueOf(generated, field, json[field.name], "instance"),
  }));
  for (const [method, value] of Object.entries(made)) {
    expectAlike(`the result of ${method}`, value, whole);
    for (const { property, expected } of parts) {
      const found = Reflect.get(value as object, property);
      expectAlike(`${property} after ${method}`, found, expected);
    }
  }
}

/** Takes a value through the object form, if its module has one. */
export function checkObjectForm(
  subject: Subject,
  value: unknown,
  bytes: Uint8Array,
): void {
  const { type, writers, shape, generated } = subject;
  if (!type.fromObject) return;
  const toObject = (): object => type.toObject!(value);
  const json = subject.decode(bytes);
  expectAlike(
    "toObject",
    // Only a decoded value is sure to list its keys in the wire's order.
    type.toObject!(type.unmarshal(bytes)),
    valueOf(generated, shape, json, "object"),
  );
  const inputs = {
    "its object form": toObject(),
    "an instance": value,
  };
  for (const [what, input] of Object.entries(inputs)) {
    const made = type.fromObject(input);
    expectBytes(`fromObject of ${what}`, writers.marshal(made), bytes);
  }
  const unknown = (): unknown =>
    type.fromObject!({ ...toObject(), "no such key": 0 });
  expectCode("fromObject with an unknown key", "ErrBadValue", unknown);
  expectUnshared(subject, "toObject", toObject, value, bytes);
}

/** What is left out gets its default, and a subclass makes its own instances. */
export function checkStatics(
  { type, requiresFields }: StructSubject,
  bytes: Uint8Array,
): void {
  if (!type.fromObject) return;
  const least = requiresFields ? type.toObject!(new type()) : {};
  expectBytes(
    "fromObject of the least",
    type.fromObject(least).marshal(),
    bytes,
  );
  class Subclass extends type {}
  const made = {
    unmarshal: Subclass.unmarshal(bytes),
    fromJSON: Subclass.fromJSON(new type().toJSON()),
    fromObject: Subclass.fromObject!(least),
    clone: new Subclass().clone(),
  };
  for (const [method, value] of Object.entries(made)) {
    expectSame(`${method} keeps a subclass`, value instanceof Subclass, true);
  }
}

/** The class of an object. By name, as a test runner may mix realms. */
function classOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return typeof value;
  return Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
}

/** `found` may have more properties, since a layout lacks off-wire fields. */
function expectAlike(what: string, found: unknown, expected: unknown): void {
  if (typeof expected !== "object" || expected === null) {
    expectSame(`type of ${what}`, classOf(found), classOf(expected));
    return expectSame(what, found, expected);
  }
  expectSame(`class of ${what}`, classOf(found), classOf(expected));
  // An instance's fields are for its own type's tests to check.
  if (classOf(expected) !== "Object" && !isCollection(expected)) return;
  const parts = partsIn(found as object);
  const expectedParts = partsIn(expected);
  if (isCollection(expected)) {
    expectSame(`length of ${what}`, parts.size, expectedParts.size);
  }
  for (const [key, part] of expectedParts) {
    expectAlike(`${what}[${key}]`, parts.get(key), part);
  }
}

function isCollection(value: object): value is Map<unknown, unknown> {
  const tag = Object.prototype.toString.call(value);
  return / (Map|Set|\w*Array)\]$/.test(tag);
}

function partsIn(value: object): Map<unknown, unknown> {
  if (ArrayBuffer.isView(value)) return new Map([["items", `${value}`]]);
  return new Map(isCollection(value) ? value.entries() : Object.entries(value));
}
