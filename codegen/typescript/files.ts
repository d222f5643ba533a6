// Which files a schema gives, and their names.

import type { FileId, Model } from "../model/model.ts";
import { codecFile } from "./codec_file.ts";
import {
  benchFile,
  fuzzDeclarations,
  fuzzFile,
  layoutFile,
  testFile,
} from "./companion_files.ts";
import { dialectOf, type Settings, type Target } from "./options.ts";
import { escapePath, joinSpecifiers } from "./specifiers.ts";

/** One file of a schema's output. */
export interface GeneratedFile {
  /** Its name, as in `ledger_test.ts`. All of the files go in one folder. */
  name: string;
  /** Its contents. */
  text: string;
}

/** What can be turned on and off. */
export type Output = "code" | "test" | "fuzz" | "bench";

/** A file that has a name, and whose text depends on where it will stand. */
export interface PlannedFile {
  name: string;
  output: Output | "layout";
  /** The schema file that `settings.schemaFolder` must lead to. */
  source: FileId;
  /** What it holds, for messages. */
  description: string;
  render(settings: Settings): string;
}

type Render = PlannedFile["render"];

/** As in `a.d.ts` and `a.d.css.ts`. */
const DECLARATIONS_NAME = /\.d\.(.*\.)?ts$/;

/** Every file of a schema, with the codecs of the schemas that it reaches. */
export function allFiles(model: Model, settings: Settings): GeneratedFile[] {
  const outputs = new Set<Output>(["code", "test", "fuzz", "bench"]);
  return planFiles(model, settings, outputs).map((
    { name, source, render },
  ) => ({
    name,
    text: render({
      ...settings,
      schemaFolder: source === 0 ? settings.schemaFolder : joinSpecifiers(
        settings.schemaFolder,
        escapePath(model.files[source]!.folder),
      ),
    }),
  }));
}

/** The files of `outputs`. Throws if a name is taken twice, or can't be imported. */
export function planFiles(
  model: Model,
  settings: Settings,
  outputs: ReadonlySet<Output>,
): PlannedFile[] {
  const files = [
    ...model.files.flatMap(({ id }) => codecFiles(model, id, settings)),
    ...companionFiles(model, settings, outputs),
  ];
  // Even a codec that is not written now keeps its name.
  checkNames(files);
  return files.filter(({ output }) => output !== "code" || outputs.has("code"));
}

function codecFiles(
  model: Model,
  source: FileId,
  { stem, target }: Settings,
): PlannedFile[] {
  const { package: name, path } = model.files[source]!;
  const own = source === 0 ? stem : name;
  // An importer's compiler would look for `a.d.js` in `a.d.ts`.
  if (
    (source !== 0 || target === "ts") && DECLARATIONS_NAME.test(`${own}.ts`)
  ) {
    throw new TypeError(
      `Cannot write the codec of ${path} as ${own}.${target}, since TypeScript takes a name with .d in it for declarations. ${
        own === name ? "Rename that package" : "Choose another name"
      }`,
    );
  }
  return moduleFiles(
    own,
    target,
    { output: "code", source, description: `the codec of ${path}` },
    (settings) => codecFile(model, source, settings, dialectOf(target)),
    (settings) => codecFile(model, source, settings, "declarations"),
  );
}

function companionFiles(
  model: Model,
  { stem, target, runner }: Settings,
  outputs: ReadonlySet<Output>,
): PlannedFile[] {
  const testSuffix = runner === "deno" ? "_test" : ".test";
  const companions = [
    ["test", testSuffix, "the tests", testFile],
    ["fuzz", "_fuzz", "the fuzzer", fuzzFile],
    ["bench", "_bench", "the benchmarks", benchFile],
  ] as const;
  const layout = ["layout", ".layout", "the layout", layoutFile] as const;
  const wanted = companions.filter(([output]) =>
    outputs.has(output) && (output !== "bench" || runner === "deno")
  );
  if (wanted.length === 0) return [];
  return [...wanted, layout].flatMap(([output, suffix, description, write]) =>
    moduleFiles(
      stem + suffix,
      target,
      { output, source: 0, description },
      (settings) => write(model, settings, "own file"),
      output === "fuzz" ? fuzzDeclarations : undefined,
    )
  );
}

/** A module, and its `.d.ts` file if it is JavaScript that has one. */
function moduleFiles(
  stem: string,
  target: Target,
  about: Pick<PlannedFile, "output" | "source" | "description">,
  render: Render,
  declare?: Render,
): PlannedFile[] {
  const name = `${stem}.${target}`;
  if (target === "ts" || !declare) return [{ ...about, name, render }];
  const declarations = `${stem}.d.ts`;
  return [{
    ...about,
    name,
    render: (settings) =>
      withSelfTypes(render(settings), declarations, settings),
  }, {
    ...about,
    name: declarations,
    render: (settings) => declare({ ...settings, isDeclarations: true }),
  }];
}

/** Deno finds a module's `.d.ts` file only if the module names it. */
function withSelfTypes(
  text: string,
  declarations: string,
  { outputFolder }: Settings,
): string {
  const url = joinSpecifiers(outputFolder, escapePath(declarations))
    .replace(/["\u2028\u2029]/g, encodeURIComponent);
  return text.replace("\n", () => `\n// @ts-self-types="${url}"\n`);
}

function checkNames(files: readonly PlannedFile[]): void {
  const taken = new Map<string, PlannedFile>();
  for (const file of files) {
    // Windows and macOS don't tell names apart by case.
    const key = file.name.toLowerCase();
    const other = taken.get(key);
    if (other) {
      throw new TypeError(
        `Cannot write both ${other.description} and ${file.description} as ${other.name}. Choose another name for the output, or rename the imported package`,
      );
    }
    taken.set(key, file);
  }
}
