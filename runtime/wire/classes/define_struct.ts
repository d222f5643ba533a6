import type { UnmarshalOptions } from "../../marshaler.ts";
import { equalBytes } from "../bytes/bytes.ts";
import type { Codec, TypeCodec } from "../core/codec.ts";
import { structOf, type StructShape } from "../convert/struct.ts";
import { failure } from "../core/fault.ts";
import { marshal, marshalTo, size } from "../core/marshal.ts";
import { asSubclass, type StructClass } from "./subclass.ts";
import { convert, typeCodec } from "./type_codec.ts";
import { unmarshal, unmarshalFrom } from "../core/unmarshal.ts";

/** What generated code says of a struct: its functions, and its properties. */
export interface StructDescription<T> extends Codec<T>, StructShape {
  /** Given if it has fields off the wire, or holds a struct that has. */
  readonly keep?: (previous: T, value: T) => void;
}

/** Gives a generated class its methods, and returns its codec. */
export function defineStruct<T extends object>(
  type: StructClass<T>,
  description: StructDescription<T>,
): TypeCodec<T> {
  const codec = typeCodec(description, structOf(type, description));

  /** Runs after the last check, so that a failure leaves the receiver as it was. */
  const assign = (target: T, value: T): void => {
    description.keep?.(target, value);
    try {
      Object.assign(target, value);
    } catch {
      throw failure(
        "ErrBadValue",
        "cannot decode into a frozen value",
        codec.name,
      );
    }
  };
  const jsonText = (value: T): string =>
    JSON.stringify(convert(codec, value, "toJSON"));

  addMethods(type, {
    unmarshal(this: unknown, data: Uint8Array, options?: UnmarshalOptions): T {
      const value = unmarshal(codec, data, options);
      return this === type ? value : asSubclass(type, this, value);
    },
    fromJSON(this: unknown, json: unknown): T {
      return asSubclass(type, this, convert(codec, json, "fromJSON"));
    },
    fromObject(this: unknown, object: unknown): T {
      return asSubclass(type, this, convert(codec, object, "fromObject"));
    },
    toObject: (value: T): unknown => convert(codec, value, "toObject"),
  });
  addMethods(type.prototype, {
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
      assign(this, unmarshal(codec, data, options));
      return this;
    },
    unmarshalFrom(
      this: T,
      data: Uint8Array,
      offset = 0,
      options?: UnmarshalOptions,
    ): number {
      const { value, size } = unmarshalFrom(codec, data, offset, options);
      assign(this, value);
      return size;
    },
    equals(this: T, other: T): boolean {
      try {
        return other instanceof type &&
          equalBytes(marshal(codec, this), marshal(codec, other));
      } catch {
        // A value that is only over a limit has no bytes, but has a JSON form.
        return jsonText(this) === jsonText(other);
      }
    },
    clone(this: T): T {
      return convert(codec, this, "clone");
    },
    toJSON(this: T): unknown {
      return convert(codec, this, "toJSON");
    },
  });
  return codec;
}

/** Adds methods as a class body would, so that `for…in` passes over them. */
function addMethods(target: object, methods: object): void {
  for (const [key, value] of Object.entries(methods)) {
    Object.defineProperty(target, key, {
      value,
      writable: true,
      configurable: true,
    });
  }
}
