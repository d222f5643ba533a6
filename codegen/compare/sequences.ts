// Bytes, strings, arrays, sets and maps: a length, and then that many items.

import type { Length, SequenceShape, Shape } from "../model/model.ts";
import { hasOneOrder, integerEncoding } from "../model/rules.ts";
import { integerShape } from "../model/sizes.ts";
import { verdictOf } from "./comparison.ts";
import { inOrder } from "./describe.ts";
import { contains, prefixesAgree } from "./encodings.ts";
import type { Place } from "./place.ts";
import { compareEquals, compareLimit, type Limits } from "./scalars.ts";
import { type Side, tupleOf } from "./side.ts";

const BYTE = integerShape(integerEncoding("uint8", "fixed"));

/** Calls `compareParts` for a map's keys, and for the items of any sequence. */
export function compareSequences(
  place: Place,
  old: SequenceShape,
  next: SequenceShape,
  compareParts: (place: Place, old: Shape, next: Shape) => void,
): void {
  const { changes } = place.comparison;
  const areMaps = old.kind === "map" && next.kind === "map";
  const from = areMaps ? old.key : itemOf(old, place.old) ?? entryOf(old, next);
  const to = areMaps ? next.key : itemOf(next, place.next);
  if (!from || !to || isStricter(next, old)) {
    return place.noteRetyped(old, next);
  }
  const found = changes.length;
  const first = place.within(areMaps ? "[key]" : "[]");
  const [was, is] = [spellingOf(from, old), spellingOf(to, next)];
  // Both are strings to a program, so no type error would show this.
  if (was && is && was !== is) {
    first.note("breaking", `now held as ${is} instead of ${was}`);
  } else compareParts(first, from, to);
  if (areMaps) compareParts(place.within("[]"), old.item, next.item);
  if (
    old.kind !== next.kind &&
    changes.slice(found).every(({ verdict }) => verdict !== "breaking")
  ) place.noteRetyped(old, next, verdictOf(false, isStricter(old, next)));
  compareLengths(place, old.length, next.length);
  comparePadding(place, old, next);
  const [oldBytes, newBytes] = [old, next].map((shape) =>
    shape.kind === "bytes" ? shape : undefined
  );
  compareEquals(place, oldBytes?.equals, newBytes?.equals);
  if (oldBytes && newBytes && oldBytes.text !== newBytes.text) {
    place.note(
      "safe",
      `text changed from ${oldBytes.text} to ${newBytes.text}`,
    );
  }
  if ("key" in old && "key" in next && old.order !== next.order) {
    const order = next.order === "bytes" ? "their bytes" : "value";
    const text = `keys now ascend by ${order}`;
    if (
      old.length.range.most <= 1 ||
      hasOneOrder(old.key, (id) => place.old.type(id))
    ) {
      place.note("safe", `${text}, which gives the same order`);
    } else place.note("breaking", text);
  }
}

/** The one shape that a sequence repeats, if there is one. */
function itemOf(shape: SequenceShape, side: Side): Shape | undefined {
  switch (shape.kind) {
    case "bytes":
    case "string":
      return BYTE;
    case "array":
      return shape.item;
    case "set":
      return shape.key;
    case "map":
      // A map to empty structs has the bytes of a set.
      return side.width(shape.item) === 0 ? shape.key : undefined;
  }
}

/** A map's entry, as an array of pairs would hold it. */
function entryOf(old: SequenceShape, next: SequenceShape): Shape | undefined {
  if (old.kind !== "map" || next.kind !== "array") return undefined;
  // The model's ids are whole, so this one is no other shape's.
  return tupleOf([old.key, old.item], old.id + 0.5);
}

/** Whether only the first of the two needs its bytes to be UTF-8, or its items to ascend. */
function isStricter(shape: SequenceShape, other: SequenceShape): boolean {
  return shape.kind === "string"
    ? other.kind !== "string"
    : "key" in shape && !("key" in other) && other.length.range.most > 1;
}

/** What the characters mean, if a program holds a sequence's keys or items as strings. */
function spellingOf(part: Shape, whole: SequenceShape): string | undefined {
  if (part.kind === "string") return "text";
  return part.kind === "bytes" && "key" in whole ? part.text : undefined;
}

function compareLengths(place: Place, old: Length, next: Length): void {
  const [before, after] = [lengthsOf(old), lengthsOf(next)];
  const agree = prefixesAgree(old, next, before.values);
  if (old.fixed || next.fixed) {
    const [from, to] = [old, next].map(({ fixed, max }) =>
      `${fixed ? "length" : "max_length"} ${max}`
    );
    const verdict = verdictOf(
      !agree || !contains(after, before.values),
      !contains(before.values, after.values),
    );
    if (from !== to) place.note(verdict, `changed from ${from} to ${to}`);
    return;
  }
  const [from, to] = [inOrder(old.prefix, old), inOrder(next.prefix, next)];
  if (from !== to) {
    const text = `length prefix changed from ${from} to ${to}`;
    place.noteEncoding(verdictOf(!agree), text);
  }
  compareLimit(place, "min_length", "min", before, after);
  compareLimit(place, "limit", "max", before, after);
}

function comparePadding(
  place: Place,
  old: SequenceShape,
  next: SequenceShape,
): void {
  const [from, to] = [old, next].map((shape) =>
    "padTo" in shape ? shape.padTo : 1
  ) as [number, number];
  const { least, most } = old.length.range;
  if (
    from === to || (least === most && least % from === 0 && least % to === 0)
  ) return;
  place.note(
    "breaking",
    to > 1 ? `now padded to a multiple of ${to} bytes` : "no longer padded",
  );
}

function lengthsOf({ min, max, range: { least, most } }: Length): Limits {
  // A range is rounded beyond the safe integers, where the limit itself is exact.
  const longest = Number.isSafeInteger(most) ? BigInt(most) : max!;
  const values = { min: BigInt(least), max: longest };
  return { min: BigInt(min), max: max!, values };
}
