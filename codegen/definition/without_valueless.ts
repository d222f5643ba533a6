// An enum with no variants has no value, and neither has what must hold one.

import type { FigureOf } from "@ranger/runtime/reference";
import { quote } from "../schema/diagnostic.ts";
import { type Declarations, graphOf } from "./declarations.ts";
import {
  type Case,
  partsOf,
  type ScalarName,
  type Type,
  UNIT,
} from "./definition.ts";
import { rewriteTypes } from "./rewrite_types.ts";

const CAUSE = "an enum with no variants";

/**
 * Leaves out the types and cases that have no value, with a warning. A collection
 * of such a type is always empty, so it becomes a `count` that must be 0.
 */
export function withoutValueless(
  declarations: Declarations,
  count: ScalarName,
): Declarations {
  // A type has values unless it is found to have 0.
  const values = graphOf(declarations).least(({ type }, of) =>
    hasNoValue(type, of) ? 0 : Infinity
  );
  const lacks = (type: Type): boolean => hasNoValue(type, values);
  const kept = new Map(declarations);
  for (const { key, name, origin } of declarations.values()) {
    if (values(key) > 0) continue;
    origin.warn(`${quote(name)} is left out, as it is or holds ${CAUSE}`);
    kept.delete(key);
  }
  const isKept = ({ name, origin, type }: Case): boolean => {
    if (!type || !lacks(type)) return true;
    origin.warn(`the case ${quote(name)} is left out, as it holds ${CAUSE}`);
    return false;
  };
  return rewriteTypes(kept, (type, origin) => {
    if (type.kind === "oneof") {
      return { ...type, cases: type.cases.filter(isKept) };
    }
    if (!partsOf(type).some(lacks)) return type;
    if ("length" in type) return UNIT;
    origin.warn(`it is always empty, as it holds ${CAUSE}; it is read as 0`);
    const name = type.kind === "optional" ? "uint8" : count;
    return { kind: "scalar", name, equals: "0" };
  });
}

function hasNoValue(type: Type, values: FigureOf<string>): boolean {
  const lacks = (part: Type): boolean => hasNoValue(part, values);
  switch (type.kind) {
    case "named":
      return values(type.key) === 0;
    case "array":
      return !!type.length && lacks(type.item);
    case "tuple":
    case "struct":
      return partsOf(type).some(lacks);
    case "enum":
    case "oneof":
      return type.cases.every((each) => !!each.type && lacks(each.type));
    default:
      return false;
  }
}
