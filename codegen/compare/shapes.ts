import type { NamedType, Shape } from "../model/model.ts";
import { unreachable } from "../model/unreachable.ts";
import type { Place } from "./place.ts";
import {
  compareEquals,
  compareFlags,
  compareFloats,
  compareIntegers,
} from "./scalars.ts";
import { compareSequences } from "./sequences.ts";
import type { SideName } from "./side.ts";

/** In each schema, the structs around a shape that hold nothing else on the wire. */
type Wrappers = Record<SideName, readonly NamedType[]>;

/** Compares two shapes now, or queues them if they can recur. */
export function compareShapes(
  place: Place,
  old: Shape,
  next: Shape,
  wrappers: Wrappers = { old: [], next: [] },
): void {
  const { comparison, meeting } = place;
  const [oldAlias, newAlias] = [
    place.old.aliasOf(old),
    place.next.aliasOf(next),
  ];
  const before = wrappers.old.concat(oldAlias ?? []);
  if (!keepsItsType(place, before, wrappers.next.concat(newAlias ?? []))) {
    return;
  }
  const [from, to] = [place.old.structOf(old), place.next.structOf(next)];
  if (comparison.counterparts.areOne(from, to)) {
    comparison.meetTypes(from!, to!, meeting);
  } else if (from || to) {
    comparison.meetShapes(old, next, meeting, place.path);
  } else if (
    oldAlias || newAlias || old.kind === "tuple" || next.kind === "tuple"
  ) {
    // What is true of an alias in all its uses is reported once, at the alias.
    const isOneAlias = oldAlias?.shape === old && newAlias?.shape === next &&
      comparison.counterparts.areOne(oldAlias, newAlias);
    const path = isOneAlias ? place.old.label(oldAlias) : place.path;
    comparison.meetShapes(old, next, meeting, path);
  } else compareContents(place, old, next);
}

/**
 * An alias or a struct of one field gives a value a meaning, as `Cents` does.
 * One may come or go, but not make way for another that the schema already had.
 */
function keepsItsType(
  place: Place,
  before: NamedType[],
  after: NamedType[],
): boolean {
  const { counterparts } = place.comparison;
  const kept = before.map((type) => {
    const counterpart = counterparts.of(type);
    // A use of an alias that merely names another has that other as its `alias`.
    return counterpart?.kind === "alias"
      ? place.next.aliasOf(counterpart.shape)
      : counterpart;
  });
  const lost = before.find((_, at) => !after.includes(kept[at]!));
  if (!lost) return true;
  const gained = after.filter((type) => !kept.includes(type));
  const other = gained.find((type) =>
    !counterparts.isLoose(type) && !counterparts.canPair(lost, type)
  );
  const alias = gained.find(({ kind }) => kind === "alias");
  if (other) {
    const [from, to] = [place.old.label(lost), place.next.label(other)];
    place.note("breaking", `retyped from ${from} to ${to}`);
  } else if (alias) place.comparison.meetTypes(lost, alias);
  return !other;
}

/** An enum becomes a union when one of its values gains something to hold. */
function familyOf({ kind }: NamedType): string {
  return kind === "enum" ? "union" : kind;
}

/** Compares what two shapes say themselves, whichever aliases name them. */
export function compareContents(place: Place, old: Shape, next: Shape): void {
  switch (old.kind) {
    case "integer":
      if (next.kind !== old.kind) break;
      return compareIntegers(place, old, next);
    case "float":
      if (next.kind !== old.kind) break;
      return compareFloats(place, old, next);
    case "bool":
      if (next.kind !== old.kind) break;
      compareFlags(place, old.flag, next.flag);
      return compareEquals(place, old.equals, next.equals);
    case "optional":
      if (next.kind !== old.kind) break;
      compareFlags(place, old.flag, next.flag);
      return compareShapes(place, old.item, next.item);
    case "named": {
      const [from, to] = [place.old.type(old.type), place.next.typeOf(next)];
      if (!to || familyOf(from) !== familyOf(to)) break;
      if (place.comparison.meetTypes(from, to, place.meeting)) return;
      break;
    }
    case "tuple":
      // Its items did not line up with the other shape.
      break;
    case "bytes":
    case "string":
    case "array":
    case "set":
    case "map":
      if (!("length" in next)) break;
      return compareSequences(place, old, next, compareShapes);
    default:
      return unreachable(old);
  }
  place.noteRetyped(old, next);
}
