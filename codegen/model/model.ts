// A schema and its imports, resolved. Reading makes these nodes, and every output
// and the comparison read them and nothing else. The model knows no language, and
// states each encoding as data.

import type { Choice } from "@ranger/runtime/wire";
import type { KeyOrder, LengthPrefix } from "../schema/formats.ts";
import type { ByteOrder, IntegerEncoding } from "../schema/integers.ts";

export type { ByteOrder, Choice, IntegerEncoding, KeyOrder, LengthPrefix };

/** An index into `Model.files`. */
export type FileId = number;
/** An index into `Model.types`. */
export type TypeId = number;
/** Tells a shape, field or case from every other in the model. */
export type NodeId = number;

/** A range that includes both its ends. `most` may be Infinity. */
export interface Range {
  readonly least: number;
  readonly most: number;
}

/** The length of bytes or a string in bytes, or of a collection in items. */
export interface Length {
  readonly prefix: LengthPrefix;
  /** Only a `uint16` or `uint32` prefix can be `big`. */
  readonly byteOrder: ByteOrder;
  /** Set by `length`. Then `prefix` is `none`, and `min` and `max` are that length. */
  readonly fixed: boolean;
  /** The `min_length`, or 0. */
  readonly min: number;
  /** The `max_length`. Only a field that is off the wire can lack one. */
  readonly max: bigint | undefined;
  /** The lengths of valid values, which a key type with few values narrows. */
  readonly range: Range;
}

export interface ShapeNode {
  /** All uses of an alias share its shape, unless one adds a `length_prefix`. */
  readonly id: NodeId;
  /** The alias that declares this shape, if one does. */
  readonly alias: TypeId | undefined;
  /** The size of a valid value in bytes, before any tie narrows it. */
  readonly size: Range;
}

export interface IntegerShape extends ShapeNode {
  readonly kind: "integer";
  readonly encoding: IntegerEncoding;
  /** The `min` and `max` rules, or else the ends of the encoding's range. */
  readonly min: bigint;
  readonly max: bigint;
  readonly equals: bigint | undefined;
}

export interface BoolShape extends ShapeNode {
  readonly kind: "bool";
  /** How its 0 or 1 is written: a fixed `uint8`, which may be widened. */
  readonly flag: IntegerEncoding;
  readonly equals: boolean | undefined;
}

export interface FloatShape extends ShapeNode {
  readonly kind: "float";
  readonly bits: 32 | 64;
  readonly byteOrder: ByteOrder;
  /** Whether one bit pattern stands for every NaN, or NaN is no value. */
  readonly nan: "canonical" | "refused";
}

/** How JSON spells bytes. */
export type BytesText = "hex" | "base58" | "utf8";

export interface BytesShape extends ShapeNode {
  readonly kind: "bytes";
  readonly length: Length;
  /** Zeros follow the bytes, up to a multiple of this. 1 means no padding. */
  readonly padTo: number;
  readonly text: BytesText;
  /** As lower-case hex. */
  readonly equals: string | undefined;
}

export interface StringShape extends ShapeNode {
  readonly kind: "string";
  readonly length: Length;
  /** As for bytes. */
  readonly padTo: number;
}

export interface ArrayShape extends ShapeNode {
  readonly kind: "array";
  readonly length: Length;
  readonly item: Shape;
  /** Set by `typed_array`. The item is then a float, or an integer of up to 64 bits. */
  readonly typed: boolean;
}

interface KeyedNode extends ShapeNode {
  readonly length: Length;
  readonly key: Shape;
  readonly order: KeyOrder;
  /**
   * Whether it is held as a list, of items or of `[key, value]`, as it is unless
   * the key is a `KeyShape`. The order is then `bytes`.
   */
  readonly listed: boolean;
}

export interface MapShape extends KeyedNode {
  readonly kind: "map";
  readonly item: Shape;
}

export interface SetShape extends KeyedNode {
  readonly kind: "set";
}

export interface OptionalShape extends ShapeNode {
  readonly kind: "optional";
  /** How its presence is written, as for a bool. */
  readonly flag: IntegerEncoding;
  /** Never optional itself. */
  readonly item: Shape;
}

/** Its items in order, with no prefix. There may be none. */
export interface TupleShape extends ShapeNode {
  readonly kind: "tuple";
  readonly items: readonly Shape[];
}

/** A struct, union, enum or external type. An alias stands as its own shape. */
export interface NamedShape extends ShapeNode {
  readonly kind: "named";
  readonly type: TypeId;
}

/** A key that can be looked up by its value. A named one is an enum. */
export type KeyShape = IntegerShape | BytesShape | StringShape | NamedShape;

export type SequenceShape =
  | BytesShape
  | StringShape
  | ArrayShape
  | MapShape
  | SetShape;

/** What one value looks like. Shapes form no cycle; only named types do. */
export type Shape =
  | IntegerShape
  | BoolShape
  | FloatShape
  | SequenceShape
  | OptionalShape
  | TupleShape
  | NamedShape;

