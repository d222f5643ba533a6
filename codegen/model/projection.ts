// The model as the runtime's `Layout`: only what decides bytes, as plain data
// that generated tests can hold. A key that has its default is left out.

import type * as layout from "@ranger/runtime/reference";
import type {
  ByteOrder,
  Field,
  IntegerEncoding,
  IntegerShape,
  Length,
  Model,
  NamedType,
  SequenceShape,
  Shape,
  TypeId,
  UnionCase,
  UnionType,
} from "./model.ts";
import { integerName, integerRange } from "./rules.ts";
import { unreachable } from "./unreachable.ts";

/** What a module calls its types and fields, where that isn't the usual. */
export interface Spelling {
  type(type: NamedType): { exported?: string };
  field(field: Field): { property?: string };
}

const USUAL_SPELLING: Spelling = { type: () => ({}), field: () => ({}) };

/** The layout of a model: the schema's own types, then each imported file's. */
export function layoutOf(
  model: Model,
  spelling: Spelling = USUAL_SPELLING,
): layout.Layout {
  const [root, ...imported] = model.files;
  const projection = new Projection(model, spelling);
  return {
    maxDepth: root!.maxDepth,
    ...imported.length > 0 && {
      imports: imported.map((file) => ({
        package: file.package,
        maxDepth: file.maxDepth,
      })),
    },
    types: model.files.flatMap(({ types }) =>
      types.map((id) => projection.type(model.types[id]!))
    ),
  };
}

class Projection {
  readonly #model: Model;
  readonly #spelling: Spelling;

  constructor(model: Model, spelling: Spelling) {
    this.#model = model;
    this.#spelling = spelling;
  }

  type(type: NamedType): layout.NamedType {
    const names = { name: this.#name(type.id), ...this.#spelling.type(type) };
    switch (type.kind) {
      case "struct":
        return {
          kind: type.kind,
          ...names,
          ...this.#model.files[type.file]!.requireFields &&
            { requireFields: true },
          fields: this.#fields(type.fields),
        };
      case "union":
        return {
          kind: type.held === "oneof" ? "oneof" : "union",
          ...names,
          ...tagKeys(type.tag),
          tags: this.#cases(type),
        };
      case "enum": {
        const tags = type.values.map(({ name, tag }) => ({ name, tag }));
        return { kind: type.kind, ...names, ...tagKeys(type.tag), tags };
      }
      case "external":
        return { kind: type.kind, ...names };
      case "alias": {
        const shape = type.shape.alias === type.id
          ? this.#spelledOut(type.shape)
          : this.#shape(type.shape);
        return { kind: type.kind, ...names, shape };
      }
    }
    return unreachable(type);
  }

  #name(id: TypeId): string {
    const { name, file } = this.#model.types[id]!;
    return file === 0 ? name : `${this.#model.files[file]!.package}.${name}`;
  }

  #cases(union: UnionType): layout.Tagged[] {
    const tagOf = ({ tag, isOther }: UnionCase): Pick<layout.Tagged, "tag"> =>
      union.tag ? { tag: isOther ? "other" : tag } : {};
    if (union.held === "interface") {
      return union.cases.map((each) => ({
        name: this.#name(each.type),
        ...tagOf(each),
      }));
    }
    return union.cases.map((each) => ({
      name: each.name,
      ...tagOf(each),
      ...each.shape && { holds: this.#shape(each.shape) },
    }));
  }

  #fields(fields: readonly Field[]): layout.Field[] {
    const names = new Map(fields.map(({ id, name }) => [id, name]));
    return fields.filter(({ onWire }) => onWire).map((field) => ({
      name: field.name,
      ...this.#shape(field.shape),
      ...field.matches !== undefined && { matches: names.get(field.matches)! },
      ...field.hidden ? { hidden: true } : this.#spelling.field(field),
    }));
  }

  /** An alias's use is only its name, so that a layout grows as its schema does. */
  #shape(shape: Shape): layout.Shape {
    const alias = shape.alias === undefined
      ? undefined
      : this.#model.types[shape.alias];
    return alias?.kind === "alias" && alias.shape.id === shape.id
      ? { kind: "named", type: this.#name(alias.id) }
      : this.#spelledOut(shape);
  }

  #spelledOut(shape: Shape): layout.Shape {
    switch (shape.kind) {
      case "integer":
        return integerLayout(shape);
      case "bool": {
        const { kind, flag, equals } = shape;
        return {
          kind,
          ...wordKeys(flag),
          ...equals !== undefined && { equals },
        };
      }
      case "float":
        return {
          kind: `float${shape.bits}`,
          ...orderOfBytes(shape),
          ...shape.nan === "refused" && { nan: shape.nan },
        };
      case "bytes":
      case "string":
      case "array":
      case "map":
      case "set":
        return this.#sequence(shape);
      case "optional":
        return {
          kind: shape.kind,
          ...wordKeys(shape.flag),
          item: this.#shape(shape.item),
        };
      case "tuple":
        return {
          kind: shape.kind,
          items: shape.items.map((item) => this.#shape(item)),
        };
      case "named":
        return { kind: shape.kind, type: this.#name(shape.type) };
    }
    return unreachable(shape);
  }

  #sequence(shape: SequenceShape): layout.SequenceShape {
    const { text = "hex", equals } = shape.kind === "bytes" ? shape : {};
    return {
      kind: shape.kind,
      ...limits(shape.length),
      ..."padTo" in shape && shape.padTo > 1 && { align: shape.padTo },
      ...text !== "hex" && { text },
      ...equals !== undefined && { equals },
      ..."typed" in shape && shape.typed && { typed: true },
      ..."order" in shape && shape.order !== "bytes" && { order: shape.order },
      ..."key" in shape && { key: this.#shape(shape.key) },
      ..."item" in shape && { item: this.#shape(shape.item) },
    } as layout.SequenceShape;
  }
}

function integerLayout(
  { encoding, min, max, equals }: IntegerShape,
): layout.IntegerShape {
  const whole = integerRange(encoding);
  return {
    kind: integerName(encoding),
    ...encoding.form === "fixed" && encoding.bits > 8 && { static: true },
    ...wordKeys(encoding),
    ...min !== whole.min && { min },
    ...max !== whole.max && { max },
    ...equals !== undefined && { equals },
  };
}

function tagKeys(
  tag: IntegerEncoding | undefined,
): Omit<layout.TaggedType, "kind" | "name" | "tags"> {
  if (!tag) return { input: "none" };
  return {
    input: integerName(tag),
    ...tag.form === "varint" && { varint: true },
    ...wordKeys(tag),
  };
}

function wordKeys(encoding: IntegerEncoding): layout.Word {
  const wireBits = 8 * encoding.width;
  return {
    ...orderOfBytes(encoding),
    ...wireBits > encoding.bits && { wireBits },
  };
}

function orderOfBytes({ byteOrder }: { byteOrder: ByteOrder }): layout.Word {
  return byteOrder === "big" ? { bigEndian: true } : {};
}

function limits(length: Length): layout.Limits {
  const { fixed, min, max, prefix } = length;
  if (fixed) return { length: min };
  return {
    ...min > 0 && { min },
    ...max !== undefined &&
      { max: max > Number.MAX_SAFE_INTEGER ? max : Number(max) },
    ...prefix !== "varint" && { prefix },
    ...orderOfBytes(length),
  };
}
