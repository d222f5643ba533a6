import { Fault } from "../core/fault.ts";
import { type Convert, type Converter, converter } from "./converter.ts";

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null;
}

/** The converter of an optional. It is absent as `null` in JSON, and else as either. */
export function optionalOf(item: Converter): Converter {
  const toJSON: Convert = (value, step, depth, pool) => {
    if (isAbsent(value)) return null;
    const json = item.toJSON(value, step, depth, pool);
    // Only an external class can give what `JSON.stringify` writes as null.
    if (typeof json === "number" ? Number.isFinite(json) : !isAbsent(json)) {
      return json;
    }
    const reason = `its JSON form is ${json}, which would come back as absent`;
    throw new Fault("ErrBadValue", reason, step);
  };
  return converter(
    (name) => {
      if (name === "toJSON") return toJSON;
      const convert = item[name];
      const absent = name === "fromJSON" ? null : undefined;
      return (value, step, depth, pool) =>
        value === null || value === absent
          ? undefined
          : convert(value, step, depth, pool);
    },
    (left, right, step, depth) => {
      if (isAbsent(left) && isAbsent(right)) return true;
      // Beside an absent value, the other is compared with itself for its type.
      return item.equals(left ?? right, right ?? left, step, depth) &&
        isAbsent(left) === isAbsent(right);
    },
    true,
  );
}
