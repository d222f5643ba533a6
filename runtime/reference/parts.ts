// What shapes and types hold.

import type { Json } from "../marshaler.ts";
import { integerJSON, isInteger } from "./integers.ts";
import type {
  Field,
  NamedType,
  SequenceShape,
  Shape,
  Tagged,
  TaggedType,
} from "./layout.ts";
import { respell } from "./spelling.ts";

/** Whether a shape has a length. */
export function isSequence(shape: Shape): shape is SequenceShape {
  if (isInteger(shape)) return false;
  switch (shape.kind) {
    case "bytes":
    case "string":
    case "array":
    case "map":
    case "set":
      return true;
    case "bool":
    case "float32":
    case "float64":
    case "optional":
    case "tuple":
    case "named":
      return false;
  }
}

/** The shapes directly within a shape, with a map's key before its value. */
export function partsOf(shape: Shape): Shape[] {
  if (isInteger(shape)) return [];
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
    case "bool":
    case "float32":
    case "float64":
    case "bytes":
    case "string":
    case "named":
      return [];
  }
}

/** The named types that a shape holds directly. */
export function namesIn(shape: Shape): string[] {
  return shape.kind === "named"
    ? [shape.type]
    : partsOf(shape).flatMap(namesIn);
}

/** What a case holds, if anything. */
export function heldBy(type: TaggedType, each: Tagged): Shape | undefined {
  return type.kind === "union"
    ? { kind: "named", type: each.name }
    : each.holds;
}

/** The shapes directly within a type. */
export function shapesOf(type: NamedType): Shape[] {
  switch (type.kind) {
    case "struct":
      return type.fields;
    case "union":
    case "oneof":
    case "enum":
      return type.tags.flatMap((each) => heldBy(type, each) ?? []);
    case "alias":
      return [type.shape];
    case "external":
      return [];
  }
}

/** The named types that a type holds directly. */
export function namesUsedBy(type: NamedType): string[] {
  return shapesOf(type).flatMap(namesIn);
}

/** The fields that a value has. */
export function shownFields(fields: Field[]): Field[] {
  return fields.filter(({ hidden }) => !hidden);
}

/** The JSON form of the one value that a shape's `equals` allows, if it has one. */
export function requiredJSON(shape: Shape): Json | undefined {
  if (!("equals" in shape)) return undefined;
  if (isInteger(shape)) return integerJSON(shape.kind, shape.equals!);
  return shape.kind === "bool"
    ? shape.equals
    : respell(shape.equals!, shape.text);
}
