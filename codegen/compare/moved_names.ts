// When a field's name turns up on another field of the same value, a programmer
// follows the name, whatever the path. So the name must keep its bytes too.

import { groupBy } from "../maps.ts";
import type { Comparison, Meeting, Naming } from "./comparison.ts";
import { folded } from "./describe.ts";
import { Place } from "./place.ts";
import type { Side, SideName } from "./side.ts";

/** A name that a field has in only one of the schemas. */
interface Shift {
  readonly name: string;
  readonly naming: Naming;
  readonly meeting: Meeting;
}

export function checkMovedNames(comparison: Comparison): void {
  const lost = shiftsOf(comparison, "old", "next");
  const gained = shiftsOf(comparison, "next", "old");
  const reported = new Set<Naming>();
  const report = (own: typeof lost, others: typeof lost, verb: string) => {
    for (const [key, shifts] of own) {
      const withBytes = shifts.filter(({ naming }) => naming.path);
      if (!others.has(key)) continue;
      if (!shareAValue(comparison.old, withBytes, others.get(key)!)) continue;
      for (const { name, naming, meeting } of withBytes) {
        if (reported.has(naming)) continue;
        reported.add(naming);
        const now = naming.next.join(".");
        const change = new Place(comparison, meeting, naming.path).note(
          "breaking",
          `now read as ${now}, while the name ${name} ${verb} another field`,
        );
        // The two lines are then one.
        if (naming.rename) Object.assign(naming.rename, change);
      }
    }
  };
  report(lost, gained, "has gone to");
  report(gained, lost, "comes from");
}

/** The names that fields have on one side only, by their folded spelling. */
function shiftsOf(
  { meetings }: Comparison,
  side: SideName,
  otherSide: SideName,
): Map<string, Shift[]> {
  const shifts = [...meetings.values()].flatMap((meeting) =>
    meeting.namings.flatMap((naming) => {
      const spare = groupBy(naming[otherSide], folded);
      return naming[side].filter((name) => !spare.get(folded(name))?.pop())
        .map((name) => ({ name, naming, meeting }));
    })
  );
  return groupBy(shifts, ({ name }) => folded(name));
}

/** Whether some value holds a field of each list. It has only one of a union's cases. */
function shareAValue(old: Side, some: Shift[], others: Shift[]): boolean {
  const waysToOthers = waysTo(others);
  return [...waysTo(some)].some(([meeting, ways]) =>
    waysToOthers.has(meeting) &&
    new Set([...ways, ...waysToOthers.get(meeting)!]).size > 1 &&
    old.typeOf(meeting.old.shape)?.kind !== "union"
  );
}

/** The meetings that hold any of the fields, each with those of its parts that lead to one. */
function waysTo(shifts: Shift[]): Map<Meeting, (Meeting | Shift)[]> {
  const ways: Map<Meeting, (Meeting | Shift)[]> = groupBy(
    shifts,
    ({ meeting }) => meeting,
  );
  // A Map's iterator also visits what is added meanwhile.
  for (const meeting of ways.keys()) {
    for (const holder of meeting.holders) {
      if (!ways.has(holder)) ways.set(holder, []);
      ways.get(holder)!.push(meeting);
    }
  }
  return ways;
}
