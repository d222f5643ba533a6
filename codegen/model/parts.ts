import type { NamedType, Shape } from "./model.ts";

/** The shapes that a shape holds directly. */
export function partsOf(shape: Shape): readonly Shape[] {
  switch (shape.kind) {
    case "array":
    case "optional":
      return [shape.item];
    case "map":
      return [shape.key, shape.item];
    case "set":
      return [shape.key];
    case "tuple":
      return shape.items;
    case "integer":
    case "bool":
    case "float":
    case "bytes":
    case "string":
    case "named":
      return [];
  }
}

/** How many arrays, maps, sets, tuples and optionals lie in each other. */
export function levelsOf(shape: Shape): number {
  return Math.max(0, ...partsOf(shape).map((part) => 1 + levelsOf(part)));
}

/** The shapes that a type has on the wire: its fields', its cases' or its own. */
export function shapesOf(type: NamedType): Shape[] {
  switch (type.kind) {
    case "struct":
      return type.fields.flatMap(({ onWire, shape }) => onWire ? shape : []);
    case "union":
      return type.cases.flatMap(({ shape }) => shape ?? []);
    case "alias":
      return [type.shape];
    case "enum":
    case "external":
      return [];
  }
}
