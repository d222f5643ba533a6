import type { Marshaler } from "../../marshaler.ts";
import type { Codec } from "../core/codec.ts";
import { marshal, marshalTo, size } from "../core/marshal.ts";
import { unmarshal } from "../core/unmarshal.ts";
import { type Case, unionOf } from "../convert/union.ts";
import type { Union } from "./members.ts";
import { copyIn, copyOut, typeCodec } from "./type_codec.ts";

/** What generated code says of a union: its functions, sizes and cases. */
export interface UnionDescription<T> extends Codec<T> {
  /** The fewest bytes that a value can take. */
  readonly minimumSize: number;
  /** The most bytes that a value can take. */
  readonly maximumSize: number;
  /** A function, since a case's class may be declared later. */
  readonly cases: () => Case[];
}

/** Makes the value of a generated union. */
export function defineUnion<T extends Marshaler, Plain, Init>(
  description: UnionDescription<T>,
): Union<T, Plain, Init> {
  const { name, cases, minimumSize, maximumSize } = description;
  const codec = typeCodec(description, unionOf(name, cases), maximumSize);
  const { convert } = codec;
  return {
    $codec: codec,
    minimumSize,
    maximumSize,
    size: (value) => size(codec, value),
    marshal: (value) => marshal(codec, value),
    marshalTo: (value, data, offset = 0) =>
      marshalTo(codec, value, data, offset),
    unmarshal: (data, options) => unmarshal(codec, data, options),
    fromJSON: (json) => copyIn(codec, convert.fromJSON, json),
    toJSON: (value) => copyOut(codec, convert.toJSON, value),
    fromObject: (object) => copyIn(codec, convert.fromObject, object),
    toObject: (value) => copyOut(codec, convert.toObject, value),
  };
}
