import { type Class, notCase, unknownName } from "../classes/tag.ts";
import { isPlainObject, type Step } from "../core/fault.ts";
import { classIndexer } from "../unions/indexer.ts";
import {
  type Conversion,
  type Convert,
  type Converter,
  converter,
} from "./converter.ts";
import { checkKeys, objectFromJSON } from "./json.ts";

/** One case of a union of classes. */
export type Case = [name: string, type: Class, converter: Converter];

const KEYS = ["case", "value"];

/** The converter of the union `name`. Its plain forms are `{ case, value }`. */
export function unionOf(name: string, listCases: () => Case[]): Converter {
  let known: Case[] | undefined;
  const cases = (): Case[] => known ??= listCases();
  const indexOf = classIndexer(() => cases().map(([, type]) => type));
  let byName: Map<unknown, Converter> | undefined;

  const caseOf = (value: unknown, step: Step): Case => {
    const found = cases()[indexOf(value)];
    if (found) return found;
    throw notCase(name, value, step);
  };
  const named = (chosen: unknown, step: Step): Converter => {
    byName ??= new Map(cases().map(([name, , converter]) => [name, converter]));
    const found = byName.get(chosen);
    if (found) return found;
    throw unknownName(name, chosen, step);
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
