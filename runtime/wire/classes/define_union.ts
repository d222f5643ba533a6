import type { Marshaler } from "../../marshaler.ts";
import type { Codec, Converter, Operation } from "../core/codec.ts";
import { isPlainObject, type Step } from "../core/fault.ts";
import { checkKeys, objectFromJSON } from "../convert/json.ts";
import { marshal, marshalTo, size } from "../core/marshal.ts";
import type { Union } from "./members.ts";
import { type Class, nearestClass, notCase, unknownName } from "./tag.ts";
import { convert, typeCodec } from "./type_codec.ts";
import { unmarshal } from "../core/unmarshal.ts";

/** One case of a union. */
export type Case = [name: string, type: Class, convert: Converter];

/** What generated code says of a union: its functions, sizes and cases. */
export interface UnionDescription<T> extends Codec<T> {
  /** The fewest bytes that a value can take. */
  readonly minimumSize: number;
  /** The most bytes that a value can take. */
  readonly maximumSize: number;
  /** A function, since a case's class may be declared later. */
  readonly cases: () => Case[];
}

const KEYS = ["case", "value"];

/** Makes the value of a generated union. */
export function defineUnion<T extends Marshaler, Plain, Init>(
  description: UnionDescription<T>,
): Union<T, Plain, Init> {
  const codec = typeCodec(description, unionOf(description));
  return {
    $codec: codec,
    minimumSize: description.minimumSize,
    maximumSize: description.maximumSize,
    size: (value) => size(codec, value),
    marshal: (value) => marshal(codec, value),
    marshalTo: (value, data, offset = 0) =>
      marshalTo(codec, value, data, offset),
    unmarshal: (data, options) => unmarshal(codec, data, options),
    fromJSON: (json) => convert(codec, json, "fromJSON"),
    toJSON: (value) => convert(codec, value, "toJSON"),
    fromObject: (object) => convert(codec, object, "fromObject"),
    toObject: (value) => convert(codec, value, "toObject"),
  };
}

function unionOf<T>(description: UnionDescription<T>): Converter {
  const { name } = description;
  let cases: Case[] | undefined;
  let classes: Class[] | undefined;
  /** The case that `value` is or names, and the value to convert. */
  const open = (
    value: unknown,
    operation: Operation,
    step: Step,
  ): { found: Case; held: unknown } => {
    cases ??= description.cases();
    classes ??= cases.map(([, type]) => type);
    const isJSON = operation === "fromJSON";
    if (!isJSON && !(operation === "fromObject" && isPlainObject(value))) {
      const found = cases[nearestClass(value, classes)];
      if (!found) throw notCase(name, value, step);
      return { found, held: value };
    }
    if (isJSON) objectFromJSON(value, KEYS, step);
    else checkKeys(value, KEYS, step, name);
    const { case: chosen, value: held = {} } = value as {
      case: unknown;
      value: unknown;
    };
    const found = cases.find(([name]) => name === chosen);
    if (!found) throw unknownName(name, chosen, step);
    return { found, held };
  };
  return (value, operation, step, depth) => {
    const { found, held } = open(value, operation, step);
    const converted = found[2](held, operation, step, depth);
    return operation === "toJSON" || operation === "toObject"
      ? { case: found[0], value: converted }
      : converted;
  };
}
