// The value that is exported under the name of a type that has no class.

import { type Converter, converter } from "../convert/converter.ts";
import { oneofOf, type OneofShape } from "../convert/oneof.ts";
import { type Case, unionOf } from "../convert/union.ts";
import { marshal, marshalTo, size } from "../core/marshal.ts";
import { unmarshal } from "../core/unmarshal.ts";
import type { Alias, Oneof, TypeValue, Union } from "./members.ts";
import {
  compare,
  copyIn,
  copyOut,
  type Description,
  typeCodec,
} from "./type_codec.ts";

/** Makes the value of a union of classes. `cases` is a function, as a class may be declared later. */
export function defineUnion<T, Plain, Init>(
  description: Description<T> & { readonly cases: () => Case[] },
): Union<T, Plain, Init> {
  return defineValue(description, unionOf(description.name, description.cases));
}

/** Makes the value of a oneof. */
export function defineOneof<T, Plain, Init>(
  description: Description<T> & OneofShape,
): Oneof<T, Plain, Init> {
  return defineValue(description, oneofOf(description));
}

/** Makes the value of an alias. `shape` is a function, as a class may be declared later. */
export function defineAlias<T, Plain, Init>(
  description: Description<T> & { readonly shape: () => Converter },
): Alias<T, Plain, Init> {
  let known: Converter | undefined;
  const shape = (): Converter => known ??= description.shape();
  return defineValue(
    description,
    converter(
      (name) => (...args) => shape()[name](...args),
      (...args) => shape().equals(...args),
    ),
  );
}

function defineValue<T, Plain, Init, JsonForm>(
  description: Description<T>,
  convert: Converter,
): TypeValue<T, Plain, Init, JsonForm> {
  const { minimumSize, maximumSize } = description;
  const codec = typeCodec(description, convert);
  return {
    $codec: codec,
    minimumSize,
    maximumSize,
    size: (value) => size(codec, value),
    marshal: (value) => marshal(codec, value),
    marshalTo: (value, data, offset = 0) =>
      marshalTo(codec, value, data, offset),
    unmarshal: (data, options) => unmarshal(codec, data, options),
    equals: (left, right) => compare(codec, left, right),
    clone: (value) => copyOut(codec, convert.clone, value),
    fromJSON: (json) => copyIn(codec, convert.fromJSON, json),
    toJSON: (value) => copyOut(codec, convert.toJSON, value),
    fromObject: (object) => copyIn(codec, convert.fromObject, object),
    toObject: (value) => copyOut(codec, convert.toObject, value),
  };
}
