// Structs and tuples add no bytes, so fields may move in and out of them. This
// finds which new field reads each old one, and opens no more than it must.

import type { StructType } from "../model/model.ts";
import { tiedShape } from "../model/parts.ts";
import type { Comparison } from "./comparison.ts";
import {
  fieldsOf,
  type Group,
  type Member,
  type Side,
  type SideName,
  wireFields,
} from "./side.ts";

/** How far to look into structs that hold nothing but another struct. */
const MOST_LAYERS = 8;

/** A field as it stands in a run of bytes, or with no steps, the whole run. */
export interface Slot extends Omit<Member, "name"> {
  /** The names that lead to it, its own included. */
  readonly steps: readonly string[];
  /** The structs that were opened to reach it, outermost first. */
  readonly opened: readonly StructType[];
}

export interface Lineup {
  /** Each old slot, with the new one that reads its bytes. */
  readonly pairs: [Slot, Slot][];
  /** The slots that have no bytes and no partner. */
  readonly silent: Record<SideName, Slot[]>;
}

/** A group's fields, within the slot that holds the group if there is one. */
export function slotsOf(group: Group, outer?: Slot): Slot[] {
  const opened = outer?.opened.concat(group.kind === "struct" ? group : []) ??
    [];
  return fieldsOf(group).map(({ id, name, shape, tie, onWire, hidden }) => ({
    // A tie narrows the lengths of this one use of the shape.
    shape: tie ? { ...tiedShape({ shape, tie }), id: id! } : shape,
    tie,
    onWire,
    hidden,
    steps: [...outer?.steps ?? [], name],
    opened,
  }));
}

/** Returns undefined if nothing was regrouped, one side has bytes left over, or opening costs too much. */
export function lineUp(
  comparison: Comparison,
  oldSlots: readonly Slot[],
  newSlots: readonly Slot[],
): Lineup | undefined {
  const waiting = { old: oldSlots.toReversed(), next: newSlots.toReversed() };
  const lineup: Lineup = { pairs: [], silent: { old: [], next: [] } };
  let isRegrouped = false;
  while (waiting.old.length + waiting.next.length > 0) {
    const [old, next] = [waiting.old.at(-1), waiting.next.at(-1)];
    const side = sideToOpen(comparison, old, next);
    if (!side) {
      if (!old || !next) return undefined;
      lineup.pairs.push([waiting.old.pop()!, waiting.next.pop()!]);
      continue;
    }
    const slot = waiting[side].pop()!;
    const group = slot.onWire
      ? comparison[side].groupOf(slot.shape)
      : undefined;
    const slots = group ? slotsOf(group, slot) : [];
    if (slots.every(({ onWire }) => !onWire)) lineup.silent[side].push(slot);
    if (!group) continue;
    if (comparison[side].width(group) >= comparison.visits) return undefined;
    isRegrouped = true;
    comparison.opened.add(group);
    comparison.visits -= slots.length * (1 + slot.steps.length);
    for (const inner of slots.reverse()) waiting[side].push(inner);
  }
  return isRegrouped ? lineup : undefined;
}

/** The side whose slot is a group to open, or has no bytes and is set aside. */
function sideToOpen(
  comparison: Comparison,
  old: Slot | undefined,
  next: Slot | undefined,
): SideName | undefined {
  if (old?.onWire === false) return "old";
  if (next?.onWire === false) return "next";
  const from = old && comparison.old.groupOf(old.shape);
  const to = next && comparison.next.groupOf(next.shape);
  const oldWidth = old && comparison.old.width(old.shape);
  const newWidth = next && comparison.next.width(next.shape);
  if (from?.kind === "struct" && to?.kind === "struct") {
    if (comparison.counterparts.areOne(from, to)) return undefined;
    if (oldWidth === newWidth) return wrapperSide(comparison, from, to);
  } else if (from && to && oldWidth === newWidth) {
    // A tuple has no name to keep, so it opens before a struct does.
    if (from.kind === to.kind) return undefined;
    return from.kind === "tuple" ? "old" : "next";
  }
  if (oldWidth === 0) return "old";
  if (newWidth === 0) return "next";
  if (!old || !next) return undefined;
  if (from && to) return oldWidth! > newWidth! ? "old" : "next";
  return from ? "old" : to && "next";
}

/** Two structs over the same bytes are taken for one type, unless one only wraps the other. */
function wrapperSide(
  { old, next, counterparts }: Comparison,
  from: StructType,
  to: StructType,
): SideName | undefined {
  const [before, after] = [layersOf(old, from), layersOf(next, to)];
  if (after.some((inner) => counterparts.areOne(from, inner))) return "next";
  if (before.some((inner) => counterparts.areOne(inner, to))) return "old";
  if (before.length === after.length) return undefined;
  const [side, isShared] = before.length > after.length
    ? ["old" as const, old.uses(from) > 1 && old.uses(before[1]!) === 1]
    : ["next" as const, next.uses(to) > 1 && next.uses(after[1]!) === 1];
  // Either layer could be a rename. The one that is used elsewhere too must stay.
  return isShared && counterparts.canPair(from, to) ? undefined : side;
}

/** A struct, and those within it that have all its bytes. */
function layersOf(side: Side, outer: StructType): StructType[] {
  const layers = [outer];
  for (const struct of layers) {
    const shapes = wireFields(struct).map(({ shape }) => shape);
    const [only, second] = shapes.length > 1
      ? shapes.filter((shape) => side.width(shape) > 0)
      : shapes;
    const inner = only && !second && side.structOf(only);
    if (inner && layers.length < MOST_LAYERS) layers.push(inner);
  }
  return layers;
}
