// A schema's wire form as plain data. Generated tests hold one of these, so
// its keys only ever grow.

import type { Limit } from "../wire/length.ts";

/** The names of the integer types. */
export type IntegerKind = `${"int" | "uint"}${8 | 16 | 32 | 64}`;

/** What one value looks like. A sized shape has `length` or `max`. */
export type Shape =
  | { kind: IntegerKind; static?: boolean }
  | { kind: "bool" }
  | { kind: "float32" | "float64" }
  | { kind: "bytes" | "string"; length?: number; max?: Limit }
  | { kind: "array"; item: Shape; length?: number; max?: Limit }
  | { kind: "map"; key: Shape; item: Shape; max?: Limit }
  | { kind: "optional"; item: Shape }
  | { kind: "named"; type: string };

/** A field that is on the wire. */
export type Field = Shape & {
  name: string;
  /** Its name on the class, unless that is `name` with a small first letter. */
  property?: string;
  /** The field whose length it must match. */
  matches?: string;
};

/** A union's case, named by its type, or an enum's value. */
export interface Tagged {
  /** The case's type, or the value's name. */
  name: string;
  /** What stands for it on the wire. */
  tag: bigint;
}

/** A type that the schema names. */
export type NamedType =
  & {
    name: string;
    /** Its name in the generated module, unless that is `name`. */
    exported?: string;
  }
  & (
    | { kind: "struct"; fields: Field[] }
    | { kind: "union" | "enum"; input: IntegerKind; tags: Tagged[] }
    | { kind: "external" }
  );

/** All that a schema says about bytes. */
export interface Layout {
  /** How deep recursive structs may nest. */
  maxDepth: number;
  /** The types, in the schema's order. */
  types: NamedType[];
}

/** The width and range of an integer type. */
export interface IntegerRange {
  /** Its width. */
  bits: number;
  /** Its least value. */
  min: bigint;
  /** Its greatest value. */
  max: bigint;
}

const RANGES = new Map<string, IntegerRange>([8, 16, 32, 64].flatMap((bits) => {
  const half = 1n << BigInt(bits - 1);
  return [
    [`uint${bits}`, { bits, min: 0n, max: 2n * half - 1n }],
    [`int${bits}`, { bits, min: -half, max: half - 1n }],
  ];
}));

/** Whether `name` is an integer type's. */
export function isIntegerKind(name: string): name is IntegerKind {
  return RANGES.has(name);
}

/** The width and range of `kind`. */
export function integerRange(kind: IntegerKind): IntegerRange {
  return RANGES.get(kind)!;
}

/** Whether a shape is an integer that is written as a varint. */
export function isVarint(shape: Shape): boolean {
  return isIntegerKind(shape.kind) && integerRange(shape.kind).bits > 8 &&
    !("static" in shape && shape.static);
}

/** The named types that a shape holds directly. */
export function namesIn(shape: Shape): string[] {
  if (shape.kind === "named") return [shape.type];
  if (shape.kind === "map") {
    return [...namesIn(shape.key), ...namesIn(shape.item)];
  }
  return "item" in shape ? namesIn(shape.item) : [];
}

/** The named types that a type holds directly. */
export function namesUsedBy(type: NamedType): string[] {
  if (type.kind === "struct") return type.fields.flatMap(namesIn);
  return type.kind === "union" ? type.tags.map(({ name }) => name) : [];
}

/** The field's name on the generated class. */
export function propertyOf(
  { name, property }: Pick<Field, "name" | "property">,
): string {
  return property ?? name.charAt(0).toLowerCase() + name.slice(1);
}
