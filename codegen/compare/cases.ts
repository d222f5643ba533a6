// Enums and unions: a tag, and then what the case with that tag holds.

import type { EnumType, NamedType, UnionType } from "../model/model.ts";
import { integerName } from "../model/rules.ts";
import { verdictOf } from "./comparison.ts";
import { folded } from "./describe.ts";
import { encodingsAgree } from "./encodings.ts";
import { groupBy } from "./group_by.ts";
import type { Place } from "./place.ts";
import type { Side } from "./side.ts";

type Tagged = EnumType | UnionType;

/** A union's case, or an enum's value. */
interface Case {
  readonly tag: bigint;
  readonly name: string;
  readonly constant?: string | undefined;
  readonly type?: NamedType;
}

export function compareCases(place: Place, old: Tagged, next: Tagged): void {
  const before = casesOf(old, place.old);
  const after = casesOf(next, place.next);
  compareInputs(place, old, next, [...before.keys()]);
  const noun = old.kind === "enum" ? "value" : "case";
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
      compareCase(here, each, successor!, next);
    } else here.note("breaking", `${noun} with the tag ${tag} removed`);
  }
  for (const { tag, name } of added.values()) {
    place.within(name).note("wider", `${noun} added with the tag ${tag}`);
  }
}

function casesOf(type: Tagged, side: Side): Map<bigint, Case> {
  const cases: readonly Case[] = type.kind === "enum"
    ? type.values
    : type.cases.map(({ tag, constant, type }) => (
      { tag, constant, name: side.type(type).name, type: side.type(type) }
    ));
  return new Map(cases.map((each) => [each.tag, each]));
}

/** Compares two cases that have one tag. */
function compareCase(place: Place, old: Case, next: Case, owner: Tagged): void {
  const { constant } = old;
  if (!old.type || !next.type) {
    if (old.name === next.name) return;
    place.note("safe", `value renamed to ${next.name}`);
  } else if (!place.comparison.meetTypes(old.type, next.type, place.meeting)) {
    const label = place.next.label(next.type);
    place.note("breaking", `the tag ${old.tag} now stands for ${label}`);
  } else if (constant === undefined || constant === next.constant) return;
  else if (hasConstant(place.next, owner, constant)) {
    const text = `the constant ${constant} now stands for another case`;
    place.note("breaking", text);
  } else if (next.constant !== undefined) {
    const text = `constant renamed from ${constant} to ${next.constant}`;
    place.note("safe", text);
  }
}

/** Whether any union of the owner's file exports a tag under this name. */
function hasConstant({ model }: Side, owner: Tagged, name: string): boolean {
  return model.types.some((type) =>
    type.file === owner.file && type.kind === "union" &&
    type.cases.some(({ constant }) => constant === name)
  );
}

function compareInputs(
  place: Place,
  old: Tagged,
  next: Tagged,
  tags: bigint[],
): void {
  const [from, to] = [old, next].map(({ tag }) =>
    tag.form === "varint" ? "varint" : integerName(tag)
  );
  if (from === to) return;
  const agree = tags.every((tag) =>
    encodingsAgree(old.tag, next.tag, { min: tag, max: tag })
  );
  place.noteEncoding(verdictOf(!agree), `input changed from ${from} to ${to}`);
}

/** For each old tag that has lost a name to another tag, that name and tag. */
function movesOf(
  old: Map<bigint, Case>,
  next: Map<bigint, Case>,
): Map<bigint, Case> {
  const gained = groupBy(namesOnlyIn(next, old), ({ name }) => folded(name));
  const moves = new Map<bigint, Case>();
  for (const { name, tag } of namesOnlyIn(old, next)) {
    const gain = gained.get(folded(name))?.find((other) => other.tag !== tag);
    if (gain) moves.set(tag, { name, tag: gain.tag });
  }
  return moves;
}

/** The names and constants that a tag has in `cases` and lacks in `others`. */
function namesOnlyIn(
  cases: Map<bigint, Case>,
  others: Map<bigint, Case>,
): Case[] {
  return [...cases.values()].flatMap(({ tag, name, constant }) => {
    const other = others.get(tag);
    return [constant ?? name, name]
      .filter((name) => name !== other?.name && name !== other?.constant)
      .map((name) => ({ name, tag }));
  });
}
