import { convertedFrom } from "./definition/report.ts";
import { loadSchema } from "./load_schema.ts";
import { throwIfRefused } from "./schema/diagnostic.ts";
import { type ImportReader, SourceFiles } from "./schema/imports.ts";
import type { Source } from "./schema/source_text.ts";
import { readTypes } from "./schema/read_types.ts";
import { Analysis } from "./model/analysis.ts";
import { checkCases } from "./model/check_cases.ts";
import { checkDefaults } from "./model/check_defaults.ts";
import { checkFreeValues } from "./model/check_free_values.ts";
import { checkKeyHashes } from "./model/check_key_hashes.ts";
import { checkLengths } from "./model/check_lengths.ts";
import { checkNesting } from "./model/check_nesting.ts";
import { checkOffWireCost } from "./model/check_off_wire_cost.ts";
import { checkUntagged } from "./model/check_untagged.ts";
import { type Schema, schemaOf } from "./model/schema.ts";
import { checkNames } from "./typescript/check_names.ts";

/** Options for {@linkcode parse}. */
export interface ParseOptions {
  /**
   * The name that diagnostics give the source. Imports are relative to it.
   *
   * @default {"schema.yaml"}
   */
  file?: string | undefined;
  /**
   * Returns the text or bytes of an imported schema, or throws if there is
   * none. `path` is the import joined to the folder of the file that imports
   * it. Without this option, a schema that has `imports` is refused.
   */
  readImport?: ((path: string) => string | Uint8Array) | undefined;
}

/** The rules that no single field shows. */
const RULES = [
  checkCases,
  checkLengths,
  checkUntagged,
  checkDefaults,
  checkFreeValues,
  checkNesting,
  checkOffWireCost,
  checkKeyHashes,
];

/**
 * Checks a schema, given as text or as the bytes of a UTF-8 or UTF-16 file. A
 * definition such as an Anchor IDL serves as one. It reads no files itself.
 *
 * @throws {SchemaError} With every error in the schema and its imports.
 */
export function parse(
  source: string | Uint8Array,
  options: ParseOptions = {},
): Schema {
  const { file = "schema.yaml", readImport } = options;
  const read = (path: string): Source => {
    const content = readImport!(path);
    if (typeof content === "string" || ArrayBuffer.isView(content)) {
      return content;
    }
    throw new TypeError("`readImport` returned neither text nor bytes");
  };
  return parseWith(source, file, readImport && { read });
}

/** As {@linkcode parse}, with a reader that may also follow symbolic links. */
export function parseWith(
  source: Source,
  file: string,
  reader: ImportReader | undefined,
): Schema {
  const sources = new SourceFiles(source, file, reader, loadSchema);
  const analysis = new Analysis(readTypes(sources.files));
  for (const check of RULES) check(analysis);
  throwIfRefused(sources.diagnostics());
  checkNames(analysis);
  const { files, types, wire } = analysis;
  return schemaOf(
    { files, types, groups: wire.groups },
    sources.diagnostics(),
    convertedFrom(sources.files[0]!.types.report),
  );
}
