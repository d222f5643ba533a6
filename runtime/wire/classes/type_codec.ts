// What generated structs and unions share, over their converters.

import type { Codec, Converter, Operation, TypeCodec } from "../core/codec.ts";
import { walkError } from "../core/fault.ts";
import { marshal } from "../core/marshal.ts";
import { unmarshalFrom } from "../core/unmarshal.ts";

/** Every codec gets the same properties, so that the engine sees one kind of object. */
export function typeCodec<T>(
  description: Codec<T>,
  convert: Converter,
): TypeCodec<T> {
  const { name, bound, size, write, read, holdsExternal, scratchLimit } =
    description;
  const codec: TypeCodec<T> = {
    name,
    bound,
    size,
    write,
    read,
    holdsExternal,
    scratchLimit,
    description,
    convert,
    unmarshalFrom: (data, offset, options) =>
      unmarshalFrom(codec, data, offset, options),
  };
  return codec;
}

/**
 * The body of `clone`, and of the methods for JSON and the object form. The
 * writer checks the rules of a new value, and explains a fault in an old one.
 */
export function convert<T, Result = T>(
  codec: TypeCodec<T>,
  value: unknown,
  operation: Operation,
): Result {
  const isNew = operation.startsWith("from");
  try {
    const result = codec.convert(value, operation, codec.name, 0);
    if (isNew) marshal(codec, result as T);
    return result as Result;
  } catch (error) {
    if (!isNew) marshal(codec, value as T);
    throw walkError(error, codec.name);
  }
}
