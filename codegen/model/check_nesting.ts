import type { NamedType, Shape } from "./model.ts";
import { levelsOf, partsOf } from "./parts.ts";
import { MAX_EMBEDDING, MAX_TYPE_NESTING } from "../schema/limits.ts";
import type { Analysis } from "./analysis.ts";
import { greatest } from "./figures.ts";
import { type FigureOf, TypeGraph, typesIn } from "./graph.ts";

/** Refuses types so deep that code which walks them could overflow the stack. */
export function checkNesting(analysis: Analysis): void {
  const { types, all } = analysis;
  checkHeights(analysis, all, MAX_TYPE_NESTING, "types", (type, of) => {
    if (type.kind !== "struct") return greatest(all.held[type.id]!.map(of));
    return greatest(
      type.fields.map(({ shape }) =>
        aliasedLevels(shape) + greatest(typesIn(shape).map(of))
      ),
    );
  });
  const embedded = new TypeGraph(
    types,
    (type) =>
      type.kind === "struct"
        ? type.fields.flatMap((field) =>
          field.embedded ? typesIn(field.shape) : []
        )
        : [],
  );
  checkHeights(
    analysis,
    embedded,
    MAX_EMBEDDING,
    "embedded structs",
    ({ id }, of) => greatest(embedded.held[id]!.map(of)),
  );
}

/** The levels that a field takes from aliases, each of which costs as a type does. */
function aliasedLevels(shape: Shape): number {
  return shape.alias === undefined
    ? greatest(partsOf(shape).map(aliasedLevels))
    : levelsOf(shape);
}

function checkHeights(
  analysis: Analysis,
  graph: TypeGraph,
  limit: number,
  what: string,
  levelsBelow: (type: NamedType, of: FigureOf) => number,
): void {
  const { types } = analysis;
  const heights = types.map(() => 0);
  for (const group of graph.groups) {
    const below = greatest(
      group.map((id) => levelsBelow(types[id]!, (held) => heights[held]!)),
    );
    for (const id of group) heights[id] = below + 1;
  }
  analysis.reportCauses(
    graph,
    ({ id, kind }) =>
      heights[id]! > limit && kind !== "alias" &&
      `${what} nest past the limit of ${limit} levels; flatten some`,
  );
}
