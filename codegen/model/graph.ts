import * as reference from "@ranger/runtime/reference";
import type { NamedType, Shape, TypeId } from "./model.ts";
import { partsOf } from "./parts.ts";

/** The named types in a shape, at any depth. */
export function typesIn(shape: Shape): TypeId[] {
  return shape.kind === "named"
    ? [shape.type]
    : partsOf(shape).flatMap(typesIn);
}

export type FigureOf = reference.FigureOf<TypeId>;

/** Which types hold which. An alias holds types, but none holds it. */
export class TypeGraph extends reference.Graph<TypeId, NamedType> {
  constructor(
    types: readonly NamedType[],
    held: (type: NamedType) => TypeId[],
  ) {
    super(new Map(types.entries()), held);
  }
}
