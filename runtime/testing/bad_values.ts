import type { Json } from "../marshaler.ts";
import { type Field, propertyOf } from "../reference/layout.ts";
import { isSequence } from "../reference/parts.ts";
import { jsonLength } from "../reference/walker.ts";
import { codeOf, expectSame } from "./expect.ts";
import type { StructSubject } from "./subject.ts";
import { ofLength, type Trial, trialsFor } from "./trials.ts";
import { valueOf } from "./values.ts";

/**
 * Puts invalid values in each field of a valid one, for `marshal`, `fromJSON`
 * and `fromObject` to refuse.
 */
export function checkBadValues(subject: StructSubject, json: Json): void {
  const { type, catalog, generated, fields } = subject;
  const valid = json as Record<string, Json>;
  const value = type.fromJSON(json);
  const properties = Object.fromEntries(
    fields.map(propertyOf).map((key) => [key, Reflect.get(value, key)]),
  );
  for (const field of fields) {
    const property = propertyOf(field);
    for (const trial of fieldTrials(subject, field, valid[field.name]!)) {
      if (trial.recent && !type.fromObject) continue;
      const what = `with ${trial.what} for ${field.name}`;
      const check = (method: string, run: () => unknown): void => {
        const found = codeOf(run);
        // A value that keeps its rule may still hold junk, or break a tie.
        const isExcused = trial.code === undefined &&
          (trial.only === "marshal"
            ? found !== "ErrTooMany"
            : found === "ErrLengthMismatch" && catalog.tiedTo(field));
        if (isExcused) return;
        expectSame(`${method} ${what}`, found, trial.code ?? "no error");
      };
      if (trial.only !== "fromJSON") {
        const invalid = valueOf(generated, field, trial.json, "instance");
        Reflect.set(value, property, invalid);
        check("marshal", () => value.marshal());
        expectSame(`type of size() ${what}`, typeof value.size(), "number");
        Reflect.set(value, property, properties[property]);
        if (trial.only !== "marshal" && type.fromObject) {
          const object = { ...properties, [property]: invalid };
          check("fromObject", () => type.fromObject!(object));
        }
      }
      if (trial.only !== "marshal") {
        check(
          "fromJSON",
          () => type.fromJSON({ ...valid, [field.name]: trial.json }),
        );
      }
    }
  }
  checkKeys(subject, valid);
}

function fieldTrials(
  { catalog }: StructSubject,
  field: Field,
  valid: Json,
): Trial[] {
  const trials = trialsFor(catalog, field, valid);
  if (catalog.tiedTo(field) && isSequence(field) && jsonLength(field, valid)) {
    trials.push({
      what: "a length of 0",
      code: "ErrLengthMismatch",
      ...ofLength(catalog, field, valid, 0),
    });
  }
  return trials;
}

function checkKeys(
  { type, fields }: StructSubject,
  valid: Record<string, Json>,
): void {
  const expectRefused = (what: string, json: Json): void => {
    const found = codeOf(() => type.fromJSON(json));
    expectSame(`fromJSON with ${what}`, found, "ErrBadValue");
  };
  expectRefused("an unknown key", { ...valid, "no such key": 0 });
  for (const { name } of fields) {
    const others = Object.entries(valid).filter(([key]) => key !== name);
    expectRefused(`no key ${name}`, Object.fromEntries(others));
  }
}
