// A schema's wire form as plain data. Generated tests hold one of these, so its
// keys only ever grow, and a key that is left out means the default format.

import type { Limit } from "../wire.ts";

/** The name of an integer type: its sign, then its width in bits. */
export type IntegerKind = `${"int" | "uint"}${number}`;

/** How a length is written. With `none` it is that of the field in `matches`. */
export type LengthPrefix =
  | "varint"
  | "uint8"
  | "uint16"
  | "uint32"
  | "compact_size"
  | "none";

/** How JSON spells bytes. */
export type Spelling = "hex" | "base58" | "utf8";

/** How a number is written at full width: a value, a length, a tag or a flag. */
export interface Word {
  /** Whether its most significant byte comes first. */
  bigEndian?: boolean;
  /** How many bits it takes, where that is more than its type has. */
  wireBits?: number;
}

/** An integer, with its rules. */
export interface IntegerShape extends Word {
  /** Its type. */
  kind: IntegerKind;
  /** Whether it is written at full width rather than as a varint. */
  static?: boolean;
  /** The `min` rule. */
  min?: bigint;
  /** The `max` rule. */
  max?: bigint;
  /** The `equals` rule. */
  equals?: bigint;
}

/** A float. */
export interface FloatShape extends Word {
  /** Its type. */
  kind: "float32" | "float64";
  /** Set if NaN is no value. */
  nan?: "refused";
}

/** The limits on a length. There is either a `length` or a `max`. */
export interface Limits extends Word {
  /** The fixed length, which is not written. */
  length?: number;
  /** The `min_length`. */
  min?: number;
  /** The `max_length`. */
  max?: Limit;
  /** How the length is written, unless that is as a varint. */
  prefix?: LengthPrefix;
}

/**
 * A shape that has a length. Keys ascend by their bytes unless `order` is set.
 * With `align`, zeros follow up to a multiple of that many bytes.
 */
export type SequenceShape =
  & Limits
  & (
    | {
      kind: "bytes" | "string";
      equals?: string;
      text?: Exclude<Spelling, "hex">;
      align?: number;
    }
    | { kind: "array"; item: Shape; typed?: boolean }
    | { kind: "map"; key: Shape; item: Shape; order?: "value" }
    | { kind: "set"; key: Shape; order?: "value" }
  );

/** What one value looks like. */
export type Shape =
  | IntegerShape
  | Word & { kind: "bool"; equals?: boolean }
  | FloatShape
  | SequenceShape
  | Word & { kind: "optional"; item: Shape }
  | { kind: "tuple"; items: Shape[] }
  | { kind: "named"; type: string };

/** A field that is on the wire. */
export type Field = Shape & {
  name: string;
  /** Its name on the class, unless that is `name` with a small first letter. */
  property?: string;
  /** The field whose length it must match. */
  matches?: string;
  /** Whether it is in no value, and always has what its `equals` says. */
  hidden?: boolean;
};

/** A case of a union or oneof, or an enum's value. */
export interface Tagged {
  /** Its name. A union's case is named by its type. */
  name: string;
  /** What stands for it on the wire: this number, any that is not listed, or nothing. */
  tag?: bigint | "other";
  /** What a oneof's case holds, if anything. */
  holds?: Shape;
}

/** What every named type has. */
export interface Names {
  /** An imported type's is `package.Name`. */
  name: string;
  /** Its name in its generated module, unless that is its own name. */
  exported?: string;
}

/** A type that is one of several cases or values. */
export interface TaggedType extends Names, Word {
  /** A union is the schema's `interface`. */
  kind: "union" | "oneof" | "enum";
  /** The type of its tag. */
  input: IntegerKind | "none";
  /** Whether the tag is a varint rather than at full width. */
  varint?: boolean;
  /** Its cases or values. */
  tags: Tagged[];
}

/** A type that the schema names. */
export type NamedType =
  | Names & { kind: "struct"; fields: Field[]; requireFields?: boolean }
  | TaggedType
  | Names & { kind: "external" }
  | Names & { kind: "alias"; shape: Shape };

/** All that a schema says about bytes. */
export interface Layout {
  /** How deep the schema's own recursive structs and oneofs may nest. */
  maxDepth: number;
  /** Each other schema that it reaches, with that schema's limit. */
  imports?: { package: string; maxDepth: number }[];
  /** The schema's own types in its order, then the imported ones. */
  types: NamedType[];
}

/** Ends a `switch` over every kind, so that a new kind fails to compile there. */
export function unknownKind(value: never): never {
  const { kind } = value as { kind: string };
  throw new TypeError(
    `The layout has the unknown kind "${kind}". Update Ranger's runtime to the generator's version.`,
  );
}

/** A type's name without its package, as errors and JSON give it. */
export function bareName(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The package of an imported type, or "" for one of the schema's own. */
export function packageOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf(".")));
}

/** The field's name on the generated class. */
export function propertyOf(
  { name, property }: Pick<Field, "name" | "property">,
): string {
  return property ?? name.charAt(0).toLowerCase() + name.slice(1);
}
