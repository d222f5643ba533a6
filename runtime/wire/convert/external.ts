import type { Marshaler, MarshalerClass } from "../../marshaler.ts";
import {
  asExternal,
  callForeign,
  cloneExternal,
  equalExternals,
  externalFromJSON,
  externalToJSON,
} from "../classes/external.ts";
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
