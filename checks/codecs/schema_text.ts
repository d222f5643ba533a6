// Schemas of several files, written as one text.

import { type Diagnostic, parse, type Schema, SchemaError } from "../../mod.ts";

/** Parses `s.yaml`, where each line `#file PATH` starts a file that it may import. */
export function parseText(text: string): Schema {
  const [source, ...rest] = text.split(/^#file (.*)\n/m);
  const files = new Map(
    rest.flatMap((path, index) => index % 2 ? [] : [[path, rest[index + 1]!]]),
  );
  return parse(source!, {
    file: "s.yaml",
    readImport(path) {
      const found = files.get(path.replaceAll("\\", "/"));
      if (found === undefined) throw new Error("no such file");
      return found;
    },
  });
}

/** The errors and warnings of a schema, whether or not it is refused. */
export function diagnosticsOf(text: string): readonly Diagnostic[] {
  try {
    return parseText(text).warnings;
  } catch (error) {
    if (error instanceof SchemaError) return error.diagnostics;
    throw error;
  }
}
