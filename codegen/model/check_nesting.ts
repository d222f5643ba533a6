import type { NamedType, Shape } from "./model.ts";
import { allShapesOf, levelsOf, partsOf } from "./parts.ts";
import { MAX_EMBEDDING, MAX_TYPE_NESTING } from "../schema/limits.ts";
import type { Analysis } from "./analysis.ts";
import { greatest } from "./figures.ts";
import { type FigureOf, TypeGraph, typesIn } from "./graph.ts";

/** Refuses types so deep that code which walks them could overflow the stack. */
export function checkNesting(analysis: Analysis): void {
  const { types, all } = analysis;
  checkHeights(analysis, all, MAX_TYPE_NESTING, "types", (type, of) => {
    if (type.kind === "alias") return greatest(all.held(type.id).map(of));
    return greatest(
      allShapesOf(type).map((shape) =>
        extraLevels(shape) + greatest(typesIn(shape).map(of))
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
    ({ id }, of) => greatest(embedded.held(id).map(of)),
  );
}

/** The levels past what one field's keys can say, each of which costs as a type does. */
function extraLevels(shape: Shape): number {
  const inAliases = (part: Shape): number =>
    part.alias === undefined
      ? greatest(partsOf(part).map(inAliases))
      : levelsOf(part);
  // An optional collection is two levels.
  return Math.max(inAliases(shape), levelsOf(shape) - 2);
}

function checkHeights(
  analysis: Analysis,
  graph: TypeGraph,
  limit: number,
  what: string,
  levelsBelow: (type: NamedType, of: FigureOf) => number,
): void {
  const height = graph.most((type, of) => 1 + levelsBelow(type, of));
  analysis.reportCauses(
    graph,
    ({ id, kind }) =>
      height(id) > limit && kind !== "alias" &&
      `${what} nest past the limit of ${limit} levels; flatten some`,
  );
}
