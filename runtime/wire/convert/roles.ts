// For structs whose properties are not all plain fields on the wire.

import type { Codec, Converter, Operation, TypeCodec } from "../core/codec.ts";
import { walkError } from "../core/fault.ts";
import type { Member, Properties, StructShape } from "./struct.ts";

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
  convert: Converter,
  role?: Role,
];

const TAKEN_BY: Record<Role, readonly Operation[]> = {
  holder: ["clone", "toJSON", "fromJSON", "toObject", "fromObject"],
  memory: ["clone", "toObject", "fromObject"],
  link: ["clone", "fromObject"],
  promoted: ["fromObject"],
};

/** The members that `operation` takes. */
export function takenBy(operation: Operation, members: RoleMember[]): Member[] {
  return members
    .filter(([, , , role]) => !role || TAKEN_BY[role].includes(operation))
    .map((member) =>
      member[3] === "link"
        ? [member[0], member[1], (value) => value, "link"]
        : member
    );
}

/** Gives `value` the fields of `previous` that are off the wire, in held structs too. */
export function keepFields(previous: unknown, value: object): void {
  const type = value.constructor as typeof Object & {
    $codec: TypeCodec<unknown>;
  };
  const { name, members } = type.$codec.description as
    & Codec<unknown>
    & StructShape;
  try {
    if (!(previous instanceof type)) return;
    for (const [, property, , role] of members("clone")) {
      const old = (previous as Properties)[property];
      if (role === "holder") keepFields(old, (value as Properties)[property]!);
      else if (role) (value as Properties)[property] = old;
    }
  } catch (error) {
    // The struct that is being replaced may be a revoked proxy.
    throw walkError(error, name);
  }
}
