// A property path that both schemas have must lead to the same bytes. Bytes are
// measured in fields, as they stand once every group is opened.

import type { Shape } from "../model/model.ts";
import { namesOf } from "../typescript/names.ts";
import { promotedFields } from "../typescript/promotion.ts";
import type { Comparison } from "./comparison.ts";
import { Place } from "./place.ts";
import { fieldsOf, type Group, type Side } from "./side.ts";

/** What a property or a JSON key leads to. */
export interface Target {
  /** The fields on the way. There are several to a promoted field. */
  readonly route: readonly string[];
  readonly shape: Shape;
  readonly start: number;
  /** Zero if it has no bytes. */
  readonly width: number;
}

/** Checks the meetings that show no other break, since that would shift every later field. */
export function checkPaths(comparison: Comparison): void {
  const { old, next, counterparts } = comparison;
  const seen = new Set<string>();
  /** `shift` is how much later the new shape starts than the old. */
  function follow(place: Place, from: Shape, to: Shape, shift: number): void {
    const [before, after] = [old.groupOf(from), next.groupOf(to)];
    const key =
      `${before?.kind} ${before?.id} ${after?.kind} ${after?.id} ${shift}`;
    if (!before || !after || seen.has(key)) return;
    // Two counterparts over the same bytes are checked in their own meeting.
    const isInner = from !== place.meeting.old.shape;
    const areOne = counterparts.areOne(old.typeOf(from), next.typeOf(to));
    if (isInner && areOne && shift === 0) return;
    seen.add(key);
    for (const [name, was] of targetsOf(old, before)) {
      const target = targetsOf(next, after).get(name);
      if (!target) continue;
      const is = { ...target, start: target.start + shift };
      const here = place.within(was.route.at(-1)!);
      if (!sharesBytes(was, is)) here.note("breaking", straying(was, is));
      else if (is.width) {
        follow(here, was.shape, is.shape, is.start - was.start);
      }
    }
  }
  for (const meeting of comparison.meetings.values()) {
    const [from, to] = [meeting.old.shape, meeting.next.shape];
    if (meeting.kind === "level" || meeting.isBroken) continue;
    if (old.width(from) !== next.width(to)) continue;
    follow(new Place(comparison, meeting), from, to, 0);
  }
}

/** Whether the two are the same bytes, or one is a struct that fields moved into or out of. */
export function sharesBytes(old: Target, next: Target): boolean {
  if (old.width === 0 || next.width === 0) return old.width === next.width;
  const endShift = next.start + next.width - (old.start + old.width);
  return (next.start - old.start) * endShift <= 0;
}

function straying(old: Target, next: Target): string {
  const [from, to] = [old.route.join("."), next.route.join(".")];
  if (from === to) return "now stands for other bytes";
  return `now stands for ${to}${
    next.width === 0 ? ", which has no bytes," : ""
  } instead of ${from}`;
}

const known = new WeakMap<Group, Map<string, Target>>();

/** A group's fields by their names, and a class's properties by theirs after a dot. */
export function targetsOf(side: Side, group: Group): Map<string, Target> {
  if (known.has(group)) return known.get(group)!;
  const targets = new Map<string, Target>();
  known.set(group, targets);
  let start = 0;
  for (const { name, shape, onWire } of fieldsOf(group)) {
    const width = onWire ? side.width(shape) : 0;
    targets.set(name, { route: [name], shape, start, width });
    start += width;
  }
  if (group.kind === "tuple") return targets;
  const names = namesOf(side.model);
  for (const field of group.fields.filter(({ hidden }) => !hidden)) {
    targets.set(`.${names.property(field)}`, targets.get(field.name)!);
  }
  for (const { field, via } of promotedFields(side.model, names, group)) {
    if (field.hidden) continue;
    const property = `.${names.property(field)}`;
    const outer = targets.get(via!.name)!;
    const inner = targetsOf(side, side.structOf(outer.shape)!).get(property)!;
    targets.set(property, {
      route: [...outer.route, ...inner.route],
      shape: inner.shape,
      start: outer.start + inner.start,
      width: Math.min(outer.width, inner.width),
    });
  }
  return targets;
}
