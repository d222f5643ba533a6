// For structs whose properties are not all plain fields on the wire.

import type { Converter, Untyped } from "./converter.ts";
import type { Member } from "./struct.ts";

/**
 * What sets a property apart:
 * - `memory`: it is off the wire.
 * - `link`: it is off the wire and leads back to its struct, so copies share it.
 * - `holder`: it is a struct with fields off the wire, which `unmarshal` keeps.
 * - `promoted`: it is an embedded struct's field.
 */
export type Role = "memory" | "link" | "holder" | "promoted";

/** A property that may have a role. */
export type RoleMember = [
  name: string,
  property: string,
  converter: Converter,
  role?: Role,
];

/** For each role, the operations that take such a property. */
const TAKEN: Record<Role, (converter: Converter) => Partial<Converter>> = {
  holder: (converter) => converter,
  memory: ({ clone, toObject, fromObject }) => (
    { clone, toObject, fromObject, isOptional: true }
  ),
  link: () => ({ fromObject: (link) => link, isOptional: true }),
  promoted: ({ fromObject }) => ({ fromObject, isOptional: true }),
};

/** The same members, each with only the operations that its role allows. */
export function withRoles(members: RoleMember[]): Member[] {
  return members.map(([name, property, converter, role]) => [
    name,
    property,
    role ? TAKEN[role](converter) : converter,
    role,
  ]);
}

/** Gives `value` the fields of `previous` that are off the wire, in held structs too. */
export function keepFields(previous: Untyped, value: Untyped): void {
  const type = value.constructor;
  if (!(previous instanceof type)) return;
  const members: Member[] = type.$codec.description.members();
  for (const [, property, , role] of members) {
    if (role === "holder") keepFields(previous[property], value[property]);
    else if (role && role !== "promoted") value[property] = previous[property];
  }
}
