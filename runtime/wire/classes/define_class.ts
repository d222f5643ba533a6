import type { UnmarshalOptions } from "../../marshaler.ts";
import type { TypeCodec } from "../core/codec.ts";
import { walkError } from "../core/fault.ts";
import { marshal, marshalTo, size } from "../core/marshal.ts";
import { unmarshal, unmarshalFrom } from "../core/unmarshal.ts";
import type { Untyped } from "../convert/converter.ts";
import { structOf, type StructShape } from "../convert/struct.ts";
import { assign } from "./assign.ts";
import { asSubclass } from "./subclass.ts";
import {
  compare,
  copyIn,
  copyOut,
  type Description,
  typeCodec,
} from "./type_codec.ts";

/** What generated code says of a struct: its functions, and its properties. */
export interface StructDescription<T> extends Description<T>, StructShape<T> {
  /** Given if it has fields off the wire, or holds a struct that has. */
  readonly keep?: (previous: T, value: T) => void;
}

/** Gives a generated class its statics and methods, and returns its codec. */
export function defineClass<T extends object>(
  description: StructDescription<T>,
): TypeCodec<T> {
  const { type, minimumSize, maximumSize } = description;
  const codec = typeCodec(description, structOf(description));
  const { name, convert } = codec;

  /** Runs after the last check, so that a failure leaves the receiver as it was. */
  const take = (target: T, value: T): void => {
    try {
      description.keep?.(target, value);
      assign(target, value, name);
    } catch (error) {
      throw walkError(error, name);
    }
  };

  Object.assign(type, { minimumSize, maximumSize });
  addMembers(type, {
    unmarshal(this: unknown, data: Uint8Array, options?: UnmarshalOptions): T {
      const value = unmarshal(codec, data, options);
      return this === type ? value : asSubclass(type, this, value);
    },
    fromJSON(this: unknown, json: unknown): T {
      return asSubclass(type, this, copyIn(codec, convert.fromJSON, json));
    },
    fromObject(this: unknown, object: unknown): T {
      return asSubclass(type, this, copyIn(codec, convert.fromObject, object));
    },
    toObject: (value: T): unknown => copyOut(codec, convert.toObject, value),
  });
  addMembers(type.prototype, {
    // Without this mark, Immer would change an instance in place.
    [Symbol.for("immer-draftable")]: true,
    size(this: T): number {
      return size(codec, this);
    },
    marshal(this: T): Uint8Array {
      return marshal(codec, this);
    },
    marshalTo(this: T, data: Uint8Array, offset = 0): number {
      return marshalTo(codec, this, data, offset);
    },
    unmarshal(this: T, data: Uint8Array, options?: UnmarshalOptions): T {
      take(this, unmarshal(codec, data, options));
      return this;
    },
    unmarshalFrom(
      this: T,
      data: Uint8Array,
      offset = 0,
      options?: UnmarshalOptions,
    ): number {
      const { value, size } = unmarshalFrom(codec, data, offset, options);
      take(this, value);
      return size;
    },
    equals(this: T, other: T): boolean {
      try {
        if (!(other instanceof type)) return false;
      } catch (error) {
        throw walkError(error, name);
      }
      return compare(codec, this, other);
    },
    clone(this: T): T {
      return copyOut(codec, convert.clone, this);
    },
    toJSON(this: T): unknown {
      return copyOut(codec, convert.toJSON, this);
    },
  });
  return codec;
}

/** Adds members as a class body would, so that `for…in` passes over them. */
function addMembers(target: object, members: Untyped): void {
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(target, key, {
      value: members[key],
      writable: true,
      configurable: true,
    });
  }
}
