import type { Shape } from "../model/model.ts";
import { type Lineup, lineUp, type Slot, slotsOf } from "./line_up.ts";
import { sharesBytes, targetsOf } from "./paths.ts";
import { Place } from "./place.ts";
import { compareContents, compareShapes } from "./shapes.ts";
import { fieldsOf, type Group, type Side } from "./side.ts";
import { compareTies } from "./ties.ts";

export function compareFields(
  place: Place,
  old: Group,
  next: Group,
): void {
  const lineup = lineUp(place.comparison, slotsOf(old), slotsOf(next));
  const before = targetsOf(place.old, old);
  const after = targetsOf(place.next, next);
  // Where a field lost its bytes, names explain the change better than a lineup does.
  const keepsBytes = ({ name }: { name: string }) =>
    !after.has(name) || sharesBytes(before.get(name)!, after.get(name)!);
  if (lineup && fieldsOf(old).every(keepsBytes)) compareLineup(place, lineup);
  else compareByName(place, slotsOf(old), slotsOf(next));
}

/** Compares two shapes, of which either may be a group. A group of one field has that field's bytes. */
export function compareRegrouped(place: Place, old: Shape, next: Shape): void {
  if (old.kind === "tuple" && next.kind === "tuple") {
    return compareFields(place, old, next);
  }
  const whole = (shape: Shape): Slot[] => [
    { shape, onWire: true, steps: [], opened: [] },
  ];
  const lineup = lineUp(place.comparison, whole(old), whole(next));
  if (lineup) compareLineup(place, lineup);
  else compareContents(place, old, next);
}

function compareLineup(place: Place, lineup: Lineup): void {
  place.note("safe", "fields regrouped, with the same bytes");
  for (const [old, next] of lineup.pairs) comparePair(place, old, next);
  compareRest(place, lineup);
}

/** Pairs fields of one name, and fields in one position whose names came and went. */
function compareByName(place: Place, old: Slot[], next: Slot[]): void {
  const before = old.filter(({ onWire }) => onWire);
  const after = next.filter(({ onWire }) => onWire);
  const oldNames = new Set(before.map(nameOf));
  const positions = new Map(after.map((slot, at) => [nameOf(slot), at]));
  const kept = after.map(nameOf).filter((name) => oldNames.has(name)).values();
  const added = new Set(after.filter((slot) => !oldNames.has(nameOf(slot))));
  const pairs: Lineup["pairs"] = [];
  const noun = ({ steps }: Slot) => namesIn(steps).length ? "field" : "item";
  for (const [at, slot] of before.entries()) {
    const here = place.within(nameOf(slot));
    const position = positions.get(nameOf(slot));
    const partner = after[position ?? at]!;
    if (position === undefined && !added.delete(partner)) {
      here.note("breaking", `${noun(slot)} removed`);
      continue;
    }
    if (position !== undefined && kept.next().value !== nameOf(slot)) {
      const move = `from position ${at + 1} to ${position + 1}`;
      here.note("breaking", `field moved ${move}`);
    }
    pairs.push([slot, partner]);
    comparePair(place, slot, partner);
  }
  for (const slot of added) {
    place.within(nameOf(slot)).note("breaking", `${noun(slot)} added`);
  }
  const offWire = (slots: Slot[]) => slots.filter(({ onWire }) => !onWire);
  const silent = { old: offWire(old), next: offWire(next) };
  compareRest(place, { pairs, silent });
}

function nameOf({ steps }: Slot): string {
  return steps.at(-1) ?? "";
}

/** The steps that are names, and not positions in a tuple. */
function namesIn(steps: readonly string[]): string[] {
  return steps.filter((step) => /^[^[]/.test(step));
}

function comparePair(outer: Place, old: Slot, next: Slot): void {
  const { comparison } = outer;
  const here = outer.within(...old.steps);
  let { meeting } = outer;
  const [before, after] = [namesIn(old.steps), namesIn(next.steps)];
  const gained = after.findLast((name) => !before.includes(name));
  const isLost = before.length > 0 && !after.includes(before.at(-1)!);
  meeting.namings.push({
    path: here.path,
    old: before,
    next: after,
    rename: isLost && gained
      ? here.note("safe", `field renamed to ${gained}`)
      : undefined,
  });
  if (!old.hidden !== !next.hidden) {
    here.note("safe", `field is ${next.hidden ? "now" : "no longer"} hidden`);
  }
  for (const [side, { opened }] of [["old", old], ["next", next]] as const) {
    for (const each of opened) meeting = comparison.open(meeting, side, each);
  }
  const wrappersOf = ({ shape, opened }: Slot, side: Side) =>
    opened.filter((struct) => side.width(struct) === side.width(shape));
  compareShapes(
    new Place(comparison, meeting, here.path),
    old.shape,
    next.shape,
    {
      old: wrappersOf(old, outer.old),
      next: wrappersOf(next, outer.next),
    },
  );
}

/** Compares what concerns no single pair: ties, and the fields with no bytes. */
function compareRest(place: Place, { pairs, silent }: Lineup): void {
  compareTies(place, pairs);
  const [old, next] = [silent.old.map(nameOf), silent.next.map(nameOf)];
  place.meeting.namings.push({ old: namesIn(old), next: namesIn(next) });
}
