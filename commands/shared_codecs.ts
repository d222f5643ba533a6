// Schemas in one folder share the codec of a package that they all import. This
// keeps a run from replacing it with that of another file of the same package name.

import { readdir, readFile, realpath } from "node:fs/promises";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { SchemaFile } from "../codegen/model/model.ts";
import { notedImports } from "../codegen/typescript/import_notes.ts";
import { unescapePath } from "../codegen/typescript/specifiers.ts";
import { InputError } from "./command.ts";
import { type OutputFile, staleFiles } from "./write_files.ts";

/** A codec that is about to be written. */
export interface Codec extends OutputFile {
  schema: SchemaFile;
}

/** A codec in the folder, and a schema file that it imports. */
interface Use {
  importer: string;
  /** The file name of the imported codec, in lower case. */
  codec: string;
  schema: string;
}

/** Throws if a codec would change under its importer. Returns what is only doubtful. */
export async function checkSharedCodecs(codecs: Codec[]): Promise<string[]> {
  const stale = await staleFiles(codecs);
  const replaced = stale.filter(({ previous }) => previous !== undefined);
  if (replaced.length === 0) return [];
  const isNew = stale.some(({ schema, previous }) =>
    schema.id === 0 && previous === undefined
  );
  const uses = await usesIn(dirname(codecs[0]!.path), codecs);
  const notes: string[] = [];
  for (const { path, schema } of replaced) {
    const own = await realpath(schema.path);
    const name = basename(path).toLowerCase();
    const users = uses.filter(({ codec }) => codec === name);
    const rival = users.find((use) => use.schema !== own);
    if (rival) {
      throw new InputError(
        `cannot write the codec of ${schema.path} as ${path}, since ${rival.importer} imports that as the codec of ${
          relative(".", rival.schema)
        }; give one of the two another \`package\`, or remove ${rival.importer}`,
      );
    }
    // A codec that nothing imports doesn't say where it came from.
    if (isNew && users.length === 0 && !path.endsWith(".d.ts")) {
      notes.push(
        `${path} now holds the codec of ${schema.path}; if it held another schema's, give one of the two another \`package\``,
      );
    }
  }
  return notes;
}

/** Leaves out the codecs that this run writes, and schemas that have gone. */
async function usesIn(folder: string, written: Codec[]): Promise<Use[]> {
  const uses: Use[] = [];
  for (const name of await readdir(folder)) {
    const extension = /(?<!\.d)\.[jt]s$/.exec(name)?.[0];
    const importer = join(folder, name);
    const file = extension && await realpath(importer).catch(() => {});
    if (!file || written.some((each) => each.physicalPath === file)) continue;
    const text = await readFile(file, "utf8").catch(() => "");
    for (const { name, from } of notedImports(text)) {
      const codec = name.toLowerCase() + extension;
      const schema = await realpath(resolve(dirname(file), unescapePath(from)))
        .catch(() => {});
      if (schema) uses.push({ importer, codec, schema });
    }
  }
  return uses;
}
