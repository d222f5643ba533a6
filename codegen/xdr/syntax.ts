// A `.x` file as it is written, with no name looked up.

import type { ScalarName } from "../definition/definition.ts";
import type { Token } from "./scan.ts";

export const COMPOUNDS = ["enum", "struct", "union"];

/** A number, or the name of a constant. */
export interface Value {
  readonly token: Token;
  readonly number?: bigint;
}

export interface Named {
  readonly name: Token;
  readonly comment: string;
}

/** The first of each name. */
export function byName<Item extends Named>(
  items: readonly Item[],
): Map<string, Item> {
  return new Map(items.toReversed().map((each) => [each.name.text, each]));
}

/** A constant or an enum's value: `value`, plus `offset`. */
export interface Constant extends Named {
  readonly value: Value;
  readonly offset: bigint;
}

/** A named type, a struct's field, or a union's discriminant or arm. */
export interface Declared extends Named {
  readonly type: Syntax;
}

export interface Arm {
  /** Each `case` that leads to it. One with no value is `default`. */
  readonly labels: readonly (Named & { readonly value?: Value })[];
  /** Nothing for `void`. */
  readonly held: Declared | undefined;
  readonly comment: string;
}

export interface UnionSyntax {
  readonly kind: "union";
  readonly discriminant: Declared;
  readonly arms: readonly Arm[];
}

/** `[size]` if it is fixed, and else `<size>` or `<>`. */
export interface Bound {
  readonly isFixed: boolean;
  readonly size: Value | undefined;
}

export type Syntax =
  | { readonly kind: "scalar"; readonly name: ScalarName }
  | { readonly kind: "reference"; readonly name: Token }
  | { readonly kind: "opaque" | "string"; readonly bound: Bound }
  | { readonly kind: "array"; readonly item: Syntax; readonly bound: Bound }
  | { readonly kind: "optional"; readonly item: Syntax }
  | { readonly kind: "enum"; readonly values: readonly Constant[] }
  | { readonly kind: "struct"; readonly fields: readonly Declared[] }
  | UnionSyntax;

/** What all the files of a definition declare. */
export interface Specification {
  readonly types: Declared[];
  /** With the values of every enum, which share their scope. */
  readonly constants: Constant[];
}

/** As in C, a `typedef` may be repeated word for word, and a struct, union or enum may not. */
export function withoutRepeatedTypedefs(
  types: readonly Declared[],
): Declared[] {
  const seen = new Set<string>();
  return types.filter(({ name, type }) => {
    if (COMPOUNDS.includes(type.kind)) return true;
    const words = JSON.stringify(
      [name, type],
      (_, part) => typeof part === "bigint" ? String(part) : part?.text ?? part,
    );
    return !seen.has(words) && seen.add(words);
  });
}
