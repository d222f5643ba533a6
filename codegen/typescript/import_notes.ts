// A codec notes where its imports came from, for a later run into its folder.

import type { Model, SchemaFile } from "../model/model.ts";
import { type Code, code } from "./code.ts";
import { HEADER } from "./file.ts";
import type { Settings } from "./options.ts";

export function importNotes(
  { files }: Model,
  { imports }: SchemaFile,
  { schemaFiles }: Settings,
): Code[] {
  return imports.filter((id) => id in schemaFiles).map((id) => {
    const from = schemaFiles[id]!.replace(
      /["\u2028\u2029]/g,
      encodeURIComponent,
    );
    return code`// Package ${files[id]!.package} is ${from}.`;
  });
}

/** Each package that a generated file imports, and the way to its schema. */
export function notedImports(text: string): { name: string; from: string }[] {
  if (!text.includes(HEADER)) return [];
  return [...text.matchAll(/^\/\/ Package "(.*)" is "(.*)"\.$/gm)]
    .map(([, name, from]) => ({ name: name!, from: from! }));
}
