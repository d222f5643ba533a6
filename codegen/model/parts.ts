import type { Field, NamedType, Range, Shape } from "./model.ts";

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

/** How many times a valid value holds its parts, one after another. */
export function repeatsOf(shape: Shape): Range {
  if ("length" in shape) return shape.length.range;
  return { least: shape.kind === "optional" ? 0 : 1, most: 1 };
}

/** How many arrays, maps, sets, tuples and optionals lie in each other. */
export function levelsOf(shape: Shape): number {
  return Math.max(0, ...partsOf(shape).map((part) => 1 + levelsOf(part)));
}

/** A field's shape, with only the lengths that its tie allows. */
export function tiedShape({ shape, tie }: Pick<Field, "shape" | "tie">): Shape {
  return tie && "length" in shape
    ? { ...shape, length: { ...shape.length, range: tie.range } }
    : shape;
}

/** The shapes that a type has on the wire: its fields', its cases' or its own. */
export function shapesOf(type: NamedType): Shape[] {
  switch (type.kind) {
    case "struct":
      return type.fields.filter(({ onWire }) => onWire).map(tiedShape);
    case "union":
      return type.cases.flatMap(({ shape }) => shape ?? []);
    case "alias":
      return [type.shape];
    case "enum":
    case "external":
      return [];
  }
}

/** The shapes of a type, with those of fields that are off the wire. */
export function allShapesOf(type: NamedType): Shape[] {
  return type.kind === "struct"
    ? type.fields.map(({ shape }) => shape)
    : shapesOf(type);
}
