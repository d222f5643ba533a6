import { dirname, join, relative } from "node:path";
import { parseWith } from "../codegen/parse.ts";
import { modelOf, type Schema } from "../codegen/model/schema.ts";
import { inputName, readRaw } from "./input.ts";
import { tell } from "./output.ts";
import { diskReader } from "./parse_file.ts";

/** Reads a piped schema as if it were a file in the same folder as `neighbor`. */
export async function parseStandardInput(neighbor: string): Promise<Schema> {
  const reader = diskReader();
  const folder = relative(".", dirname(reader.realPath!(neighbor)));
  const schema = parseWith(await readRaw(), join(folder, inputName()), reader);
  if (modelOf(schema).files.length > 1) {
    tell(
      `warning: the imports of standard input were read from beside ${neighbor}, so a change to one of them may not show; --against reads them at a git ref`,
    );
  }
  return schema;
}
