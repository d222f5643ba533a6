// What a union can switch on, and the cases that its labels give.

import type { Case, Origin, Type } from "../definition/definition.ts";
import {
  integerEncoding,
  type IntegerName,
  integerRange,
} from "../schema/integers.ts";
import { BOOL_VALUES } from "./built_ins.ts";
import type { Value } from "./syntax.ts";

export interface Discriminant {
  /** The `input`, unless that is XDR's own. */
  readonly input: string | undefined;
  /** For an enum or bool, the name of each value. */
  readonly names: ReadonlyMap<bigint, string> | undefined;
}

/** Returns nothing if a union can't switch on `type`. */
export function discriminantOf(type: Type): Discriminant | undefined {
  if (type.kind === "enum") {
    const names = type.cases.map(({ tag, name }) =>
      [tag as bigint, name] as const
    );
    return { input: type.input, names: new Map(names) };
  }
  if (type.kind !== "scalar" || type.name.startsWith("float")) return undefined;
  if (type.name === "bool") {
    const names = [...BOOL_VALUES].map(([name, tag]) => [tag, name] as const);
    return { input: undefined, names: new Map(names) };
  }
  return {
    input: type.name === "int32" ? undefined : type.name,
    names: undefined,
  };
}

/** Whether a discriminant can have the value `tag`. If not, that is reported. */
export function checkTag(
  { input = "int32", names }: Discriminant,
  tag: bigint,
  origin: Origin,
): boolean {
  const { min, max } = integerRange(
    integerEncoding(input as IntegerName, "fixed"),
  );
  if (names ? names.has(tag) : tag >= min && tag <= max) return true;
  origin.error(
    names
      ? `the discriminant has no value ${tag}; remove this case, or add the value to its enum`
      : `${tag} is not from ${min} to ${max}, so its type can't hold it; change the number`,
  );
  return false;
}

/** A case has its label's name. One that is a number goes after the discriminant's. */
export function caseName(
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
