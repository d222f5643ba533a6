import { components } from "./components.ts";
import type { Field } from "./layout.ts";

/** The lengths that a value may have. */
export interface LengthRange {
  /** The shortest. */
  least: number;
  /** The longest. Under `least` when the limits contradict each other. */
  most: number;
}

/** Fields of one struct that must have one length, and the lengths that suit all. */
export interface Tie extends LengthRange {
  /** Two or more fields. */
  fields: Field[];
}

/** A field as a catalog holds it: any alias is resolved, and its tie is known. */
type TiedField = Field & { tie?: Tie };

/** Sets `tie` on each field that matches another, or that another matches. */
export function tieFields(
  fields: TiedField[],
  lengths: (field: Field) => LengthRange,
): void {
  if (!fields.some(({ matches }) => matches !== undefined)) return;
  const byName = new Map(fields.map((field) => [field.name, field]));
  const links = new Map(fields.map(({ name }) => [name, [] as string[]]));
  for (const { name, matches } of fields) {
    if (matches === undefined) continue;
    links.get(name)!.push(matches);
    links.get(matches)!.push(name);
  }
  for (const names of components(links)) {
    if (names.length === 1) continue;
    const members = names.map((name) => byName.get(name)!);
    const tie = { least: 0, most: Infinity, fields: members };
    for (const field of members) {
      const { least, most } = lengths(field);
      tie.least = Math.max(tie.least, least);
      tie.most = Math.min(tie.most, most);
      field.tie = tie;
    }
  }
}
