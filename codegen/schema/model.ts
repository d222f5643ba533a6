import type {
  Field,
  IntegerKind,
  Layout,
  NamedType,
  Shape,
  Tagged,
} from "@ranger/runtime/reference";
import type { Diagnostic } from "./diagnostic.ts";

/** A field, on the wire or not. */
export interface SchemaField {
  name: string;
  comment: string;
  shape: Shape;
  /** The field whose length it must match. */
  matches: string | undefined;
  marshal: boolean;
  embedded: boolean;
}

export interface StructType {
  kind: "struct";
  name: string;
  comment: string;
  fields: SchemaField[];
}

export interface UnionCase extends Tagged {
  /** The name under which the tag is exported. */
  constant: string | undefined;
}

export interface UnionType {
  kind: "union";
  name: string;
  comment: string;
  input: IntegerKind;
  /** Names the method that returns a case's tag. */
  output: string | undefined;
  tags: UnionCase[];
}

export interface EnumType {
  kind: "enum";
  name: string;
  comment: string;
  input: IntegerKind;
  tags: Tagged[];
}

export interface ExternalType {
  kind: "external";
  name: string;
  comment: string;
  from: string;
  export: string;
}

export type SchemaType = StructType | UnionType | EnumType | ExternalType;

/** A schema that has passed every rule. */
export interface Model {
  package: string;
  comment: string;
  maxDepth: number;
  types: SchemaType[];
}

/** A checked schema, as `parse` returns it and the generators take it. */
export interface Schema {
  /** The schema's `package`, or else the name of its file. */
  readonly package: string;
  /** What is legal but likely a mistake. */
  readonly warnings: readonly Diagnostic[];
}

// Kept out of `Schema`, so that the model is free to change.
const models = new WeakMap<Schema, Model>();

export function schemaOf(model: Model, warnings: Diagnostic[]): Schema {
  const schema = { package: model.package, warnings };
  models.set(schema, model);
  return schema;
}

export function modelOf(schema: Schema): Model {
  const model = models.get(schema);
  if (model) return model;
  throw new TypeError(
    "Cannot generate: the schema did not come from parse() or parseFile()",
  );
}

/** The part of a model that decides its bytes. */
export function layoutOf({ maxDepth, types }: Model): Layout {
  return { maxDepth, types: types.map(typeLayout) };
}

function typeLayout(type: SchemaType): NamedType {
  const { kind, name } = type;
  if (kind === "external") return { kind, name };
  if (kind === "struct") {
    return {
      kind,
      name,
      fields: type.fields.filter(({ marshal }) => marshal).map(fieldLayout),
    };
  }
  return {
    kind,
    name,
    input: type.input,
    tags: type.tags.map(({ name, tag }) => ({ name, tag })),
  };
}

function fieldLayout({ name, shape, matches }: SchemaField): Field {
  return { name, ...shape, ...(matches === undefined ? {} : { matches }) };
}
