import type { Json } from "../marshaler.ts";
import { type Field, propertyOf, type Shape } from "../reference/layout.ts";
import { isSequence } from "../reference/parts.ts";
import { jsonLength } from "../reference/walker.ts";
import { codeOf, expectCode, expectSame } from "./expect.ts";
import { ofLength } from "./length_trials.ts";
import type { StructSubject, Subject } from "./subject.ts";
import type { Trial } from "./trial.ts";
import { trialsFor, typeTrials } from "./trials.ts";
import { valueOf } from "./values.ts";

/** A place in a valid value, and how to make each form with another value there. */
interface Place {
  name: string;
  shape: Shape;
  instance(part: unknown): unknown;
  object(part: unknown): unknown;
  json(part: Json): Json;
}

/** Puts invalid values in each field of a valid struct. */
export function checkBadFields(subject: StructSubject, json: Json): void {
  const { type, fields } = subject;
  const valid = json as Record<string, Json>;
  const value = type.fromJSON(json);
  const properties = Object.fromEntries(
    fields.map(propertyOf).map((key) => [key, Reflect.get(value, key)]),
  );
  for (const field of fields) {
    const property = propertyOf(field);
    checkTrials(subject, fieldTrials(subject, field, valid[field.name]!), {
      name: field.name,
      shape: field,
      instance(part) {
        Reflect.set(value, property, part);
        return value;
      },
      object: (part) => ({ ...properties, [property]: part }),
      json: (part) => ({ ...valid, [field.name]: part }),
    });
    Reflect.set(value, property, properties[property]);
  }
  checkKeys(subject, valid, properties);
}

/** Puts invalid values in the place of a valid oneof or alias, and of its parts. */
export function checkBadValue(subject: Subject, json: Json): void {
  const { catalog, name, shape } = subject;
  const same = <T>(part: T): T => part;
  checkTrials(subject, typeTrials(catalog, name, json), {
    name,
    shape,
    instance: same,
    object: same,
    json: same,
  });
}

/** Gives each trial to `marshal`, `fromObject` and `fromJSON`. */
function checkTrials(subject: Subject, trials: Trial[], place: Place): void {
  const { type, writers, catalog, generated } = subject;
  for (const trial of trials) {
    if (trial.recent && !type.fromObject) continue;
    const what = `with ${trial.what} for ${place.name}`;
    const check = (method: string, run: () => unknown): void => {
      const found = codeOf(run);
      // A value that keeps its rule may still hold junk, or break a tie.
      const isExcused = trial.code === undefined &&
        (trial.only === "marshal"
          ? found !== "ErrTooMany"
          : found === "ErrLengthMismatch" && catalog.tiedTo(place.shape));
      if (isExcused) return;
      expectSame(`${method} ${what}`, found, trial.code ?? "no error");
    };
    if (trial.only !== "fromJSON") {
      const invalid = valueOf(generated, place.shape, trial.json, "instance");
      const value = place.instance(invalid);
      check("marshal", () => writers.marshal(value));
      expectSame(
        `type of size() ${what}`,
        typeof writers.size(value),
        "number",
      );
      if (trial.only !== "marshal" && type.fromObject) {
        check("fromObject", () => type.fromObject!(place.object(invalid)));
      }
    }
    if (trial.only !== "marshal") {
      check("fromJSON", () => type.fromJSON(place.json(trial.json)));
    }
  }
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
  { type, fields, requiresFields }: StructSubject,
  valid: Record<string, Json>,
  properties: Record<string, unknown>,
): void {
  const expectRefused = (what: string, run: () => unknown): void =>
    expectCode(what, "ErrBadValue", run);
  expectRefused(
    "fromJSON with an unknown key",
    () => type.fromJSON({ ...valid, "no such key": 0 }),
  );
  for (const field of fields) {
    expectRefused(
      `fromJSON with no key ${field.name}`,
      () => type.fromJSON(without(valid, field.name)),
    );
    if (!requiresFields || field.kind === "optional") continue;
    expectRefused(
      `fromObject with no key ${propertyOf(field)}`,
      () => type.fromObject!(without(properties, propertyOf(field))),
    );
  }
}

function without(object: object, key: string): object {
  return Object.fromEntries(
    Object.entries(object).filter(([each]) => each !== key),
  );
}
