// A renamed type that a field or a case uses is found there. Any other is known
// only by its likeness to a new type, and stays removed if that leaves a doubt.

import type { NamedType } from "../model/model.ts";
import type { Comparison } from "./comparison.ts";
import { folded, memberNames, signature, spell } from "./describe.ts";
import { isMessage, type Side, wireFields } from "./side.ts";

/** How many new types are tried for each old one, which keeps the search linear. */
const MOST_TRIED = 250;

/** What a type is recognized by. */
interface Looks {
  readonly type: NamedType;
  readonly name: string;
  readonly signature: string;
  readonly members: ReadonlySet<string>;
}

/** Yields old types that are gone, each with its new name. The caller pairs each before the next. */
export function* successors(
  { old, next, counterparts }: Comparison,
): Iterable<[NamedType, NamedType]> {
  const isLoose = (type: NamedType) => counterparts.isLoose(type);
  const gone = old.used.filter((type) =>
    isLoose(type) && isMessage(type) &&
    next.hasPackage(old.packageOf(type.file))
  );
  const added = next.model.types.filter((type) =>
    isLoose(type) && isMessage(type)
  );
  const candidates = new Set(
    added.toSorted((a, b) => next.uses(a) - next.uses(b))
      .map((type) => looksOf(type, next)),
  );
  const fits = (from: NamedType, to: NamedType) =>
    from.kind === to.kind && counterparts.canPair(from, to) &&
    old.width(from) === next.width(to);
  function* byLikeness(types: NamedType[]): Iterable<[NamedType, NamedType]> {
    for (const type of types) {
      if (!isLoose(type)) continue;
      const tried: Looks[] = [];
      for (const looks of candidates) {
        if (!isLoose(looks.type)) candidates.delete(looks);
        else if (tried.push(looks) === MOST_TRIED) break;
      }
      const successor = likest(looksOf(type, old), tried);
      if (successor && fits(type, successor)) yield [type, successor];
    }
  }
  // Outer types go first, since pairing one pairs the types within it.
  yield* byLikeness(gone.filter((type) => old.uses(type) === 0));
  const left = gone.filter((type) => isLoose(type) && old.uses(type) === 0);
  const came = next.used.filter((type) =>
    isLoose(type) && isMessage(type) && next.uses(type) === 0
  );
  // Where as many came as went, each has taken the place of one.
  for (const [at, type] of left.length === came.length ? left.entries() : []) {
    const other = came[at]!;
    if (fits(type, other) && type.size.least === other.size.least) {
      yield [type, other];
    }
  }
  yield* byLikeness(gone);
}

/** Look-alikes are taken in order. A tie between others is a doubt. */
function likest(old: Looks, candidates: Looks[]): NamedType | undefined {
  const scores = candidates.map((next) => likeness(old, next));
  const best = Math.max(1, ...scores);
  const [first, rival] = candidates.filter((_, at) => scores[at] === best);
  return !rival || first!.signature === old.signature ? first?.type : undefined;
}

/** Shared members count most, then a similar name, then looking just the same. */
function likeness(old: Looks, next: Looks): number {
  if (old.type.kind !== next.type.kind) return 0;
  const [fewer, more] = old.members.size < next.members.size
    ? [old.members, next.members]
    : [next.members, old.members];
  let score = Number(old.signature === next.signature);
  if (old.name.includes(next.name) || next.name.includes(old.name)) score += 2;
  for (const member of fewer) if (more.has(member)) score += 4;
  return score;
}

function looksOf(type: NamedType, side: Side): Looks {
  const members = memberNames(type);
  // Fields may have moved into or out of a struct that only this one uses.
  const inner = wireFields(type).flatMap(({ shape }) =>
    side.structOf(shape) ?? []
  )
    .filter((struct) => side.uses(struct) === 1);
  for (const { name, shape, hidden } of [type, ...inner].flatMap(wireFields)) {
    if (!hidden) members.push(name, `${name} ${spell(shape, side)}`);
  }
  return {
    type,
    name: folded(type.name),
    signature: signature(type),
    members: new Set(members.map(folded)),
  };
}
