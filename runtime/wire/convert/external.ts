import type { Marshaler, MarshalerClass } from "../../marshaler.ts";
import { nameOf, unmarshalWhole } from "../core/any_type.ts";
import type { Converter } from "../core/codec.ts";
import {
  asExternal,
  callForeign,
  cloneExternal,
  externalFromJSON,
  externalToJSON,
} from "../classes/external.ts";
import { notInstance } from "../core/fault.ts";
import { countBytes } from "../bytes/typed_length.ts";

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
  return (value, operation, step) => {
    if (operation === "fromJSON") return externalFromJSON(value, type, step);
    if (value instanceof type) {
      if (operation === "toJSON") return externalToJSON(value, type, step);
      if (operation !== "toObject") return cloneExternal(value, type, step);
      return callForeign(
        () =>
          hasObjectForm
            ? statics.toObject!(value)
            : new Uint8Array(value.marshal()),
        step,
      );
    }
    if (operation !== "fromObject") {
      throw notInstance(nameOf(type), value, step);
    }
    if (hasObjectForm) {
      return callForeign(
        () => asExternal(statics.fromObject!(value), type),
        step,
      );
    }
    countBytes(value as Uint8Array, step);
    return callForeign(
      () => unmarshalWhole(type, new Uint8Array(value as Uint8Array), {}),
      step,
    );
  };
}
