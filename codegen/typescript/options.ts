// What decides a generated file's text, apart from its schema.

import { unreachable } from "../model/unreachable.ts";
import type { Dialect } from "./fragment.ts";
import {
  escapeFrom,
  escapePath,
  type ImportExtension,
  isRelative,
  joinSpecifiers,
  unescapePath,
  withExtension,
  withoutDetour,
} from "./specifiers.ts";

export const TARGETS = ["ts", "js"] as const;
export const RUNNERS = ["deno", "node", "vitest", "jest"] as const;
export const IMPORT_EXTENSIONS = ["ts", "js", "none"] as const;

/** The language of generated files. JavaScript comes with `.d.ts` files. */
export type Target = "ts" | "js";
/** The tool that runs the generated tests. */
export type Runner = "deno" | "node" | "vitest" | "jest";
export type { ImportExtension };

/** What to generate, and where generated files find what they import. */
export interface GenerateOptions {
  /**
   * The specifier of the runtime's main entry. By default, the runtime that
   * came with this generator.
   */
  runtime?: string | undefined;
  /**
   * The specifier by which tests, fuzzer and benchmarks import the codec. By
   * default, the file beside them that is named after the package.
   */
  codec?: string | undefined;
  /**
   * The path from the output's folder to the schema's, as in `../schemas`. It
   * goes before each relative `from` of an `external` type.
   *
   * @default {"."}
   */
  schemaFolder?: string | undefined;
  /**
   * The language to write. `"js"` gives ES modules with `.d.ts` files.
   *
   * @default {"ts"}
   */
  target?: Target | undefined;
  /**
   * The tool that runs the generated tests.
   *
   * @default {"deno"}
   */
  runner?: Runner | undefined;
  /**
   * How relative imports end. The default is the ending that works for the
   * runtime, target and runner.
   */
  importExtension?: ImportExtension | undefined;
}

/** The options of one file, with their defaults filled in. Folders are URL-escaped. */
export interface Settings {
  runtime: string;
  /** The codec's file name, without its extension. */
  stem: string;
  codec: string | undefined;
  schemaFolder: string;
  /** The way to each of the model's files. */
  schemaFiles: readonly string[];
  /** The way to the other generated files. It is `.` unless this one is a link. */
  outputFolder: string;
  /** The names of the folders that hold the file, outermost first, if known. */
  ancestors: readonly string[];
  target: Target;
  runner: Runner;
  /** For a codec's imports of other codecs. */
  importExtension: ImportExtension;
  /** For imports of external types. With `ts`, they stay as the schema has them. */
  externalExtension: ImportExtension;
  /** For the imports of tests, fuzzer and benchmarks. */
  companionExtension: ImportExtension;
  /** Whether the file is a `.d.ts`, which only a type checker reads. */
  isDeclarations: boolean;
}

/**
 * Fills in the defaults. `projectExtension` is what the project's own config
 * asks for, and counts only where the options leave that open.
 */
export function settingsOf(
  stem: string,
  options: GenerateOptions & { runtime: string },
  projectExtension?: ImportExtension,
): Settings {
  const { runtime, codec, schemaFolder = "." } = options;
  const { target = "ts", runner = "deno", importExtension } = options;
  checkChoice("target", target, TARGETS);
  checkChoice("runner", runner, RUNNERS);
  checkChoice("importExtension", importExtension ?? "ts", IMPORT_EXTENSIONS);
  const chosen = importExtension ??
    usualExtension(runtime, target, options.runner);
  return {
    runtime,
    stem,
    codec,
    schemaFolder,
    schemaFiles: [],
    outputFolder: ".",
    ancestors: [],
    target,
    runner,
    // With no sign of the project's tool, suit tsc, as most npm projects use it,
    // and trust the schema's author to have spelled each external for theirs.
    importExtension: chosen ?? projectExtension ?? "js",
    externalExtension: chosen ?? projectExtension ?? "ts",
    companionExtension: chosen ?? "ts",
    isDeclarations: false,
  };
}

function checkChoice(
  option: string,
  value: string,
  choices: readonly string[],
): void {
  if (choices.includes(value)) return;
  throw new TypeError(
    `Cannot generate: ${option} must be one of ${choices.join(", ")}, not ${
      JSON.stringify(value)
    }`,
  );
}

export function dialectOf(target: Target): Dialect {
  return target === "js" ? "javascript" : "typescript";
}

/** Whether `runtime` is a package that Node finds in node_modules. */
export function isNpmPackage(runtime: string): boolean {
  return /^@ranger\/|^@jsr\//.test(runtime);
}

function usualExtension(
  runtime: string,
  target: Target,
  runner: Runner | undefined,
): ImportExtension | undefined {
  switch (runner) {
    case undefined:
      if (!isNpmPackage(runtime)) return "ts";
      return target === "js" ? "js" : undefined;
    case "deno":
      return "ts";
    case "node":
    case "vitest":
    case "jest":
      if (target === "js") return "js";
      // A tool that loads the runtime's own sources takes `.ts` in imports.
      if (runtime.endsWith(".ts")) return "ts";
      // Jest doesn't look for `a.ts` when it is asked for `a.js`.
      return runner === "jest" ? "none" : "js";
    default:
      return unreachable(runner);
  }
}

/** Another entry of the runtime: a sibling of its file, or a package's subpath. */
export function runtimeEntry(
  runtime: string,
  entry: "wire" | "testing",
): string {
  const file = /^(?!jsr:|npm:)(.*\/)[^/]*(\.[cm]?[jt]s)$/.exec(runtime);
  return file
    ? `${file[1]}${entry}${file[2]}`
    : `${runtime.replace(/\/$/, "")}/${entry}`;
}

/** How a generated file imports the generated module `name`, such as a package's. */
export function moduleSpecifier(
  name: string,
  settings: Settings,
  extension: ImportExtension = settings.importExtension,
): string {
  const { outputFolder, target } = settings;
  const file = joinSpecifiers(outputFolder, `./${escapePath(name)}.${target}`);
  return spelled(file, extension, settings);
}

/** An external type's `from`, as the generated file must spell it. */
export function externalSpecifier(from: string, settings: Settings): string {
  if (!isRelative(from)) return from;
  const file = joinSpecifiers(settings.schemaFolder, escapeFrom(from));
  return spelled(
    withoutDetour(file, settings.ancestors),
    settings.externalExtension,
    settings,
  );
}

/** A file's relative URL, as the project's tools must be given it. */
export function spelled(
  url: string,
  extension: ImportExtension,
  { target, runner, isDeclarations }: Settings,
): string {
  const specifier = withExtension(url, extension);
  const path = unescapePath(specifier);
  // Deno and Node's ES modules read a specifier as a URL, and others as a path.
  const isReadAsPath = extension === "none" || runner === "jest" ||
    runner === "vitest" || (isDeclarations && runner !== "deno");
  if (isReadAsPath) return path;
  if (target === "ts" && extension === "js" && path !== specifier) {
    throw new TypeError(
      `Cannot import ${
        JSON.stringify(path)
      }: tsc and Node disagree on how to spell "#", "?", "%" and "\\" in a path. Rename it, or set the import extension to "none" for CommonJS or a bundler`,
    );
  }
  return specifier;
}
