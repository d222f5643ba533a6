// In a union with no tag, no two cases have the same bytes. So if a new case
// reads an old one's bytes, it is the case that they choose.

import type { Shape } from "../model/model.ts";
import { groupBy } from "./group_by.ts";
import type { Place } from "./place.ts";
import { fieldsOf, type Side } from "./side.ts";

/** Gives each old case its namesake, or else a case with a new name and the same start. */
export function pairUntagged<
  Case extends { name: string; shape?: Shape | undefined },
>(place: Place, old: Case[], next: Case[]): [Case, Case | undefined][] {
  const oldNames = new Set(old.map(({ name }) => name));
  const namesakes = new Map(next.map((each) => [each.name, each]));
  const newcomers = groupBy(
    next.filter(({ name }) => !oldNames.has(name)),
    ({ shape }) => discriminatorOf(shape, place.next),
  );
  return old.map((each) => [
    each,
    namesakes.get(each.name) ??
      newcomers.get(discriminatorOf(each.shape, place.old))?.shift(),
  ]);
}

/** The `equals` of the first field that has bytes, if it has one. */
function discriminatorOf(shape: Shape | undefined, side: Side): unknown {
  const group = shape && side.groupOf(shape);
  if (!group) return shape && "equals" in shape ? shape.equals : undefined;
  const first = fieldsOf(group)
    .find(({ onWire, shape }) => onWire && side.width(shape) > 0);
  return discriminatorOf(first?.shape, side);
}