/** Fields of one struct that `length_of_field` holds to one length. */
export interface Tie {
  /** In the struct's order. */
  readonly fields: readonly NodeId[];
  /** The lengths that all of them allow. */
  readonly range: Range;
}

export interface Field {
  readonly id: NodeId;
  readonly name: string;
  readonly comment: string;
  readonly shape: Shape;
  /** False for `marshal: false`. */
  readonly onWire: boolean;
  readonly embedded: boolean;
  /** On the wire, but no property and no JSON key. Its shape has an `equals`. */
  readonly hidden: boolean;
  /** The field that its `length_of_field` names. */
  readonly matches: NodeId | undefined;
  /** Set on every field of a tie, whichever of them names the other. */
  readonly tie: Tie | undefined;
  /** Off the wire, and able to hold its own struct, as a link to a parent is. */
  readonly leadsBack: boolean;
  /** Its shape's size, narrowed by its tie. Zero off the wire. */
  readonly size: Range;
}

export interface TypeNode {
  readonly id: TypeId;
  readonly file: FileId;
  /** Without its package. */
  readonly name: string;
  readonly comment: string;
  /** The size of a valid value in bytes. */
  readonly size: Range;
  /** Whether a value can hold another of the type on the wire. */
  readonly recursive: boolean;
}

export interface StructType extends TypeNode {
  readonly kind: "struct";
  /** On the wire or not, in the schema's order. */
  readonly fields: readonly Field[];
}

export interface UnionCase {
  readonly id: NodeId;
  /** What JSON calls it. In an interface, this is the name of its type. */
  readonly name: string;
  readonly comment: string;
  /** In a union with no tag, this only numbers the case, and is not written. */
  readonly tag: bigint;
  /**
   * Set by `tag: other`. The case takes every tag that no other has, and its
   * `tag` is the one of those that its default value has.
   */
  readonly isOther: boolean;
  /** What it holds, if anything. */
  readonly shape: Shape | undefined;
}

export interface InterfaceCase extends UnionCase {
  readonly shape: NamedShape;
  /** The type of `shape`: a struct or an external, perhaps of another file. */
  readonly type: TypeId;
  /** The name under which the tag is exported. */
  readonly constant: string | undefined;
}

interface UnionNode extends TypeNode {
  readonly kind: "union";
  /** Nothing for `input: none`. */
  readonly tag: IntegerEncoding | undefined;
  /** With no `tag`, how the bytes pick a case, which is then read from the union's start. */
  readonly choice: Choice | undefined;
  /** The index of its first case, or of the first that ends its recursion soonest. */
  readonly defaultIndex: number;
}

/** A union whose value is an instance of its case's class. */
export interface InterfaceType extends UnionNode {
  readonly held: "interface";
  /** Names the method that returns a case's tag. */
  readonly output: string | undefined;
  readonly cases: readonly InterfaceCase[];
}

/** A union whose value is a plain object with its case's name. */
export interface OneofType extends UnionNode {
  readonly held: "oneof";
  readonly cases: readonly UnionCase[];
}

export type UnionType = InterfaceType | OneofType;

export interface EnumValue {
  readonly tag: bigint;
  readonly name: string;
  readonly comment: string;
}

export interface EnumType extends TypeNode {
  readonly kind: "enum";
  readonly tag: IntegerEncoding;
  readonly values: readonly EnumValue[];
}

export interface ExternalType extends TypeNode {
  readonly kind: "external";
  /** As written: a package, or a path relative to the type's own file. */
  readonly from: string;
  readonly export: string;
}

export interface AliasType extends TypeNode {
  readonly kind: "alias";
  /** For a bare alias of another alias, that alias's shape. */
  readonly shape: Shape;
}

export type NamedType =
  | StructType
  | UnionType
  | EnumType
  | ExternalType
  | AliasType;

export interface SchemaFile {
  readonly id: FileId;
  /** As diagnostics name it, and as it was read. */
  readonly path: string;
  /** The way to its folder from the first file's, with `/`. It is `.` for that file. */
  readonly folder: string;
  readonly package: string;
  readonly comment: string;
  /** Its name only. What it decides is in each shape already. */
  readonly format: string;
  /** How it writes integers that don't say. Messages name only the other form. */
  readonly integers: IntegerEncoding["form"];
  /**
   * How many of this file's recursive structs and oneofs may nest. The count
   * starts again in each file that a value passes into.
   */
  readonly maxDepth: number;
  /** Whether a caller must give each field of its structs that is not optional. */
  readonly requireFields: boolean;
  readonly imports: readonly FileId[];
  /** In the schema's order. An inline case follows its union. */
  readonly types: readonly TypeId[];
}

/** A schema that has passed every rule. */
export interface Model {
  /** The schema itself first, then each file that it reaches. */
  readonly files: readonly SchemaFile[];
  readonly types: readonly NamedType[];
  /** Types that hold each other on the wire, each group after those that it holds. */
  readonly groups: readonly (readonly TypeId[])[];
}
