// Enums and unions: a tag, and then what the case with that tag holds. An enum
// is a union whose cases hold nothing.

import { groupBy } from "../maps.ts";
import type {
  EnumType,
  IntegerEncoding,
  Shape,
  TypeId,
  UnionType,
} from "../model/model.ts";
import { integerRange } from "../model/rules.ts";
import { verdictOf } from "./comparison.ts";
import { folded, spellEncoding } from "./describe.ts";
import { contains, encodingsAgree } from "./encodings.ts";
import type { Place } from "./place.ts";
import { compareShapes } from "./shapes.ts";
import { tupleOf } from "./side.ts";

type Tagged = EnumType | UnionType;
type Tag = bigint | "other";

/** A union's case, or an enum's value. */
interface Case {
  readonly name: string;
  readonly shape?: Shape | undefined;
  /** Only an interface's cases have these. */
  readonly type?: TypeId;
  readonly constant?: string | undefined;
}

/** What a case that holds nothing has in its bytes. */
const NOTHING = tupleOf([], -Infinity);

export function compareCases(place: Place, old: Tagged, next: Tagged): void {
  const [from, to] = [old, next].map((type) =>
    type.kind === "enum" ? type.kind : type.held
  );
  if (from !== to) place.note("safe", `changed from ${from} to ${to}`);
  const noun = from === "enum" && to === "enum" ? "value" : "case";
  const [before, after] = [casesOf(old), casesOf(next)];
  compareInputs(place, old.tag, next.tag, [...before.keys()]);
  if (old.tag && next.tag) compareByTag(place, before, after, noun);
  else if (!old.tag && !next.tag) {
    compareUntagged(place, [...before.values()], [...after.values()]);
  }
}

function casesOf(type: Tagged): Map<Tag, Case> {
  return new Map<Tag, Case>(
    type.kind === "enum"
      ? type.values.map((value) => [value.tag, value])
      : type.cases.map((each) => [each.isOther ? "other" : each.tag, each]),
  );
}

function compareInputs(
  place: Place,
  old: IntegerEncoding | undefined,
  next: IntegerEncoding | undefined,
  tags: Tag[],
): void {
  const [from, to] = [old, next].map((tag) =>
    !tag ? "none" : tag.form === "varint" ? "varint" : spellEncoding(tag)
  );
  if (from === to) return;
  const text = `input changed from ${from} to ${to}`;
  if (!old || !next) return void place.note("breaking", text);
  const every = integerRange(old);
  const agree = tags.every((tag) =>
    encodingsAgree(old, next, tag === "other" ? every : { min: tag, max: tag })
  );
  const allowsMore = tags.includes("other") &&
    !contains(every, integerRange(next));
  place.noteEncoding(verdictOf(!agree, allowsMore), text);
}

function compareByTag(
  place: Place,
  before: Map<Tag, Case>,
  after: Map<Tag, Case>,
  noun: string,
): void {
  const moves = movesOf(before, after);
  const oldNames = new Set([...before.values()].map(({ name }) => name));
  const added = new Map(
    [...after].filter(([, { name }]) => !oldNames.has(name)),
  );
  for (const [tag, each] of before) {
    const here = place.within(each.name);
    const [move, successor] = [moves.get(tag), after.get(tag)];
    if (move) {
      const text = move.name === each.name
        ? "tag moved from"
        : `the name ${move.name} moved from the tag`;
      here.note("breaking", `${text} ${tag} to ${move.tag}`);
    } else if (added.delete(tag) || successor?.name === each.name) {
      compareCase(here, each, successor!, noun, `the tag ${tag}`);
    } else here.note("breaking", `${noun} with the tag ${tag} removed`);
  }
  const other = before.get("other");
  for (const [tag, { name }] of added) {
    const text = `${noun} added with the tag ${tag}`;
    const here = place.within(name);
    if (other) here.note("breaking", `${text}, which ${other.name} took`);
    else here.note("wider", text);
  }
}

/**
 * With no tag, no two cases have the same bytes. So if a new case reads an old
 * one's bytes, it is the case that they choose. Each old case is held against
 * its namesake, or else against a case with a new name and the same start.
 */
function compareUntagged(place: Place, old: Case[], next: Case[]): void {
  const oldNames = new Set(old.map(({ name }) => name));
  const unpaired = new Map(next.map((each) => [each.name, each]));
  const newcomers = groupBy(
    next.filter(({ name }) => !oldNames.has(name)),
    ({ shape }) => place.next.discriminatorOf(shape),
  );
  for (const each of old) {
    const here = place.within(each.name);
    const successor = unpaired.get(each.name) ??
      newcomers.get(place.old.discriminatorOf(each.shape))?.shift();
    if (successor) {
      unpaired.delete(successor.name);
      compareCase(here, each, successor, "case", "the case");
    } else here.note("breaking", "case removed");
  }
  for (const name of unpaired.keys()) {
    place.within(name).note("wider", "case added");
  }
}

/** Compares two cases that the same bytes choose. `subject` says what those bytes are. */
function compareCase(
  place: Place,
  old: Case,
  next: Case,
  noun: string,
  subject: string,
): void {
  if (old.type === undefined || next.type === undefined) {
    if (old.name !== next.name) {
      place.note("safe", `${noun} renamed to ${next.name}`);
    }
    return compareShapes(place, old.shape ?? NOTHING, next.shape ?? NOTHING);
  }
  // A program knows an interface's case by its class, and its tag by a constant.
  const [from, to] = [place.old.type(old.type), place.next.type(next.type)];
  const { constant } = old;
  if (!place.comparison.meetTypes(from, to, place.meeting)) {
    place.note("breaking", `${subject} now stands for ${place.next.label(to)}`);
  } else if (constant === undefined || constant === next.constant) return;
  else if (hasConstant(place, constant)) {
    const text = `the constant ${constant} now stands for another case`;
    place.note("breaking", text);
  } else if (next.constant !== undefined) {
    place.note("safe", `constant renamed from ${constant} to ${next.constant}`);
  }
}

/** Whether any union in the new union's file exports a tag under this name. */
function hasConstant({ next, meeting }: Place, name: string): boolean {
  return next.model.types.some((type) =>
    type.file === meeting.next.file && type.kind === "union" &&
    type.cases.some((each: Case) => each.constant === name)
  );
}

/** For each old tag that has lost a name to another tag, that name and tag. */
function movesOf(
  old: Map<Tag, Case>,
  next: Map<Tag, Case>,
): Map<Tag, { name: string; tag: Tag }> {
  const gained = groupBy(namesOnlyIn(next, old), ({ name }) => folded(name));
  return new Map(
    namesOnlyIn(old, next).flatMap(({ name, tag }) => {
      const gain = gained.get(folded(name))?.find((other) => other.tag !== tag);
      return gain ? [[tag, { name, tag: gain.tag }]] : [];
    }),
  );
}

/** The names and constants that a tag has in `cases` and lacks in `others`. */
function namesOnlyIn(
  cases: Map<Tag, Case>,
  others: Map<Tag, Case>,
): { name: string; tag: Tag }[] {
  return [...cases].flatMap(([tag, { name, constant }]) => {
    const other = others.get(tag);
    return [constant ?? name, name]
      .filter((name) => name !== other?.name && name !== other?.constant)
      .map((name) => ({ name, tag }));
  });
}
