// Bytes, strings, arrays, sets and maps: a length, and then that many items.

import type {
  IntegerShape,
  KeyShape,
  Length,
  SequenceShape,
  Shape,
} from "../model/model.ts";
import { verdictOf } from "./comparison.ts";
import { contains, prefixesAgree, sortAlike } from "./encodings.ts";
import type { Place } from "./place.ts";
import {
  compareEquals,
  compareLimit,
  type Limits,
  limitsOf,
} from "./scalars.ts";
import type { Side } from "./side.ts";

const BYTE: IntegerShape = {
  kind: "integer",
  id: Number.MIN_SAFE_INTEGER,
  alias: undefined,
  size: { least: 1, most: 1 },
  encoding: { bits: 8, signed: false, form: "fixed" },
  min: 0n,
  max: 255n,
  equals: undefined,
};

/** `compareParts` is given the keys, and then the items. */
export function compareSequences(
  place: Place,
  old: SequenceShape,
  next: SequenceShape,
  compareParts: (place: Place, old: Shape, next: Shape) => void,
): void {
  const { changes } = place.comparison;
  const areMaps = old.kind === "map" && next.kind === "map";
  const from = areMaps ? old.key : itemOf(old, place.old);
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
  const equals = (shape: SequenceShape) =>
    shape.kind === "bytes" ? shape.equals : undefined;
  compareEquals(place, equals(old), equals(next));
  if ("key" in old && "key" in next && old.order !== next.order) {
    const order = next.order === "bytes" ? "their bytes" : "value";
    const text = `keys now ascend by ${order}`;
    if (old.length.range.most <= 1 || hasOneOrder(old.key, place.old)) {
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

/** Whether only the first of the two needs its bytes to be UTF-8, or its items to ascend. */
function isStricter(shape: SequenceShape, other: SequenceShape): boolean {
  return shape.kind === "string"
    ? other.kind !== "string"
    : "key" in shape && !("key" in other) && other.length.range.most > 1;
}

/** What the characters mean, if a program holds a sequence's keys or items as strings. */
function spellingOf(part: Shape, whole: SequenceShape): string | undefined {
  if (part.kind === "string") return "text";
  return part.kind === "bytes" && "key" in whole ? "hex" : undefined;
}

function compareLengths(place: Place, old: Length, next: Length): void {
  const [before, after] = [lengthsOf(old), lengthsOf(next)];
  const agree = prefixesAgree(old.prefix, next.prefix, before.values);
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
  if (old.prefix !== next.prefix) {
    const text = `length prefix changed from ${old.prefix} to ${next.prefix}`;
    place.noteEncoding(verdictOf(!agree), text);
  }
  compareLimit(place, "min_length", "min", before, after);
  compareLimit(place, "limit", "max", before, after);
}

function lengthsOf({ min, max, range: { least, most } }: Length): Limits {
  // A range is rounded beyond the safe integers, where the limit itself is exact.
  const longest = Number.isSafeInteger(most) ? BigInt(most) : max!;
  const values = { min: BigInt(least), max: longest };
  return { min: BigInt(min), max: max!, values };
}

/** Whether all keys of this shape stand in one order by value and by their bytes. */
function hasOneOrder(key: KeyShape, side: Side): boolean {
  switch (key.kind) {
    case "integer": {
      // The low byte leads, so the orders part within this many values.
      const { min, max } = limitsOf(key).values;
      const values = Array.from({ length: 257 }, (_, at) => min + BigInt(at));
      return sortAlike(values.filter((value) => value <= max), key.encoding);
    }
    case "bytes":
    case "string": {
      // Encoded keys sort by their length first. The empty key leads either way.
      const { least, most } = key.length.range;
      return least === most || most <= 1;
    }
    case "named": {
      const type = side.type(key.type);
      return type.kind === "enum" &&
        sortAlike(type.values.map(({ tag }) => tag), type.tag);
    }
  }
}
