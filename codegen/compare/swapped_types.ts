// Two types of one outline that trade names look like two types whose members
// were renamed. The members' names give it away: they went to the other type.

import type { NamedType } from "../model/model.ts";
import type { Comparison } from "./comparison.ts";
import { outline, signature } from "./describe.ts";
import type { Side } from "./side.ts";

export function checkSwappedTypes(comparison: Comparison): void {
  const { old, next, counterparts, opened } = comparison;
  const unchanged = new Set<NamedType>();
  const altered: [NamedType, NamedType][] = [];
  for (const type of old.used) {
    const counterpart = counterparts.of(type);
    if (!counterpart || outline(type) !== outline(counterpart)) continue;
    if (signature(type) === signature(counterpart)) {
      unchanged.add(type).add(counterpart);
    } else if (type.kind !== "union" || type.held === "oneof") {
      altered.push([type, counterpart]);
    }
  }
  const labelsBySignature = (side: Side): Map<string, string> =>
    new Map(
      side.used.filter((type) => !unchanged.has(type) && !opened.has(type))
        .map((type) => [signature(type), side.label(type)]),
    );
  const [givers, takers] = [labelsBySignature(old), labelsBySignature(next)];
  for (const [type, counterpart] of altered) {
    const giver = givers.get(signature(counterpart));
    const taker = takers.get(signature(type));
    const members = type.kind === "struct"
      ? "fields"
      : type.kind === "enum"
      ? "values"
      : "cases";
    const text = giver
      ? `now has the ${members} that ${giver} had`
      : taker && `its ${members} now belong to ${taker}`;
    if (text) comparison.note("breaking", old.label(type), text);
  }
}
