import { parseWith } from "../codegen/parse.ts";
import type { Schema } from "../codegen/model/schema.ts";
import { SchemaError } from "../codegen/schema/diagnostic.ts";
import type { Source } from "../codegen/schema/source_text.ts";
import { InputError } from "./command.ts";
import { repositoryFor } from "./git.ts";
import { GitSnapshot } from "./git_snapshot.ts";
import { systemReason } from "./io.ts";

/** Reads and checks a schema and its imports as they were at a git ref. */
export function parseAtRef(ref: string, path: string): Schema {
  let snapshot: GitSnapshot;
  let source: Source;
  try {
    snapshot = new GitSnapshot(ref, repositoryFor(path));
    source = snapshot.read(path);
  } catch (error) {
    throw new InputError(
      `cannot read ${path} at ${ref}: ${systemReason(error)}`,
    );
  }
  try {
    return parseWith(source, path, snapshot);
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    // Their lines are not those of the files on disk.
    throw new SchemaError(
      error.diagnostics.map((each) => ({
        ...each,
        file: `${ref}:${each.file}`,
      })),
    );
  }
}
