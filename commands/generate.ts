import { modelOf } from "../codegen/model/schema.ts";
import { formatDiagnostic } from "../codegen/schema/diagnostic.ts";
import { type Command, UsageError } from "./command.ts";
import { readPrefix } from "./destination.ts";
import { OUTPUTS } from "./flags.ts";
import { print, tell } from "./output.ts";
import {
  canBenchmark,
  chosenOutputs,
  outputFiles,
  type Request,
} from "./output_files.ts";
import { parseFileNoting } from "./parse_file.ts";
import { watch } from "./watch.ts";
import { staleFiles, writeFiles } from "./write_files.ts";

export const generate: Command = {
  operands: ["SCHEMA", "PREFIX"],
  flags: [
    ...OUTPUTS,
    "target",
    "runner",
    "import-extension",
    "runtime",
    "check",
    "watch",
  ],
  async run([schemaPath, prefix], flags, given) {
    const request: Request = {
      schemaPath: schemaPath!,
      prefix: await readPrefix(prefix!, flags.target),
      flags,
      given,
    };
    checkFlags(request);
    return await (flags.watch
      ? watch(schemaPath!, (onRead) => generateOnce(request, onRead))
      : generateOnce(request));
  },
};

function checkFlags({ prefix, flags, given }: Request): void {
  if (flags.check && flags.watch) {
    throw new UsageError(
      "--check and --watch don't go together; --check runs once and writes nothing",
    );
  }
  if (flags.bench && given.has("bench") && !canBenchmark(flags)) {
    throw new UsageError(
      `benchmarks are written for Deno only; leave out --bench, or --runner ${flags.runner}`,
    );
  }
  if (chosenOutputs(flags).size === 0) {
    throw new UsageError(
      "every output is turned off, so there is nothing to write",
    );
  }
  if (prefix.target === "js" && flags["import-extension"] === "ts") {
    throw new UsageError(
      "--import-extension ts cannot name JavaScript files; use js or none, or leave it out",
    );
  }
}

async function generateOnce(
  request: Request,
  onRead: (path: string) => void = () => {},
): Promise<number> {
  const schema = await parseFileNoting(request.schemaPath, onRead);
  for (const warning of schema.warnings) tell(formatDiagnostic(warning));
  const { files, notes } = await outputFiles(modelOf(schema), request);
  for (const note of notes) tell(`ranger: ${note}`);
  const stale = await staleFiles(files);
  if (request.flags.check) {
    for (const { path, previous } of stale) {
      tell(
        `ranger: ${path} is ${
          previous === undefined ? "missing" : "stale"
        }; generate it again`,
      );
    }
    return stale.length > 0 ? 1 : 0;
  }
  await writeFiles(stale);
  const written = new Set(stale.map(({ path }) => path));
  for (const { path } of files) {
    print(`${written.has(path) ? "wrote" : "unchanged"} ${path}\n`);
  }
  return 0;
}
