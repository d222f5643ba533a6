import { stat } from "node:fs/promises";
import { yamlText } from "../codegen/definition/yaml_text.ts";
import { convertedOf } from "../codegen/model/schema.ts";
import { formatDiagnostic } from "../codegen/schema/diagnostic.ts";
import { type Command, InputError } from "./command.ts";
import { inputName } from "./input.ts";
import { print, tell } from "./output.ts";
import { parseFile } from "./parse_file.ts";
import { parseStandardInput } from "./parse_standard_input.ts";
import { physicalPath } from "./physical_path.ts";
import { type OutputFile, staleFiles, writeFiles } from "./write_files.ts";

export const convert: Command = {
  operands: ["DEFINITION", "[FILE]"],
  flags: [],
  async run([definition, file = "-"]) {
    const schema =
      await (definition === "-"
        ? parseStandardInput(definition)
        : parseFile(definition!));
    const converted = convertedOf(schema);
    if (converted === undefined) {
      throw new InputError(
        `${inputName(definition)} is a schema already; edit it as it is`,
      );
    }
    for (const warning of schema.warnings) tell(formatDiagnostic(warning));
    const text = yamlText(converted);
    if (file === "-") print(text);
    else await writeNew(file, text);
    return 0;
  },
};

/** The file is for people to edit, so one that differs is never replaced. */
async function writeNew(path: string, text: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) {
    throw new InputError(`cannot write ${path}: it is not a regular file`);
  }
  const file = { path, physicalPath: physicalPath(path), text };
  const [stale] = await staleFiles<OutputFile>([file]);
  if (stale?.previous) {
    throw new InputError(
      `${path} exists and may hold your edits, so it is not overwritten; remove it, or choose another FILE`,
    );
  }
  if (stale) await writeFiles([file]);
  print(`${stale ? "wrote" : "unchanged"} ${path}\n`);
}
