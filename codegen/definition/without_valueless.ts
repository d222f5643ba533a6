// An enum with no variants has no value, and neither has what must hold one.

import { quote } from "../schema/diagnostic.ts";
import { type Declarations, keysIn } from "./declarations.ts";
import {
  type Declaration,
  type Origin,
  partsOf,
  type Type,
  UNIT,
} from "./definition.ts";

const CAUSE = "an enum with no variants";

/**
 * Leaves out the types and cases that have no value, with a warning. A collection
 * of such a type is always empty, and becomes `zeroLength`.
 */
export function withoutValueless(
  declarations: Declarations,
  zeroLength: Type,
): Declarations {
  const valueless = valuelessKeys(declarations);
  const lacks = (type: Type): boolean => hasNoValue(type, valueless);
  const pruned = (type: Type, origin: Origin): Type => {
    if ("item" in type && partsOf(type).some(lacks)) {
      if ("length" in type) return UNIT;
      origin.warn(`it is always empty, as it holds ${CAUSE}; it is read as 0`);
      return type.kind === "optional"
        ? { kind: "scalar", name: "uint8", equals: "0" }
        : zeroLength;
    }
    const prune = (part: Type): Type => pruned(part, origin);
    switch (type.kind) {
      case "optional":
      case "array":
        return { ...type, item: prune(type.item) };
      case "map":
        return { ...type, key: prune(type.key), item: prune(type.item) };
      case "tuple":
        return { ...type, items: type.items.map(prune) };
      case "struct":
        return { ...type, fields: type.fields.map(prunedMember) };
      case "oneof":
        return {
          ...type,
          cases: type.cases.flatMap((each) => {
            if (!each.type) return each;
            if (!lacks(each.type)) {
              return { ...each, type: pruned(each.type, each.origin) };
            }
            each.origin.warn(
              `the case ${quote(each.name)} is left out, as it holds ${CAUSE}`,
            );
            return [];
          }),
        };
      default:
        return type;
    }
  };
  const prunedMember = <Member extends { type: Type; origin: Origin }>(
    member: Member,
  ): Member => ({ ...member, type: pruned(member.type, member.origin) });

  const kept = new Map<string, Declaration>();
  for (const [key, each] of declarations) {
    if (!valueless.has(key)) kept.set(key, prunedMember(each));
    else {
      each.origin.warn(
        `${quote(each.name)} is left out, as it is or holds ${CAUSE}`,
      );
    }
  }
  return kept;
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
