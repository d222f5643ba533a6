// Old bytes can pass a file's new `max_depth` in three ways: it is lower, more
// structs count toward it, or structs of two files now share one.

import { components } from "@ranger/runtime/reference";
import { groupBy } from "../maps.ts";
import type { FileId } from "../model/model.ts";
import { type Comparison, type Meeting, verdictOf } from "./comparison.ts";
import type { SideName } from "./side.ts";

export function compareDepth(comparison: Comparison): void {
  const { old, next } = comparison;
  const oldValuesNow = deepestLevels(comparison, "old", "next");
  const newValuesBefore = deepestLevels(comparison, "next", "old");
  const tooDeepForOld = new Set(
    [...newValuesBefore].filter(([file, levels]) =>
      levels > old.model.files[file]!.maxDepth
    )
      .map(([file]) => old.packageOf(file)),
  );
  const oldLimits = new Map(
    old.model.files.map(({ id, maxDepth }) => [old.packageOf(id), maxDepth]),
  );
  for (const { id, maxDepth } of next.model.files) {
    // No old value reaches any other file.
    const levels = oldValuesNow.get(id);
    if (levels === undefined) continue;
    const path = next.label({ file: id, name: "max_depth" });
    const oldLimit = oldLimits.get(next.packageOf(id)) ?? maxDepth;
    if (levels > Math.max(maxDepth, oldLimit)) {
      comparison.note(
        "breaking",
        path,
        `more types count toward it, so old values can count ${levels} levels; raise the limit to that`,
      );
    } else if (maxDepth !== oldLimit) {
      const isRaised = maxDepth > oldLimit;
      const allowsMore = isRaised && tooDeepForOld.delete(next.packageOf(id));
      const verb = isRaised ? "raised" : "lowered";
      const text = `limit ${verb} from ${oldLimit} to ${maxDepth}`;
      comparison.note(verdictOf(levels > maxDepth, allowsMore), path, text);
    }
  }
  for (const { id } of old.model.files) {
    if (!tooDeepForOld.has(old.packageOf(id))) continue;
    const path = old.label({ file: id, name: "max_depth" });
    comparison.note("wider", path, "values can now nest deeper");
  }
}

/** For each of the reader's files, the most levels that it counts in a value of the writer's. */
function deepestLevels(
  comparison: Comparison,
  writer: SideName,
  reader: SideName,
): Map<FileId, number> {
  const meetings = [...comparison.meetings.values()];
  // Each cycle has a type that the writer counts, so this order has none.
  const innerFirst = components(
    new Map(meetings.map(({ id, holds, [writer]: view }) => [
      id,
      view.counts ? [] : [...holds].map(({ id }) => id),
    ])),
  ).flat().map((id) => meetings[id]!);
  const byFile = groupBy(innerFirst, (meeting) => meeting[writer].file);
  const { files } = comparison[writer].model;
  const levels = new Int32Array(meetings.length);
  const imports = new Map(files.map(({ id, imports }) => [id, imports]));
  for (const file of components(imports).flat()) {
    // Each round allows the writer one more level in this file.
    for (let allowed = 0; allowed <= files[file]!.maxDepth; allowed++) {
      const shallower = levels.slice();
      let hasGrown = allowed === 0;
      for (const meeting of byFile.get(file) ?? []) {
        if (meeting[writer].counts && allowed === 0) continue;
        const below = meeting[writer].counts ? shallower : levels;
        let most = 0;
        for (const held of meeting.holds) {
          if (held[reader].file !== meeting[reader].file) continue;
          most = Math.max(most, below[held.id]!);
        }
        levels[meeting.id] = most + Number(meeting[reader].counts);
        hasGrown ||= levels[meeting.id] !== shallower[meeting.id];
      }
      if (!hasGrown) break;
    }
  }
  const deepest = new Map<FileId, number>();
  for (const meeting of meetings) {
    if (!startsCount(meeting, reader)) continue;
    const { file } = meeting[reader];
    deepest.set(file, Math.max(deepest.get(file) ?? 0, levels[meeting.id]!));
  }
  return deepest;
}

/** The reader's count starts at a type of both schemas, and wherever a value enters a file. */
function startsCount(meeting: Meeting, reader: SideName): boolean {
  return meeting.kind === "types" || meeting.holders.size === 0 ||
    [...meeting.holders].some((holder) =>
      holder[reader].file !== meeting[reader].file
    );
}
