// What generated classes and the values of other types share, over their converters.

import { newPool } from "../bytes/byte_pool.ts";
import type { Codec, TypeCodec } from "../core/codec.ts";
import { walkError } from "../core/fault.ts";
import { marshal } from "../core/marshal.ts";
import { unmarshalFrom } from "../core/unmarshal.ts";
import type { Convert, Converter, Untyped } from "../convert/converter.ts";

/** What generated code says of each type that it exports a value for. */
export interface Description<T> extends Codec<T> {
  /** The fewest bytes that a value can take. */
  readonly minimumSize: number;
  /** The most bytes that a value can take. */
  readonly maximumSize: number;
}

/** Every codec gets the same properties, so that the engine sees one kind of object. */
export function typeCodec<T>(
  description: Description<T>,
  convert: Converter,
): TypeCodec<T> {
  const { name, bound, size, write, read, holdsExternal } = description;
  const codec: TypeCodec<T> = {
    name,
    bound: bound ?? size,
    size,
    write,
    read,
    holdsExternal,
    maximumSize: description.maximumSize,
    description,
    convert,
    unmarshalFrom: (data, offset, options) =>
      unmarshalFrom(codec, data, offset, options),
  };
  return codec;
}

/** Converters check types alone, so the writer says what is wrong with `values`. */
export function explain<T>(
  codec: Codec<T>,
  error: unknown,
  ...values: T[]
): unknown {
  for (const value of values) marshal(codec, value);
  return walkError(error, codec.name);
}

/** The body of `clone`, `toJSON` and `toObject`. */
export function copyOut<T>(
  codec: Codec<T>,
  convert: Convert,
  value: T,
): Untyped {
  try {
    return convert(value, codec.name, 0, newPool(codec.maximumSize));
  } catch (error) {
    throw explain(codec, error, value);
  }
}

/** The body of `fromJSON` and `fromObject`. The writer checks the rules. */
export function copyIn<T>(
  codec: Codec<T>,
  convert: Convert,
  input: unknown,
): T {
  try {
    const value = convert(input, codec.name, 0, newPool(codec.maximumSize));
    marshal(codec, value as T);
    return value as T;
  } catch (error) {
    throw walkError(error, codec.name);
  }
}

/** The body of `equals`. */
export function compare<T>(codec: TypeCodec<T>, left: T, right: T): boolean {
  try {
    return codec.convert.equals(left, right, codec.name, 0);
  } catch (error) {
    throw explain(codec, error, left, right);
  }
}
