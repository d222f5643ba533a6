// For generated classes that set their own sizes, and have no `values`.

import {
  defineClass,
  type StructDescription,
} from "../classes/define_class.ts";
import type { StructClass } from "../classes/subclass.ts";
import type { Untyped } from "../convert/converter.ts";
import { type RoleMember, withRoles } from "../convert/roles.ts";
import type { Member } from "../convert/struct.ts";
import type { TypeCodec } from "../core/codec.ts";

/** The statics that such a class sets. */
export type Sizes = { minimumSize: number; maximumSize: number };

/** Gives a generated class its methods, and returns its codec. */
export function defineStruct<T extends object>(
  type: StructClass<T> & Sizes,
  description:
    & Omit<StructDescription<T>, "type" | keyof Sizes | "members" | "values">
    & { members: (operation?: unknown) => Member[] },
): TypeCodec<T> {
  let own: Member[] | undefined;
  const values = (value: Untyped): unknown[] =>
    (own ??= description.members().filter((each) => each[3] !== "promoted"))
      .map((member) => value[member[1]]);
  const { minimumSize, maximumSize } = type;
  return defineClass({
    ...description,
    type,
    minimumSize,
    maximumSize,
    values,
  });
}

/** The members, for every operation at once. */
export function takenBy(_operation: unknown, members: RoleMember[]): Member[] {
  return withRoles(members);
}
