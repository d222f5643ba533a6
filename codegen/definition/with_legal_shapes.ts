// Shapes that other tools allow and a schema doesn't, each with one that has its bytes.

import { FEW_BYTES, MAX_FREE_VALUES } from "../schema/limits.ts";
import { type Declarations, figuresOf } from "./declarations.ts";
import { type Extent, partsOf, type Type, UNIT } from "./definition.ts";
import { rewriteTypes } from "./rewrite_types.ts";

/** A quarter of what one byte may stand for, which leaves room for what holds them. */
const MOST_FREE_VALUES = MAX_FREE_VALUES / FEW_BYTES / 4;

/**
 * Makes an array of length 0 the empty tuple, and puts a tuple between two
 * optionals. Limits items that take no bytes, since a count alone would make them.
 */
export function withLegalShapes(declarations: Declarations): Declarations {
  const optionals = figuresOf(declarations, isOptional);
  const freeCounts = figuresOf(declarations, freeValues);
  return rewriteTypes(declarations, (type, origin) => {
    const { length, maxLength } = type as Extent;
    if (length === 0n) return UNIT;
    if (type.kind === "optional" && isOptional(type.item, optionals)) {
      return { ...type, item: { kind: "tuple", items: [type.item] } };
    }
    const isCollection = type.kind === "array" || type.kind === "map";
    if (!isCollection || length || maxLength) return type;
    const perItem = freeValuesIn(type, freeCounts);
    if (perItem === Infinity) return type;
    const most = Math.max(1, Math.floor(MOST_FREE_VALUES / perItem));
    origin.warn(`its items take no bytes, so it may have at most ${most}`);
    return { ...type, maxLength: BigInt(most) };
  });
}

function isOptional(type: Type, known: ReadonlyMap<string, boolean>): boolean {
  return type.kind === "named"
    ? !!known.get(type.key)
    : type.kind === "optional";
}

/** How many values make up one that takes no bytes, or Infinity if it takes some. */
function freeValues(type: Type, known: ReadonlyMap<string, number>): number {
  const { length } = type as Extent;
  if (length === 0n) return 1;
  switch (type.kind) {
    case "named":
      return known.get(type.key) ?? Infinity;
    case "struct":
    case "tuple":
      return 1 + freeValuesIn(type, known);
    case "array":
      return 1 + Number(length ?? Infinity) * freeValuesIn(type, known);
    default:
      return Infinity;
  }
}

function freeValuesIn(type: Type, known: ReadonlyMap<string, number>): number {
  return partsOf(type).reduce((sum, part) => sum + freeValues(part, known), 0);
}
