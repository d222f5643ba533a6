import type {
  AliasType,
  Field,
  FileId,
  Model,
  NamedType,
  Shape,
  StructType,
  TupleShape,
  TypeId,
} from "../model/model.ts";
import { partsOf, shapesOf } from "../model/parts.ts";

const OWN_FILE: FileId = 0;

export type SideName = "old" | "next";

/** A struct or a tuple: fields in a row, which add no bytes to theirs. */
export type Group = StructType | TupleShape;

/** A struct's field, or a tuple's item with a name such as `[0]`. */
export type Member =
  & Pick<Field, "name" | "shape" | "onWire">
  & { [Key in "id" | "tie" | "hidden"]?: Field[Key] | undefined };

/** One of the two schemas. */
export class Side {
  readonly model: Model;
  /** Its own types in their order, then the imported ones that they put on the wire. */
  readonly used: readonly NamedType[];
  readonly #widths = new Map<Group, number>();
  readonly #uses = new Map<TypeId, number>();

  constructor(model: Model) {
    this.model = model;
    const used = new Set(model.files[OWN_FILE]!.types);
    // A Set's iterator also visits what is added meanwhile.
    for (const id of used) {
      const held = shapesOf(this.type(id)).flatMap((shape) =>
        namedIn(shape, id)
      );
      for (const each of held.filter((each) => each !== id)) {
        used.add(each);
        this.#uses.set(each, (this.#uses.get(each) ?? 0) + 1);
      }
    }
    this.used = [...used].map((id) => this.type(id));
  }

  type(id: TypeId): NamedType {
    return this.model.types[id]!;
  }

  /**
   * What tells a file from the others in both schemas. The schema's own package
   * is left out, since by default it follows the name of the file.
   */
  packageOf(file: FileId): string {
    return file === OWN_FILE ? "" : this.model.files[file]!.package;
  }

  hasPackage(name: string): boolean {
    return this.model.files.some(({ id }) => this.packageOf(id) === name);
  }

  /** A name in a file, as the schema would write it. */
  label({ file, name }: Pick<NamedType, "file" | "name">): string {
    return file === OWN_FILE ? name : `${this.packageOf(file)}.${name}`;
  }

  /** How many fields, cases and aliases have the type, other than its own. */
  uses({ id }: NamedType): number {
    return this.#uses.get(id) ?? 0;
  }

  typeOf(shape: Shape): NamedType | undefined {
    return shape.kind === "named" ? this.type(shape.type) : undefined;
  }

  structOf(shape: Shape): StructType | undefined {
    const type = this.typeOf(shape);
    return type?.kind === "struct" ? type : undefined;
  }

  groupOf(shape: Shape): Group | undefined {
    return shape.kind === "tuple" ? shape : this.structOf(shape);
  }

  aliasOf({ alias }: Shape): AliasType | undefined {
    return alias === undefined ? undefined : this.type(alias) as AliasType;
  }

  /** The type that an alias merely names again, or else the type itself. */
  resolve(type: NamedType): NamedType {
    if (type.kind !== "alias") return type;
    return this.typeOf(type.shape) ?? this.aliasOf(type.shape) ?? type;
  }

  /** How many fields a shape or a type comes to once every group in it is opened. */
  width(node: Shape | NamedType): number {
    const group = node.kind === "named" ? this.type(node.type) : node;
    if (group.kind !== "struct" && group.kind !== "tuple") return 1;
    let width = this.#widths.get(group);
    if (width === undefined) {
      // A plain loop, as thousands of structs may lie in each other.
      width = 0;
      for (const { onWire, shape } of fieldsOf(group)) {
        if (onWire) width += this.width(shape);
      }
      this.#widths.set(group, width);
    }
    return width;
  }

  /** The `equals` of the first field that has bytes, if it has one. */
  discriminatorOf(shape: Shape | undefined): unknown {
    const group = shape && this.groupOf(shape);
    if (!group) return shape && "equals" in shape ? shape.equals : undefined;
    const first = fieldsOf(group)
      .find(({ onWire, shape }) => onWire && this.width(shape) > 0);
    return this.discriminatorOf(first?.shape);
  }
}

/** Whether the type is a message in itself. Any other shows in the fields that use it. */
export function isMessage(type: NamedType): boolean {
  return type.kind === "alias"
    ? type.shape.kind === "tuple"
    : type.kind === "struct" || type.kind === "union";
}

export function fieldsOf(group: Group): readonly Member[] {
  if (group.kind === "struct") return group.fields;
  return group.items.map((shape, at) => ({
    name: `[${at}]`,
    shape,
    onWire: true,
  }));
}

/** A tuple that no schema spells out. Its `id` must tell it from other tuples. */
export function tupleOf(items: Shape[], id: number): TupleShape {
  const size = { least: 0, most: Infinity };
  return { kind: "tuple", id, alias: undefined, size, items };
}

export function wireFields(type: NamedType): Field[] {
  return type.kind === "struct"
    ? type.fields.filter(({ onWire }) => onWire)
    : [];
}

/** The types and aliases that a shape names, other than the alias that declares it. */
function namedIn(shape: Shape, declarer?: TypeId): TypeId[] {
  if (shape.alias !== undefined && shape.alias !== declarer) {
    return [shape.alias];
  }
  if (shape.kind === "named") return [shape.type];
  return partsOf(shape).flatMap((part) => namedIn(part));
}
