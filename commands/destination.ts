// Where a PREFIX puts the files, and how each reaches its imports from there.

import { stat } from "node:fs/promises";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import {
  type GenerateOptions,
  type Settings,
  settingsOf,
  spelled,
  type Target,
} from "../codegen/typescript/options.ts";
import { escapePath } from "../codegen/typescript/specifiers.ts";
import { UsageError } from "./command.ts";
import { ownRuntime } from "./distribution.ts";
import { physicalPath } from "./physical_path.ts";
import { projectExtension } from "./project.ts";

/** What a PREFIX says. */
export interface Prefix {
  /** The folder as it was typed, ready for a file's name to be added. */
  folder: string;
  /** The codec's name, unless PREFIX is a folder. */
  stem: string | undefined;
  target: Target;
}

export async function readPrefix(
  prefix: string,
  target: Target | undefined,
): Promise<Prefix> {
  const endsInSlash = (path: string): boolean =>
    path.endsWith("/") || path.endsWith(sep);
  if (
    endsInSlash(prefix) ||
    await stat(prefix).then((found) => found.isDirectory(), () => false)
  ) {
    const folder = endsInSlash(prefix) ? prefix : prefix + sep;
    return {
      folder: folder.replace(/^(\.\/+)+/, ""),
      stem: undefined,
      target: target ?? "ts",
    };
  }
  const name = basename(prefix);
  const implied = (["ts", "js"] as const)
    .find((extension) => name.endsWith(`.${extension}`));
  if (implied && target && implied !== target) {
    throw new UsageError(
      `PREFIX ends in .${implied}, but --target is ${target}; drop one of them`,
    );
  }
  return {
    folder: prefix.slice(0, -name.length),
    stem: name.replace(/\.[tj]s$/, "") || undefined,
    target: target ?? implied ?? "ts",
  };
}

/** The folder of one run's files. All paths are physical. */
export interface Destination {
  readonly folder: string;
  /** What holds for every file, wherever it stands. */
  readonly settings: Settings;
  /** The runtime's file, if it is a clone's own and so needs a relative path. */
  readonly runtimeFile: string | undefined;
}

export function destinationOf(
  { folder: typed, stem, target }: Prefix,
  packageName: string,
  options: GenerateOptions,
): Destination {
  const folder = physicalPath(typed || ".");
  const runtime = options.runtime ?? ownRuntime({ ...options, target });
  const settingsWith = (project?: Settings["importExtension"]): Settings =>
    settingsOf(stem ?? packageName, { ...options, target, runtime }, project);
  let settings = settingsWith();
  // These differ only where the flags and the distribution leave the tool open.
  if (settings.importExtension !== settings.externalExtension) {
    settings = settingsWith(
      projectExtension(join(folder, `${settings.stem}.ts`)),
    );
  }
  const runtimeFile =
    options.runtime === undefined && runtime.startsWith("file:")
      ? physicalPath(fileURLToPath(runtime))
      : undefined;
  return { folder, settings, runtimeFile };
}

/** The settings of a file that is at `file`, which a link may put in another folder. */
export function settingsAt(
  file: string,
  { folder: outputFolder, settings, runtimeFile }: Destination,
  schemaFolder: string,
  schemaFiles: string[],
): Settings {
  const folder = dirname(file);
  // Node and tsc start from the file that a link leads to. Deno starts from
  // whichever name it was given, so for it each way must hold from both.
  const otherStart =
    settings.runner === "deno" && settings.externalExtension === "ts"
      ? outputFolder
      : folder;
  const wayTo = (target: string): string =>
    // No relative path leads to another drive.
    isAbsolute(relative(folder, target))
      ? pathToFileURL(target).href
      : urlOf(wayFromBoth(folder, otherStart, target));
  return {
    ...settings,
    runtime: runtimeFile === undefined
      ? settings.runtime
      : spelled(wayTo(runtimeFile), "ts", settings),
    schemaFolder: wayTo(schemaFolder),
    schemaFiles: schemaFiles.map(wayTo),
    outputFolder: wayTo(outputFolder),
    ancestors: otherStart === folder ? folder.split(sep).map(escapePath) : [],
  };
}

/** The shortest relative path that leads to `target` from either folder. */
function wayFromBoth(first: string, second: string, target: string): string {
  const isRoot = (folder: string): boolean => dirname(folder) === folder;
  let up = "";
  // Past the root, `..` stays at the root, so the two always meet.
  while (first !== second && !(isRoot(first) && isRoot(second))) {
    [first, second, up] = [dirname(first), dirname(second), `${up}..${sep}`];
  }
  return (up + relative(first, target)).replace(/(?<=\.\.)[\\/]$/, "");
}

function urlOf(path: string): string {
  const escaped = escapePath(path.split(sep).join("/"));
  return /^\.\.(\/|$)/.test(escaped) ? escaped : `./${escaped}`;
}
