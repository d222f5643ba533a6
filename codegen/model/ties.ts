import { components } from "@ranger/runtime/reference";
import { fillIn, greatest, smallest } from "./figures.ts";
import type { Field, Range, SequenceShape } from "./model.ts";

/** Sets `tie` on each field that matches another, or that another matches. */
export function fillInTies(
  fields: readonly Field[],
  lengthsOf: (shape: SequenceShape) => Range,
): void {
  if (fields.every(({ matches }) => matches === undefined)) return;
  const positions = new Map(fields.map(({ id }, index) => [id, index]));
  const links = fields.map((): number[] => []);
  for (const [index, { matches }] of fields.entries()) {
    if (matches === undefined) continue;
    links[index]!.push(positions.get(matches)!);
    links[positions.get(matches)!]!.push(index);
  }
  for (const group of components(new Map(links.entries()))) {
    if (group.length === 1) continue;
    const tied = group.sort((a, b) => a - b).map((index) => fields[index]!);
    const ranges = tied.flatMap(({ shape }) =>
      "length" in shape ? lengthsOf(shape) : []
    );
    const tie = {
      fields: tied.map(({ id }) => id),
      range: {
        least: greatest(ranges.map(({ least }) => least)),
        most: smallest(ranges.map(({ most }) => most)),
      },
    };
    for (const field of tied) fillIn(field, { tie });
  }
}
