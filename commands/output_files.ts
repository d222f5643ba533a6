// The files that one command line asks for, each with its place and text.

import { stat } from "node:fs/promises";
import { dirname } from "node:path";
import type { Model, SchemaFile } from "../codegen/model/model.ts";
import { type Output, planFiles } from "../codegen/typescript/files.ts";
import { adviceOn } from "./advice.ts";
import { InputError } from "./command.ts";
import { destinationOf, type Prefix, settingsAt } from "./destination.ts";
import { type Flags, OUTPUTS } from "./flags.ts";
import { physicalPath } from "./physical_path.ts";
import { checkSharedCodecs, type Codec } from "./shared_codecs.ts";
import type { OutputFile } from "./write_files.ts";

/** One run's command line. */
export interface Request {
  schemaPath: string;
  prefix: Prefix;
  flags: Flags;
  given: ReadonlySet<string>;
}

export function canBenchmark({ runner = "deno" }: Flags): boolean {
  return runner === "deno";
}

export function chosenOutputs(flags: Flags): Set<Output> {
  return new Set(
    OUTPUTS.filter((output) =>
      flags[output] && (output !== "bench" || canBenchmark(flags))
    ),
  );
}

/** The files, and what the user should know about them. */
export async function outputFiles(
  model: Model,
  { prefix, flags, given }: Request,
): Promise<{ files: OutputFile[]; notes: string[] }> {
  const destination = destinationOf(prefix, model.files[0]!.package, {
    runtime: flags.runtime,
    runner: flags.runner,
    importExtension: flags["import-extension"],
  });
  const { settings } = destination;
  const outputs = chosenOutputs(flags);
  const notes: string[] = [];
  const codec = `${prefix.folder}${settings.stem}.${settings.target}`;
  if (outputs.has("bench") && !outputs.has("code") && !await isFile(codec)) {
    const problem =
      `a benchmark needs the codec, but ${codec} is missing and --code is off`;
    if (given.has("bench")) throw new InputError(problem);
    notes.push(`no benchmark is written: ${problem}`);
    outputs.delete("bench");
  }
  notes.push(...adviceOn(model, prefix.folder, settings, outputs));

  const schemaFiles = model.files.map(({ path }) => physicalPath(path));
  const files: OutputFile[] = [];
  const codecs: Codec[] = [];
  for (const planned of planFiles(model, settings, outputs)) {
    const path = prefix.folder + planned.name;
    const physical = physicalPath(path);
    const schema = model.files[planned.source]!;
    const text = planned.render(
      settingsAt(physical, destination, folderOf(schema), schemaFiles),
    );
    const file = { path, physicalPath: physical, text };
    files.push(file);
    if (planned.output === "code") codecs.push({ ...file, schema });
  }
  notes.push(...await checkSharedCodecs(codecs));
  return { files, notes };
}

/** Where a schema's externals are. For an import, no link to its file counts. */
function folderOf({ id, path }: SchemaFile): string {
  return id === 0 ? physicalPath(dirname(path)) : dirname(physicalPath(path));
}

function isFile(path: string): Promise<boolean> {
  return stat(path).then((found) => found.isFile(), () => false);
}
