// The types and JSDoc of the members that the runtime gives generated classes.
//
// Where a member returns a subclass, it has two signatures. A single generic one
// would stop a subclass from overriding it with a plain return type.

import type {
  Json,
  Marshaler,
  UnionType,
  UnmarshalOptions,
} from "../../marshaler.ts";
import type { TypeCodec } from "../core/codec.ts";
import type { Untyped } from "../convert/converter.ts";
import type { Class } from "./tag.ts";

/** The type of a class's `$codec`, which is for generated code and not for programs to use. */
export type AnyCodec = TypeCodec<Untyped>;

/** The methods of an instance of the generated class `T`. */
export interface Methods<T> extends Marshaler {
  /** Returns whether `other` is of this class and has the same bytes. Not constant in time. */
  equals(other: unknown): boolean;
  /** Returns a deep copy, of the same class. */
  clone<Self>(this: Self): Self;
  /** Returns a deep copy, of the same class. */
  clone(): T;
  /** Returns the JSON form, which has the schema's field names. */
  toJSON(): { [key: string]: Json };
}

/** The static `unmarshal` of the class `T`. */
export interface Unmarshal<T> {
  /** Decodes `data` into a new instance. Fails if bytes remain. */
  <Self extends T>(
    this: Class<Self>,
    data: Uint8Array,
    options?: UnmarshalOptions,
  ): Self;
  /** Decodes `data` into a new instance. Fails if bytes remain. */
  (data: Uint8Array, options?: UnmarshalOptions): T;
}

/** The static `fromJSON` or `fromObject` of the class `T`. */
export interface From<T, Input = unknown> {
  /** Makes a new instance from `input`, and checks every rule. */
  <Self extends T>(this: Class<Self>, input: Input): Self;
  /** Makes a new instance from `input`, and checks every rule. */
  (input: Input): T;
}

/** The static `toObject` of the class `T`. */
export interface To<T, Plain> {
  /** Copies an instance into plain objects, as `structuredClone` needs. */
  (value: T): Plain;
}

/** The value under the name of a type `T` that has no class. Its object form is `Plain`. */
export interface TypeValue<T, Plain, Init, JsonForm> extends UnionType<T> {
  /** For generated code and the runtime. Not for programs to use. */
  readonly $codec: TypeCodec<T>;
  /** Returns whether two values have the same bytes. Not constant in time. */
  equals(left: T, right: T): boolean;
  /** Returns a deep copy. */
  clone(value: T): T;
  /** Makes a value from its JSON form, and checks every rule. */
  fromJSON(json: unknown): T;
  /** Returns the JSON form. */
  toJSON(value: T): JsonForm;
  /** Makes a value from plain objects, and checks every rule. */
  fromObject(object: Init): T;
  /** Returns a deep copy as plain objects, which survives `structuredClone`. */
  toObject(value: T): Plain;
}

/** The value of a union of classes. Its plain forms are `{ case, value }`. */
export type Union<T, Plain, Init> = TypeValue<
  T,
  Plain,
  Init,
  { case: string; value: Json }
>;

/** The value of a oneof. */
export type Oneof<T, Plain, Init> = TypeValue<
  T,
  Plain,
  Init,
  { case: string } & { [key: string]: Json }
>;

/** The value of an alias of an array, map, set or tuple. */
export type Alias<T, Plain, Init> = TypeValue<T, Plain, Init, Json[]>;
