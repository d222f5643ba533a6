/**
 * Ranger as a library: check a schema, and get the text of its generated files.
 *
 * ```ts
 * import { generateFiles, parse } from "@ranger/cli/mod";
 *
 * const schema = parse(`
 * package: shapes
 * types:
 *   Point:
 *     fields:
 *       - { name: X, value_type: uint16 }
 * `);
 * for (const { name, text } of generateFiles(schema, { runner: "vitest" })) {
 *   console.log(name, text.length);
 * }
 * ```
 *
 * @module
 */

import { basename } from "node:path";
import { modelOf, type Schema } from "./codegen/model/schema.ts";
import { codecFile } from "./codegen/typescript/codec_file.ts";
import {
  benchFile,
  fuzzFile,
  testFile,
} from "./codegen/typescript/companion_files.ts";
import { allFiles, type GeneratedFile } from "./codegen/typescript/files.ts";
import {
  dialectOf,
  type GenerateOptions,
  type Settings,
  settingsOf,
} from "./codegen/typescript/options.ts";
import { escapePath, joinSpecifiers } from "./codegen/typescript/specifiers.ts";
import { ownRuntime } from "./commands/distribution.ts";

export type { GeneratedFile, GenerateOptions, Schema };
export type {
  ImportExtension,
  Runner,
  Target,
} from "./codegen/typescript/options.ts";
export { type Diagnostic, SchemaError } from "./codegen/schema/diagnostic.ts";
export { parse, type ParseOptions } from "./codegen/parse.ts";
export { parseFile } from "./commands/parse_file.ts";

/**
 * Returns every file that the command line writes into a folder: the codec
 * first, the codec of each imported schema, their `.d.ts` files if the target is
 * JavaScript, and then the tests, fuzzer, benchmarks and their shared layout.
 *
 * @throws {TypeError} If an option is invalid, or two files would have one name.
 */
export function generateFiles(
  schema: Schema,
  options: GenerateOptions = {},
): GeneratedFile[] {
  return allFiles(modelOf(schema), settings(schema, options));
}

/**
 * Returns the text of the schema's own codec, with a class for each struct. For
 * imported schemas and `.d.ts` files, use {@linkcode generateFiles}.
 */
export function generateCode(
  schema: Schema,
  options: GenerateOptions = {},
): string {
  const model = modelOf(schema);
  const chosen = settings(schema, options);
  return codecFile(model, 0, chosen, dialectOf(chosen.target));
}

/** Returns the text of the codec's tests, as one file with the layout inside. */
export function generateTest(
  schema: Schema,
  options: GenerateOptions = {},
): string {
  return testFile(modelOf(schema), settings(schema, options), "inside");
}

/**
 * Returns the text of the codec's fuzzer, as one file with the layout inside. It
 * exports `fuzz`, and runs as a program. For that, Node needs it to be named
 * after the codec, as in `ledger_fuzz.js`.
 */
export function generateFuzz(
  schema: Schema,
  options: GenerateOptions = {},
): string {
  return fuzzFile(modelOf(schema), settings(schema, options), "inside");
}

/**
 * Returns the text of the codec's benchmarks, as one file with the layout inside.
 * They are for `deno bench`, whatever the runner.
 */
export function generateBench(
  schema: Schema,
  options: GenerateOptions = {},
): string {
  return benchFile(modelOf(schema), settings(schema, options), "inside");
}

function settings(schema: Schema, options: GenerateOptions): Settings {
  const chosen = settingsOf(schema.package, {
    ...options,
    runtime: options.runtime ?? ownRuntime(options),
  });
  const schemaFiles = modelOf(schema).files.map(({ folder, path }) =>
    joinSpecifiers(
      chosen.schemaFolder,
      escapePath(`${folder}/${basename(path)}`),
    )
  );
  return { ...chosen, schemaFiles };
}
