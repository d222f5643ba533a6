// For generated classes whose descriptions have no `values`.

import {
  defineClass,
  type SizedClass,
  type StructDescription,
} from "../classes/define_class.ts";
import type { Untyped } from "../convert/converter.ts";
import type { Member } from "../convert/struct.ts";
import type { TypeCodec } from "../core/codec.ts";

/** Gives a generated class its methods, and returns its codec. */
export function defineStruct<T extends object>(
  type: SizedClass<T>,
  description:
    & Omit<StructDescription<T>, "members" | "values">
    & { members: (operation?: unknown) => Member[] },
): TypeCodec<T> {
  let own: Member[] | undefined;
  const values = (value: Untyped): unknown[] =>
    (own ??= description.members().filter((each) => each[3] !== "promoted"))
      .map((member) => value[member[1]]);
  return defineClass(type, { ...description, values });
}

/** Returns `members`, as each operation picks its own. */
export function takenBy(_operation: unknown, members: Member[]): Member[] {
  return members;
}
