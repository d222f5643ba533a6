import type { Field } from "@ranger/runtime/reference";
import type { Comparison, Pair, Side } from "./comparison.ts";
import { compareShapes, kindOf } from "./shapes.ts";

/** A field as it stands in a run of bytes. */
interface Slot {
  field: Field;
  /** The names that lead to it through any structs that were opened. */
  steps: string[];
  /** What tells it from the others: as few of its last steps as can. */
  name: string;
  /** The same for fields whose lengths are tied. */
  tie: string;
}

/** Opening structs can multiply fields, so it gives up at this many. */
const MOST_OPENED = 10_000;

export function compareFields(
  comparison: Comparison,
  pair: Pair,
  old: Field[],
  next: Field[],
): void {
  const before = old.map((field) => slotOf(field, [], comparison.old));
  const after = next.map((field) => slotOf(field, [], comparison.next));
  const moved = movedNames(before, after);
  const isPlain = linesUp(comparison, before, after);
  if (
    !isPlain && moved.size === 0 &&
    compareRegrouped(comparison, pair, pair.path, old, next)
  ) return;
  compareSlots(comparison, pair, pair.path, before, after);
}

/**
 * Structs add no bytes, so fields may move in and out of them. Compares the
 * fields with structs opened, if they line up that way.
 */
export function compareRegrouped(
  comparison: Comparison,
  pair: Pair,
  path: string,
  old: Field[],
  next: Field[],
): boolean {
  const before = opened(old, comparison.old);
  const after = opened(next, comparison.next);
  if (!before || !after || !linesUp(comparison, before, after)) return false;
  const found = comparison.changes.length;
  compareSlots(comparison, pair, path, before, after);
  if (comparison.changes.length === found) {
    comparison.note("safe", path, "fields regrouped, with the same bytes");
  }
  return true;
}

function slotOf(field: Field, outer: string[], { catalog }: Side): Slot {
  const first = (catalog.tiedTo(field)?.[0] ?? field) as Field;
  return {
    field,
    steps: [...outer, field.name],
    name: field.name,
    tie: [...outer, first.name].join("."),
  };
}

/** The fields with each struct that counts no depth replaced by its own fields. */
function opened(fields: Field[], side: Side): Slot[] | undefined {
  const slots: Slot[] = [];
  const pending = fields.map((field) => slotOf(field, [], side)).reverse();
  for (let visits = 0; pending.length > 0; visits++) {
    if (visits > MOST_OPENED) return undefined;
    const slot = pending.pop()!;
    const type = slot.field.kind === "named"
      ? side.catalog.type(slot.field.type)
      : undefined;
    if (type?.kind !== "struct" || side.catalog.isRecursive(type.name)) {
      slots.push(slot);
    } else {for (const field of type.fields.toReversed()) {
        pending.push(slotOf(field, slot.steps, side));
      }}
  }
  for (let unnamed = slots, length = 1; unnamed.length > 0; length++) {
    const counts = new Map<string, number>();
    for (const slot of unnamed) {
      slot.name = slot.steps.slice(-length).join(".");
      counts.set(slot.name, (counts.get(slot.name) ?? 0) + 1);
    }
    unnamed = unnamed.filter(({ name }) => counts.get(name)! > 1);
  }
  return slots;
}

function placesOf(slots: Slot[]): Map<string, number> {
  return new Map(slots.map(({ name }, index) => [name, index]));
}

/** Whether every name that stays has its place, and every struct faces a struct. */
function linesUp(
  { old, next }: Comparison,
  before: Slot[],
  after: Slot[],
): boolean {
  const places = placesOf(after);
  return before.length === after.length &&
    before.every(({ name, field }, index) =>
      (places.get(name) ?? index) === index &&
      (kindOf(field, old) === "struct") ===
        (kindOf(after[index]!.field, next) === "struct")
    );
}

/** The names that both have, but in another order. */
function movedNames(before: Slot[], after: Slot[]): Set<string> {
  const shared = (slots: Slot[], others: Slot[]): string[] => {
    const places = placesOf(others);
    return slots.map(({ name }) => name).filter((name) => places.has(name));
  };
  const order = shared(after, before);
  return new Set(
    shared(before, after).filter((name, index) => order[index] !== name),
  );
}

function compareSlots(
  comparison: Comparison,
  pair: Pair,
  path: string,
  before: Slot[],
  after: Slot[],
): void {
  const [oldPlaces, newPlaces] = [placesOf(before), placesOf(after)];
  const moved = movedNames(before, after);
  const pathOf = ({ steps }: Slot): string =>
    [path, ...steps].filter(Boolean).join(".");
  const partners = new Map<Slot, Slot>();
  for (const [index, slot] of before.entries()) {
    const inPlace = after[index] && !oldPlaces.has(after[index].name)
      ? index
      : undefined;
    const place = newPlaces.get(slot.name) ?? inPlace;
    if (place === undefined) {
      comparison.note("breaking", pathOf(slot), "field removed");
      continue;
    }
    const partner = after[place]!;
    partners.set(partner, slot);
    if (moved.has(slot.name)) {
      comparison.note(
        "breaking",
        pathOf(slot),
        `field moved from position ${index + 1} to ${place + 1}`,
      );
    } else if (
      partner.field.name !== slot.field.name && slot.field.name &&
      partner.field.name
    ) {
      comparison.note(
        "safe",
        pathOf(slot),
        `field renamed to ${partner.field.name}`,
      );
    }
    compareShapes(comparison, pair, pathOf(slot), slot.field, partner.field);
  }
  for (const slot of after) {
    if (!partners.has(slot)) {
      comparison.note("breaking", pathOf(slot), "field added");
    }
  }
  const matched = [...partners];
  for (const [slot, other] of loosened(matched)) {
    comparison.note(
      "breaking",
      pathOf(slot),
      `must now have the length of ${other.name}`,
    );
  }
  for (
    const [slot, other] of loosened(matched.map(([next, old]) => [old, next]))
  ) {
    comparison.note(
      "wider",
      pathOf(slot),
      `need no longer have the length of ${other.name}`,
    );
  }
}

/** The first slots of pairs that are tied to each other while the second are not. */
function loosened(pairs: [Slot, Slot][]): [Slot, Slot][] {
  const firsts = new Map<string, [Slot, Slot]>();
  return pairs.flatMap(([slot, partner]): [Slot, Slot][] => {
    const [first, firstPartner] = firsts.get(slot.tie) ?? [slot, partner];
    firsts.set(slot.tie, [first, firstPartner]);
    return firstPartner.tie === partner.tie ? [] : [[slot, first]];
  });
}
