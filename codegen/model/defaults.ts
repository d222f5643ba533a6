// The default value of each type: its union cases, its depth and its weight.

import { fillIn, greatest, smallest, sum, times } from "./figures.ts";
import type { FigureOf, TypeGraph } from "./graph.ts";
import type { NamedType, Shape, TypeId } from "./model.ts";
import { partsOf, repeatsOf, shapesOf, tiedShape } from "./parts.ts";
import { isLevel } from "./rules.ts";

export interface Defaults {
  /** The levels of recursive structs and oneofs, of any file. Infinity if there is no end. */
  readonly depth: FigureOf;
  /** The levels that count against the `max_depth` of the type's own file. */
  readonly depthInFile: FigureOf;
  /** About how many values and bytes are on the wire. */
  readonly weight: FigureOf;
  /** The same, with the fields that are off the wire. */
  readonly wholeWeight: FigureOf;
}

/** Fills in each union's `defaultIndex`, and measures the values that follow. */
export function defaultsOf(
  types: readonly NamedType[],
  wire: TypeGraph,
  all: TypeGraph,
): Defaults {
  const depth = (type: NamedType, of: FigureOf, index?: number): number =>
    Number(isLevel(type) && wire.isRecursive(type.id)) +
    greatest(heldByDefault(type, index).flatMap(alwaysIn).map(of));
  /** One depth for each case that could be the default. */
  const depthsInFile = (type: NamedType, of: FigureOf): number[] => {
    const inFile: FigureOf = (id) => types[id]!.file === type.file ? of(id) : 0;
    return type.kind === "union" && wire.isRecursive(type.id)
      ? type.cases.map((_, index) => depth(type, inFile, index))
      : [depth(type, inFile)];
  };
  const depthInFile = wire.least((type, of) =>
    smallest(depthsInFile(type, of))
  );
  for (const type of types) {
    if (type.kind !== "union") continue;
    const depths = depthsInFile(type, depthInFile);
    fillIn(type, { defaultIndex: depths.indexOf(smallest(depths)) });
  }
  return {
    depthInFile,
    depth: wire.least(depth),
    weight: wire.least((type, of) => weigh(type, heldByDefault(type), of)),
    wholeWeight: all.least((type, of) =>
      weigh(
        type,
        type.kind === "struct"
          ? type.fields.map(tiedShape)
          : heldByDefault(type),
        of,
      )
    ),
  };
}

/** The shapes on the wire in a type's default value, or in a union's case at `index`. */
function heldByDefault(type: NamedType, index?: number): Shape[] {
  if (type.kind !== "union") return shapesOf(type);
  const shape = type.cases[index ?? type.defaultIndex]?.shape;
  return shape ? [shape] : [];
}

/** The named types that a shape's default value holds. */
export function alwaysIn(shape: Shape): TypeId[] {
  if (shape.kind === "named") return [shape.type];
  return repeatsOf(shape).least > 0 ? partsOf(shape).flatMap(alwaysIn) : [];
}

function weigh(type: NamedType, held: Shape[], of: FigureOf): number {
  if (held.length === 0) return 1;
  return Number(isLevel(type)) + sum(held.map((shape) => weightOf(shape, of)));
}

/** About how many values and bytes a shape's default value has. */
export function weightOf(shape: Shape, of: FigureOf): number {
  if (shape.kind === "named") return of(shape.type);
  const { least } = repeatsOf(shape);
  if (shape.kind === "bytes" || shape.kind === "string") return 1 + least;
  const each = sum(partsOf(shape).map((part) => weightOf(part, of)));
  // A map's key counts only for the bytes that it must have.
  return 1 + times(least, shape.kind === "map" ? each - 1 : each);
}
