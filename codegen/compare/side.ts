import type {
  AliasType,
  Field,
  FileId,
  Model,
  NamedType,
  Shape,
  StructType,
  TypeId,
} from "../model/model.ts";
import { heldBy } from "../model/graph.ts";
import { partsOf } from "../model/parts.ts";

const OWN_FILE: FileId = 0;

export type SideName = "old" | "next";

/** One of the two schemas. */
export class Side {
  readonly model: Model;
  /** Its own types in their order, then the imported ones that they put on the wire. */
  readonly used: readonly NamedType[];
  readonly #widths = new Map<TypeId, number>();
  readonly #uses = new Map<TypeId, number>();

  constructor(model: Model) {
    this.model = model;
    const used = new Set(model.files[OWN_FILE]!.types);
    // A Set's iterator also visits what is added meanwhile.
    for (const id of used) {
      const type = this.type(id);
      const held = type.kind === "alias"
        ? namedIn(type.shape, id)
        : heldBy(type, ({ onWire, shape }) => onWire ? namedIn(shape) : []);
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

  aliasOf({ alias }: Shape): AliasType | undefined {
    return alias === undefined ? undefined : this.type(alias) as AliasType;
  }

  /** The type that an alias merely names again, or else the type itself. */
  resolve(type: NamedType): NamedType {
    if (type.kind !== "alias") return type;
    return this.typeOf(type.shape) ?? this.aliasOf(type.shape) ?? type;
  }

  /** How many fields a shape or a type comes to once every struct in it is opened. */
  width(node: Shape | NamedType): number {
    const struct = node.kind === "named" ? this.type(node.type) : node;
    if (struct.kind !== "struct") return 1;
    let width = this.#widths.get(struct.id);
    if (width === undefined) {
      width = 0;
      for (const field of wireFields(struct)) width += this.width(field.shape);
      this.#widths.set(struct.id, width);
    }
    return width;
  }
}

/** Whether generated code marshals the type on its own. Any other shows in the fields that use it. */
export function isMessage({ kind }: NamedType): boolean {
  return kind === "struct" || kind === "union";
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
