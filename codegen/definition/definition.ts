// What a reader makes of another tool's definition. It has the definition's own
// names, and `toSchema` turns it into an ordinary schema.

import type { Diagnostic } from "../schema/diagnostic.ts";
import type { IntegerName } from "../schema/integers.ts";

/** A place in the definition, to which errors and warnings are reported. */
export interface Origin {
  error(message: string): void;
  warn(message: string): void;
}

export interface Definition {
  /** Any text; it is made a legal package. */
  readonly package: string;
  readonly format: string;
  readonly comment?: string;
  /** The definition as a whole. */
  readonly origin: Origin;
  readonly declarations: readonly Declaration[];
  /** All that has been reported to its origins so far. */
  diagnostics(): Diagnostic[];
}

/** What has a name and a place: a type, a field or a case. */
export interface Member {
  /** Any text, such as `a::Pair<u8, b::Key>`; it is made a legal name. */
  readonly name: string;
  /** Goes after the name once that is cut short, as `Data` in `PoolData`. */
  readonly suffix?: string;
  readonly comment?: string;
  readonly origin: Origin;
  /**
   * Marks a name that the reader made up. If the definition has it too, a
   * `reserved` name stays, and a `derived` one gives way.
   */
  readonly invented?: "reserved" | "derived";
}

export interface Declaration extends Member {
  /** What `named` types call it. */
  readonly key: string;
  readonly type: Type;
}

export interface Field extends Member {
  readonly type: Type;
  readonly hidden?: boolean;
}

export interface Case extends Member {
  /** By default, one more than the tag before it. */
  readonly tag?: bigint | "other";
  /** What it holds, if anything. */
  readonly type?: Type;
}

/** With neither key, a length may be as long as the format allows. */
export interface Extent {
  readonly length?: bigint;
  readonly maxLength?: bigint;
}

export type ScalarName =
  | IntegerName
  | "float32"
  | "float64"
  | "bool"
  | "string";

/** A field or case may hold a struct, enum or oneof, which is then named after it. */
export type Type =
  | { kind: "scalar"; name: ScalarName; equals?: string }
  | { kind: "bytes"; text?: string; equals?: string } & Extent
  | { kind: "named"; key: string; origin: Origin }
  | { kind: "optional"; item: Type }
  | { kind: "array"; item: Type } & Extent
  | { kind: "map"; key: Type; item: Type } & Extent
  | { kind: "tuple"; items: readonly Type[] }
  | { kind: "struct"; fields: readonly Field[] }
  | {
    kind: "enum" | "oneof";
    input?: string | undefined;
    cases: readonly Case[];
  };

export const UNIT: Type = { kind: "tuple", items: [] };

/** The types that a type holds directly. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case "scalar":
    case "bytes":
    case "named":
      return [];
    case "optional":
    case "array":
      return [type.item];
    case "map":
      return [type.key, type.item];
    case "tuple":
      return type.items;
    case "struct":
      return type.fields.map((field) => field.type);
    case "enum":
    case "oneof":
      return type.cases.flatMap((each) => each.type ?? []);
  }
}

/** Whether the schema must declare it under a name. */
export function needsName(
  type: Type,
): type is Extract<Type, { kind: "struct" | "enum" | "oneof" }> {
  return "fields" in type || "cases" in type;
}

/** Each mention of a declared type within a type. */
export function referencesIn(type: Type): Extract<Type, { kind: "named" }>[] {
  return type.kind === "named" ? [type] : partsOf(type).flatMap(referencesIn);
}
