import type { Case, Origin, Type } from "../definition/definition.ts";
import { quote } from "../schema/diagnostic.ts";
import { joinComments } from "./comments.ts";
import { checkTag, type Discriminant } from "./discriminants.ts";
import type { Place } from "./problems.ts";
import type { Declared, UnionSyntax, Value } from "./syntax.ts";

/** What the reading of a union needs from that of the whole definition. */
export interface UnionContext {
  origin(place: Place): Origin;
  number(value: Value): bigint | undefined;
  type(arm: Declared): Type;
}

/** One case for each label, and for each value of an enum that `default` stands for. */
export function casesOf(
  union: UnionSyntax,
  discriminant: Discriminant,
  context: UnionContext,
): Case[] {
  const byTag = new Map<bigint, Case>();
  let fallback: Omit<Case, "name" | "tag"> | undefined;
  for (const arm of union.arms) {
    const held = arm.held && { type: context.type(arm.held) };
    for (const { name, value, comment } of arm.labels) {
      const origin = context.origin(name);
      const common = {
        origin,
        comment: joinComments(comment, arm.comment),
        ...held,
      };
      if (!value) {
        if (fallback) {
          origin.error("the union has a `default` already; remove one");
        }
        fallback = common;
        continue;
      }
      const tag = context.number(value);
      if (tag === undefined || !checkTag(discriminant, tag, origin)) continue;
      const earlier = byTag.get(tag);
      if (earlier) {
        origin.error(
          `the case ${
            quote(earlier.name)
          } has the value ${tag} too; remove one`,
        );
      }
      const naming = caseName(value, union.discriminant.name.text);
      byTag.set(tag, { ...common, ...naming, tag });
    }
  }
  const cases = [...byTag.values()];
  if (!fallback) return cases;
  if (!discriminant.names) {
    return [...cases, { ...fallback, name: "default", tag: "other" }];
  }
  for (const [tag, name] of discriminant.names) {
    if (!byTag.has(tag)) cases.push({ ...fallback, name, tag });
  }
  return cases;
}

/** A case has its label's name. One that is a number goes after the discriminant's. */
function caseName(
  { token, number }: Value,
  discriminant: string,
): Pick<Case, "name" | "invented"> {
  if (token.macro || number === undefined) {
    return { name: token.macro ?? token.text };
  }
  return {
    name: discriminant + String(number).replace("-", "_minus"),
    invented: "derived",
  };
}
