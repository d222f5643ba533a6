import type { Json, Marshaler, MarshalerClass } from "../../marshaler.ts";
import { equalBytes } from "../bytes/bytes.ts";
import { bytesFromJSON, bytesToJSON } from "../bytes/hex.ts";
import { callForeign } from "../classes/external.ts";
import { nameOf, unmarshalWhole } from "../core/any_type.ts";
import { notInstance, type Step } from "../core/fault.ts";
import { copyBytes } from "./bytes.ts";
import {
  type Conversion,
  type Convert,
  type Converter,
  converter,
} from "./converter.ts";
import { checkPresent } from "./json.ts";

/** The statics of a class that has an object form of its own. */
interface ObjectForm {
  toObject?(value: unknown): unknown;
  fromObject?(object: unknown): unknown;
}

/** The converter of an external class. Its object form is its own, or else its bytes. */
export function externalOf<T extends Marshaler>(
  type: MarshalerClass<T>,
): Converter {
  const statics = type as ObjectForm;
  const hasObjectForm = typeof statics.toObject === "function" &&
    typeof statics.fromObject === "function";
  const check = (value: unknown, step: Step): T => {
    if (value instanceof type) return value;
    throw notInstance(nameOf(type), value, step);
  };
  const conversions: Record<Conversion, Convert> = {
    clone: (value, step) => cloneExternal(check(value, step), type, step),
    toJSON: (value, step) => externalToJSON(check(value, step), type, step),
    fromJSON: (json, step) =>
      externalFromJSON(checkPresent(json, step), type, step),
    toObject(value, step) {
      check(value, step);
      return callForeign(
        () =>
          hasObjectForm
            ? statics.toObject!(value)
            : new Uint8Array(value.marshal()),
        step,
      );
    },
    fromObject(object, step) {
      if (object instanceof type) return cloneExternal(object, type, step);
      if (hasObjectForm) {
        return callForeign(
          () => asExternal(statics.fromObject!(object), type),
          step,
        );
      }
      const bytes = copyBytes(object, step);
      return callForeign(() => unmarshalWhole(type, bytes, {}), step);
    },
  };
  return converter(
    (name) => conversions[name],
    (left, right, step) =>
      equalExternals(check(left, step), check(right, step), step),
  );
}

/** Copies an external value with its `clone`, or else through its bytes. */
export function cloneExternal<T extends Marshaler>(
  value: T & { clone?: unknown },
  type: MarshalerClass<T>,
  step: Step = "",
): T {
  return callForeign(() => {
    const copy = typeof value.clone === "function" && value.clone();
    return copy instanceof type
      ? copy
      : unmarshalWhole(type, value.marshal(), {});
  }, step);
}

/** Whether two external values have the same bytes. */
export function equalExternals(
  left: Marshaler,
  right: Marshaler,
  step: Step = "",
): boolean {
  // The class may marshal into one buffer that it reuses.
  return callForeign(
    () => equalBytes(new Uint8Array(left.marshal()), right.marshal()),
    step,
  );
}

/**
 * What a static of `type` made, as an instance of `type`. An inherited static
 * may make the parent class, which in a union is another case.
 */
function asExternal<T extends Marshaler>(
  made: unknown,
  type: MarshalerClass<T>,
): unknown {
  const isOfParent = Object(made) === made &&
    Object.prototype.isPrototypeOf.call(
      Object.getPrototypeOf(made),
      type.prototype,
    );
  const parent = made as Partial<Marshaler>;
  return isOfParent && typeof parent.marshal === "function"
    ? unmarshalWhole(type, parent.marshal(), {})
    : made;
}

interface JsonClass<T> {
  fromJSON(json: unknown): T;
  prototype: { toJSON(): Json };
}

function hasJSON<T extends Marshaler>(
  type: MarshalerClass<T>,
): type is MarshalerClass<T> & JsonClass<T> {
  const { fromJSON, prototype } = type as Partial<JsonClass<T>>;
  return typeof fromJSON === "function" &&
    typeof prototype?.toJSON === "function";
}

/** The class's own JSON form if it can read that back, or else hex. */
export function externalToJSON<T extends Marshaler>(
  value: T,
  type: MarshalerClass<T>,
  step: Step = "",
): Json {
  return callForeign(
    () =>
      hasJSON(type)
        ? type.prototype.toJSON.call(value)
        : bytesToJSON(value.marshal()),
    step,
  );
}

/** The inverse of {@linkcode externalToJSON}. */
export function externalFromJSON<T extends Marshaler>(
  json: unknown,
  type: MarshalerClass<T>,
  step: Step,
): T {
  if (hasJSON(type)) {
    return callForeign(() => asExternal(type.fromJSON(json), type) as T, step);
  }
  const bytes = bytesFromJSON(json, step);
  return callForeign(() => unmarshalWhole(type, bytes, {}), step);
}
