import {
  type Class,
  nearestClass,
  notCase,
  unknownName,
} from "../classes/tag.ts";
import { isPlainObject, type Step } from "../core/fault.ts";
import {
  type Conversion,
  type Convert,
  type Converter,
  converter,
  type Untyped,
} from "./converter.ts";
import { checkKeys, objectFromJSON } from "./json.ts";

/** One case of a union of classes. */
export type Case = [name: string, type: Class, converter: Converter];

const KEYS = ["case", "value"];

/** The converter of the union `name`. Its plain forms are `{ case, value }`. */
export function unionOf(name: string, listCases: () => Case[]): Converter {
  let cases: Case[] | undefined;
  const byClass = new WeakMap<object, Case>();
  let byName: Map<unknown, Case> | undefined;

  const caseOf = (value: Untyped, step: Step): Case => {
    const known = byClass.get(value?.constructor);
    if (known) return known;
    cases ??= listCases();
    const found = cases[nearestClass(value, cases.map(([, type]) => type))];
    if (!found) throw notCase(name, value, step);
    if (value.constructor === found[1]) byClass.set(found[1], found);
    return found;
  };
  const named = (chosen: unknown, step: Step): Converter => {
    byName ??= new Map((cases ??= listCases()).map((each) => [each[0], each]));
    const found = byName.get(chosen);
    if (!found) throw unknownName(name, chosen, step);
    return found[2];
  };
  const conversions: Record<Conversion, Convert> = {
    clone: (value, step, depth, pool) =>
      caseOf(value, step)[2].clone(value, step, depth, pool),
    toJSON(value, step, depth, pool) {
      const found = caseOf(value, step);
      return {
        case: found[0],
        value: found[2].toJSON(value, step, depth, pool),
      };
    },
    fromJSON(json, step, depth, pool) {
      objectFromJSON(json, KEYS, step);
      return named(json.case, step).fromJSON(json.value, step, depth, pool);
    },
    toObject(value, step, depth, pool) {
      const found = caseOf(value, step);
      const object = found[2].toObject(value, step, depth, pool);
      return { case: found[0], value: object };
    },
    fromObject(object, step, depth, pool) {
      if (!isPlainObject(object)) {
        return conversions.clone(object, step, depth, pool);
      }
      checkKeys(object, KEYS, step, name);
      const { value = {} } = object;
      return named(object.case, step).fromObject(value, step, depth, pool);
    },
  };
  return converter(
    (name) => conversions[name],
    (left, right, step, depth) => {
      const found = caseOf(left, step);
      return found === caseOf(right, step) &&
        found[2].equals(left, right, step, depth);
    },
  );
}
