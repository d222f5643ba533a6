import type { Diagnostic } from "../schema/diagnostic.ts";
import type { Yaml } from "../schema/yaml.ts";
import type { Model } from "./model.ts";

/** A checked schema, as `parse` returns it and the generators take it. */
export interface Schema {
  /** The schema's `package`, or else the name of its file. */
  readonly package: string;
  /** What is legal but likely a mistake, in the schema or its imports. */
  readonly warnings: readonly Diagnostic[];
}

// Kept out of `Schema`, so that the model is free to change.
const models = new WeakMap<Schema, Model>();
const conversions = new WeakMap<Schema, Yaml | undefined>();

export function schemaOf(
  model: Model,
  warnings: Diagnostic[],
  converted?: Yaml,
): Schema {
  const schema = { package: model.files[0]!.package, warnings };
  models.set(schema, model);
  conversions.set(schema, converted);
  return schema;
}

export function modelOf(schema: Schema): Model {
  const model = models.get(schema);
  if (model) return model;
  throw new TypeError(
    "Cannot generate: the schema did not come from parse() or parseFile()",
  );
}

/** The keys of a schema that was read from a definition. */
export function convertedOf(schema: Schema): Yaml | undefined {
  return conversions.get(schema);
}
