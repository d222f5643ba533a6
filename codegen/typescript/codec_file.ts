import type { FileId, Model } from "../model/model.ts";
import { code, join, jsdoc } from "./code.ts";
import { renderFile } from "./file.ts";
import type { Dialect } from "./fragment.ts";
import { importNotes } from "./import_notes.ts";
import { declare } from "./exports/declare.ts";
import { KINDS } from "./kinds.ts";
import { Module } from "./module.ts";
import type { Settings } from "./options.ts";

/** The codec of one schema file: what users import first, then the functions behind it. */
export function codecFile(
  model: Model,
  fileId: FileId,
  settings: Settings,
  dialect: Dialect,
): string {
  const codec = new Module(model, fileId, settings, KINDS);
  const { types, comment, package: name } = codec.file;
  const lead = /^\p{Ll}/u.test(comment) ? `Package ${name} ` : "";
  const declarations = types.map((id) => declare(codec, model.types[id]!));
  // Without this line, a declaration file exports even what it doesn't mark, and
  // JavaScript that has only types to declare would be no module.
  const needsExportLine = dialect === "declarations" ||
    (dialect === "javascript" &&
      types.every((id) => model.types[id]!.kind === "alias"));
  if (needsExportLine) declarations.push(code`export {};`);
  const preamble = code`
    ${importNotes(model, codec.file, settings)}

    ${jsdoc(comment && lead + comment, "@module")}
  `;
  return renderFile(join(declarations, "\n\n"), preamble, dialect);
}
