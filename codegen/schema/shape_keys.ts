// The keys that describe a shape, and those that mean nothing where they stand.

import type { Shape } from "../model/model.ts";
import { partsOf } from "../model/parts.ts";
import { quote } from "./diagnostic.ts";
import { KEYS, type SHAPE_KEYS, type STRUCTURE_TYPES } from "./keys.ts";
import type { Node } from "./node.ts";

export type ShapeKeys = Record<typeof SHAPE_KEYS[number], Node>;
type Structure = typeof STRUCTURE_TYPES[number];

/** The keys of a shape that is written as only a type's name, or as a mapping. */
export function keysOfType(node: Node): ShapeKeys {
  if (node.value instanceof Map) return node.mapping(KEYS.unnamed);
  const absent = KEYS.unnamed.map((key) => [key, node.get(key)]);
  return { ...Object.fromEntries(absent), value_type: node };
}

/** The names of the types that a shape's keys use, at any depth. */
export function namesIn({ value_type, key_type, tuple }: ShapeKeys): string[] {
  return [value_type, key_type, ...tuple.items()].flatMap((node) => {
    if (node.value instanceof Map) return namesIn(keysOfType(node));
    return typeof node.value === "string" ? node.value : [];
  });
}

/** Refuses the keys that belong to another `structure_type`. */
export function refuseStrayKeys(keys: ShapeKeys, structure: Structure): void {
  const { key_type, key_require, key_order, item_require, typed_array } = keys;
  for (const node of structure === "map" ? [] : [key_type, key_require]) {
    if (node.isNull) continue;
    node.error(
      `${quote(node.key)} is only for maps; ${
        structure === "set"
          ? "describe a set's items with `value_type` and `item_require`"
          : "remove it, or add `structure_type: map`"
      }`,
    );
  }
  if (structure !== "map" && structure !== "set" && !key_order.isNull) {
    key_order.error(
      "`key_order` goes beside `structure_type: map` or `set`; move it there, or remove it",
    );
  }
  const isScalar = structure === "scalar" || structure === "struct";
  if (isScalar && !item_require.isNull) {
    item_require.error(
      "`item_require` is only for arrays, maps and sets; use `require`, or add `structure_type: array`",
    );
  }
  if (structure !== "array" && typed_array.boolean()) {
    typed_array.error(
      "`typed_array` goes beside `structure_type: array`; move it there, or remove it",
    );
  }
}

/** Whether a byte order would change any part of `shape` that `isOwn` accepts. */
export function hasByteOrder(
  shape: Shape,
  isOwn: (part: Shape) => boolean,
): boolean {
  if (!isOwn(shape)) return false;
  return shape.kind === "float" ||
    ("encoding" in shape && shape.encoding.width > 1) ||
    ("flag" in shape && shape.flag.width > 1) ||
    ("length" in shape && /16|32/.test(shape.length.prefix)) ||
    partsOf(shape).some((part) => hasByteOrder(part, isOwn));
}
