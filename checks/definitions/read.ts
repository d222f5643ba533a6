// What the tests of a reader ask of a definition.

import { Catalog, decode, encode } from "@ranger/runtime/reference";
import { assertEquals, assertThrows } from "@std/assert";
import { yamlText } from "../../codegen/definition/yaml_text.ts";
import { layoutOf } from "../../codegen/model/projection.ts";
import { convertedOf, modelOf } from "../../codegen/model/schema.ts";
import { formatDiagnostic } from "../../codegen/schema/diagnostic.ts";
import { type Schema, SchemaError } from "../../mod.ts";
import { assertBytes, bytes } from "../codecs/bytes.ts";

/** What `ranger convert` writes. */
export function converted(schema: Schema): string {
  return yamlText(convertedOf(schema)!);
}

export function catalogOf(schema: Schema): Catalog {
  return new Catalog(layoutOf(modelOf(schema)));
}

export function typeNames(schema: Schema): string[] {
  return modelOf(schema).types.map(({ name }) => name);
}

export function warningsOf(schema: Schema): string[] {
  return schema.warnings.map(formatDiagnostic);
}

/** The errors of a definition that must be refused. */
export function errorsOf(read: () => Schema): string[] {
  return assertThrows(read, SchemaError).diagnostics
    .filter(({ severity }) => severity === "error").map(formatDiagnostic);
}

/** Throws unless `hex` and `json` are one value of `type`, in both directions. */
export function assertValue(
  schema: Schema,
  type: string,
  hex: string,
  json: unknown,
): void {
  const catalog = catalogOf(schema);
  assertEquals<unknown>(decode(catalog, type, bytes(hex)).json, json);
  assertBytes(encode(catalog, type, json), hex);
}
