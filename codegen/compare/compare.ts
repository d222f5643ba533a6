// The rule of `breaking`: old bytes must decode, and a name that both schemas
// have must stand for the same bytes in the same form.
//
// One walk over both schemas checks the first half, and pairs each run of bytes
// in the old one with what reads it in the new. Names are held to those pairs.

import type { NamedType } from "../model/model.ts";
import { hasValue } from "../model/rules.ts";
import { unreachable } from "../model/unreachable.ts";
import type { ComparedModel } from "./attributes.ts";
import { compareCases } from "./cases.ts";
import { type Change, Comparison } from "./comparison.ts";
import { compareDepth } from "./depth.ts";
import { compareExternals } from "./externals.ts";
import { compareFields, compareRegrouped } from "./fields.ts";
import { checkMovedNames } from "./moved_names.ts";
import { checkPaths } from "./paths.ts";
import { Place } from "./place.ts";
import { isMessage } from "./side.ts";
import { successors } from "./successors.ts";
import { checkSwappedTypes } from "./swapped_types.ts";

export type { Change };

/** What the step from one schema to the next does to bytes on the wire. */
export function compareSchemas(
  old: ComparedModel,
  next: ComparedModel,
): Change[] {
  const comparison = new Comparison(old, next);
  for (const type of comparison.old.used) {
    const counterpart = comparison.counterparts.of(type);
    if (counterpart) comparison.meetTypes(type, counterpart);
  }
  walk(comparison);
  for (const [type, successor] of successors(comparison)) {
    comparison.meetTypes(type, successor);
    walk(comparison);
  }
  noteRemovedAndAdded(comparison);
  checkMovedNames(comparison);
  checkPaths(comparison);
  checkSwappedTypes(comparison);
  compareDepth(comparison);
  return withoutRepeats(comparison.changes);
}

/** Compares the meetings that wait, and those that they lead to. */
function walk(comparison: Comparison): void {
  // An array's iterator also visits what is pushed meanwhile.
  for (const meeting of comparison.waiting) {
    const place = new Place(comparison, meeting);
    const [old, next] = [meeting.old.shape, meeting.next.shape];
    if (meeting.kind === "shapes") compareRegrouped(place, old, next);
    else compareTypes(place, place.old.typeOf(old)!, place.next.typeOf(next)!);
  }
  comparison.waiting.length = 0;
}

function compareTypes(place: Place, old: NamedType, next: NamedType): void {
  switch (old.kind) {
    case "struct":
      if (next.kind === old.kind) return compareFields(place, old, next);
      break;
    case "union":
    case "enum":
      if (next.kind !== "union" && next.kind !== "enum") break;
      return compareCases(place, old, next);
    case "external":
      if (next.kind === old.kind) return compareExternals(place, old, next);
      break;
    case "alias":
      // An alias meets as its shape.
      break;
    default:
      return unreachable(old);
  }
  place.note("breaking", `retyped from ${old.kind} to ${next.kind}`);
}

function noteRemovedAndAdded(comparison: Comparison): void {
  const { old, next, counterparts } = comparison;
  for (const type of old.used) {
    if (!counterparts.isLoose(type)) continue;
    const path = old.label(type);
    if (!next.hasPackage(old.packageOf(type.file))) {
      comparison.note("safe", path, "type no longer imported");
    } else if (isMessage(type)) {
      comparison.note("breaking", path, "type removed");
    } else {
      const more = type.kind === "alias" && hasValue(type)
        ? ", with its exported value"
        : "";
      comparison.note("safe", path, `type removed${more}`);
    }
  }
  for (const type of next.used) {
    if (counterparts.isLoose(type)) {
      comparison.note("safe", next.label(type), "type added");
    }
  }
}

/** A change to an alias is found both in the alias and where it is used. */
function withoutRepeats(changes: Change[]): Change[] {
  const lines = changes.map((change) =>
    [`${change.verdict} ${change.path}: ${change.text}`, change] as const
  );
  return [...new Map(lines).values()];
}
