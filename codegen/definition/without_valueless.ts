// An enum with no variants has no value, and neither has what must hold one.

import { quote } from "../schema/diagnostic.ts";
import { type Declarations, keysIn } from "./declarations.ts";
import {
  type Case,
  type Declaration,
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
  const valueless = valuelessKeys(declarations);
  const lacks = (type: Type): boolean => hasNoValue(type, valueless);
  const kept = new Map(declarations);
  for (const key of valueless) {
    const { name, origin } = declarations.get(key)!;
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

function valuelessKeys(declarations: Declarations): Set<string> {
  const users = new Map<string, Set<Declaration>>();
  for (const each of declarations.values()) {
    for (const key of keysIn(each.type, declarations)) {
      users.set(key, (users.get(key) ?? new Set<Declaration>()).add(each));
    }
  }
  const valueless = new Set<string>();
  // A set visits what is added to it meanwhile, and holds each type once.
  const pending = new Set(declarations.values());
  for (const each of pending) {
    pending.delete(each);
    if (valueless.has(each.key) || !hasNoValue(each.type, valueless)) continue;
    valueless.add(each.key);
    for (const user of users.get(each.key) ?? []) pending.add(user);
  }
  return valueless;
}

function hasNoValue(type: Type, valueless: ReadonlySet<string>): boolean {
  const lacks = (part: Type): boolean => hasNoValue(part, valueless);
  switch (type.kind) {
    case "named":
      return valueless.has(type.key);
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
