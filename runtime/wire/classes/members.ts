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

/** The value of the union `T`, whose object form is `Plain`. */
export interface Union<T extends Marshaler, Plain, Init> extends UnionType<T> {
  /** For generated code and the runtime. Not for programs to use. */
  readonly $codec: TypeCodec<T>;
  /** Makes a case from `{ "case": …, "value": … }`, and checks every rule. */
  fromJSON(json: unknown): T;
  /** Returns the JSON form: `{ "case": …, "value": … }`. */
  toJSON(value: T): { case: string; value: Json };
  /** Makes a case from `{ case, value }`, fills what is left out, and checks every rule. */
  fromObject(object: Init): T;
  /** Returns a deep copy as `{ case, value }`, which survives `structuredClone`. */
  toObject(value: T): Plain;
}
