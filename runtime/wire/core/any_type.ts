// Uses any type alike: a generated class, a union, a subclass or a hand-written
// class. The first two decode without building a default value, which can be
// far larger than the input. The others may have methods of their own.

import type {
  Marshaler,
  MessageType,
  UnionType,
  UnmarshalOptions,
} from "../../marshaler.ts";
import { checkBuffer, type TypeCodec } from "./codec.ts";
import { badValue, notInstance, walkError } from "./fault.ts";

/** The codec of a generated class or union. A subclass inherits its parent's. */
function codecOf<T>(
  type: MessageType<T>,
): TypeCodec<T> | undefined {
  return (type as { $codec?: TypeCodec<T> }).$codec;
}

/** Whether `type` is a generated class or union, and no subclass of one. */
function isGenerated(type: MessageType<unknown>): boolean {
  return Object.prototype.hasOwnProperty.call(type, "$codec");
}

/** The type's name in its schema, which minifying leaves alone. */
export function nameOf(type: MessageType<unknown>): string {
  return codecOf(type)?.name ?? (type as { name?: string }).name ?? "";
}

/** Decodes the first value at `offset`. */
export function unmarshalFirst<T>(
  type: MessageType<T>,
  data: Uint8Array,
  offset: number,
  options: UnmarshalOptions | undefined,
): { value: T; size: number } {
  if (isGenerated(type)) {
    return codecOf(type)!.unmarshalFrom(data, offset, options);
  }
  if (typeof type !== "function") {
    throw new TypeError(
      "Cannot find where a value ends: the type must be a class or a generated union",
    );
  }
  const value = new type();
  return { value, size: value.unmarshalFrom(data, offset, options) };
}

/** Decodes the one value that `data` holds. */
export function unmarshalWhole<T>(
  type: MessageType<T>,
  data: Uint8Array,
  options: UnmarshalOptions,
): T {
  if (typeof type !== "function") return type.unmarshal(data, options);
  if (isGenerated(type)) {
    return (type as unknown as UnionType<T>).unmarshal(data, options);
  }
  const value = new type();
  value.unmarshal(data, options);
  return value;
}

/**
 * Encodes what must be a value of `type`, or with no type, any value that can
 * marshal. A union's value gets its tag.
 */
export function marshalAs<T>(
  type: MessageType<T> | undefined,
  value: T,
): Uint8Array<ArrayBuffer> {
  const name = type ? nameOf(type) : "";
  try {
    // Bytes carry no type, so a reader could take the wrong one for the right one.
    if (typeof type === "function" && !(value instanceof type)) {
      throw notInstance(name, value, name);
    }
    if (!type && typeof (value as Marshaler)?.marshal !== "function") {
      const fix = "make one with its class";
      throw badValue(
        "a value with a marshal method",
        value,
        "",
        undefined,
        fix,
      );
    }
  } catch (error) {
    throw walkError(error, name);
  }
  const bytes = typeof type === "object"
    ? type.marshal(value)
    : (value as Marshaler).marshal();
  // A hand-written method may return anything, which would be sent as other bytes.
  checkBuffer(bytes, 0, name);
  return bytes;
}
