import { formatDiagnostic } from "../codegen/schema/diagnostic.ts";
import {
  generateBench,
  generateCode,
  generateFuzz,
  generateTest,
  parseFile,
} from "../mod.ts";
import { type Command, type Flags, UsageError } from "./command.ts";
import { destinationOf } from "./destination.ts";
import { print, tell } from "./output.ts";
import { watch } from "./watch.ts";
import { staleFiles, writeFiles } from "./write_files.ts";

const OUTPUTS = [
  { flag: "code", suffix: ".ts", generator: generateCode },
  { flag: "test", suffix: "_test.ts", generator: generateTest },
  { flag: "fuzz", suffix: "_fuzz.ts", generator: generateFuzz },
  { flag: "bench", suffix: "_bench.ts", generator: generateBench },
] as const;

export const generate: Command = {
  operands: ["SCHEMA", "PREFIX"],
  flags: ["code", "test", "fuzz", "bench", "runtime", "check", "watch"],
  async run([schemaPath, prefix], flags) {
    if (flags.check && flags.watch) {
      throw new UsageError("--check and --watch don't go together");
    }
    if (!OUTPUTS.some(({ flag }) => flags[flag])) {
      throw new UsageError("every output is turned off");
    }
    const once = (): Promise<number> =>
      generateOnce(schemaPath!, prefix!, flags);
    return await (flags.watch ? watch(schemaPath!, once) : once());
  },
};

async function generateOnce(
  schemaPath: string,
  prefix: string,
  flags: Flags,
): Promise<number> {
  const schema = await parseFile(schemaPath);
  for (const warning of schema.warnings) tell(formatDiagnostic(warning));
  const { stem, options } = await destinationOf(
    schemaPath,
    prefix,
    schema.package,
    flags.runtime,
  );
  const files = OUTPUTS.filter(({ flag }) => flags[flag])
    .map(({ suffix, generator }) => ({
      path: stem + suffix,
      text: generator(schema, options),
    }));
  const stale = await staleFiles(files);
  if (flags.check) {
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
  for (const { path } of files) {
    print(
      `${
        stale.some((file) => file.path === path) ? "wrote" : "unchanged"
      } ${path}\n`,
    );
  }
  return 0;
}
