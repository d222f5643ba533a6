// The types of a value's other forms, derived from its type on an instance.

import type { Marshaler } from "../../marshaler.ts";
import type { Untyped } from "../convert/converter.ts";
import type { Class } from "./tag.ts";

/** The buffer of a field's array: Web APIs accept it, and any array can be assigned. */
export type AnyBuffer = Untyped;

/** A byte field. Any `Uint8Array` can be assigned to it. */
export type Bytes = Uint8Array<AnyBuffer>;

/** `Key`, if it names a field of `T` rather than a method. */
export type Field<T, Key extends keyof T> = Key extends
  keyof Marshaler | "equals" | "clone" | "toJSON" ? never
  : [T[Key]] extends [() => unknown] ? never
  : Key;

/** `Fields`, or if it has none, a type that takes no key at all. */
export type Exact<Fields> = keyof Fields extends never ? Record<string, never>
  : Fields;

/** What the constructor of `T` takes. */
export type Given<T> = Exact<
  {
    [Key in keyof T as Field<T, Key>]?:
      | T[Key]
      | (undefined extends T[Key] ? null : undefined);
  }
>;

/**
 * The object form of the struct `T`. `Changes` has the fields whose type differs
 * in it, and `Lacking` the keys of those that it leaves out.
 */
export type ObjectForm<T, Changes = unknown, Lacking extends string[] = []> = {
  [Key in keyof T as Exclude<Field<T, Key>, Lacking[number]>]: Key extends
    keyof Changes ? Changes[Key]
    : T[Key];
};

/** What `fromObject` takes for the struct `T`. `Changes` is as for {@linkcode ObjectForm}. */
export type InitForm<T, Changes = unknown> = T | Loosened<T, Changes>;

/** The fields of `T` as `fromObject` takes them, each of which may be left out. */
export type Loosened<T, Changes> = Exact<
  {
    [Key in keyof T as Field<T, Key>]?:
      | (Key extends keyof Changes ? Changes[Key] : Widened<T[Key]>)
      | undefined;
  }
>;

/** Any object with each field of `T` that is neither optional nor `Spared`. */
export type Needed<T, Spared extends string[]> = {
  [
    Key in keyof T as undefined extends T[Key] ? never
      : Exclude<Field<T, Key>, Spared[number]>
  ]: NonNullable<unknown>;
};

/** {@linkcode Given}, with `require_fields`. */
export type Whole<T, Spared extends string[] = []> =
  & Given<T>
  & Needed<T, Spared>;

/** {@linkcode InitForm}, with `require_fields`. */
export type WholeForm<T, Changes = unknown, Spared extends string[] = []> =
  | T
  | Loosened<T, Changes> & Needed<T, Spared>;

/** `fromObject` also takes a number for a bigint, and `null` for an optional. */
export type Widened<Value> = Value extends bigint ? Value | number
  : Value extends undefined ? null
  : Value;

/** The object form of an external class: its own if it has one, or else its bytes. */
export type ExternalObject<Type> = Type extends
  { toObject(value: never): infer Plain; fromObject(object: never): unknown }
  ? Plain
  : Bytes;

/** What `fromObject` takes for an external class: an instance, or its object form. */
export type ExternalInit<Type extends Class> =
  | InstanceType<Type>
  | (Type extends
    { toObject(value: never): unknown; fromObject(object: infer Init): unknown }
    ? Init
    : Uint8Array);
