import type { Shape } from "./model.ts";

/** The shapes that a shape holds directly. */
export function partsOf(shape: Shape): Shape[] {
  switch (shape.kind) {
    case "array":
    case "optional":
      return [shape.item];
    case "map":
      return [shape.key, shape.item];
    case "set":
      return [shape.key];
    case "integer":
    case "bool":
    case "float":
    case "bytes":
    case "string":
    case "named":
      return [];
  }
}

/** How many arrays, maps, sets and optionals lie in each other. */
export function levelsOf(shape: Shape): number {
  return Math.max(0, ...partsOf(shape).map((part) => 1 + levelsOf(part)));
}
