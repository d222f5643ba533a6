// Finds the compiler options that tsc would use for a file.

import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { orUndefined } from "./io.ts";

/** A tsconfig with its `extends` applied. Its paths are absolute. */
interface Config {
  compilerOptions: Record<string, unknown>;
  files?: string[];
  include?: string[];
  exclude?: string[];
}

type Json = Record<string, unknown>;

/** Nothing if the answer lies in a config that can't be read. */
export function allowsTsImports(
  tsconfig: string,
  file: string,
): boolean | undefined {
  return orUndefined(() => {
    const { compilerOptions } = owner(tsconfig, file, new Set()) ??
      load(tsconfig);
    return compilerOptions.allowImportingTsExtensions === true ||
      compilerOptions.rewriteRelativeImportExtensions === true;
  });
}

/** The project that compiles `file`: one that `path` refers to, or else its own. */
function owner(
  path: string,
  file: string,
  seen: Set<string>,
): Config | undefined {
  if (seen.size === seen.add(path).size) return undefined;
  const { references = [] } = readJson(path);
  for (const reference of references as { path: string }[]) {
    const target = resolve(dirname(path), reference.path);
    const next = target.endsWith(".json")
      ? target
      : join(target, "tsconfig.json");
    const found = owner(next, file, seen);
    if (found) return found;
  }
  const config = load(path);
  const { files, include = files ? [] : [dirname(path)], exclude } = config;
  const covers = (pattern: string): boolean => matches(pattern, file);
  return files?.includes(file) ||
      (include.some(covers) && !exclude?.some(covers))
    ? config
    : undefined;
}

function load(path: string, extenders: string[] = []): Config {
  if (extenders.includes(path)) throw new Error(`${path} extends itself`);
  const json = readJson(path);
  const own: Config = { compilerOptions: { ...json.compilerOptions as Json } };
  const configDir = dirname(extenders[0] ?? path);
  for (const key of ["files", "include", "exclude"] as const) {
    if (!json[key]) continue;
    own[key] = (json[key] as string[]).map((each) =>
      resolve(dirname(path), each.replace("${configDir}", () => configDir))
    );
  }
  const bases = ([json.extends ?? []].flat() as string[])
    .map((name) => load(findBase(name, path), [...extenders, path]));
  return [...bases, own].reduce((base, next) => ({
    ...base,
    ...next,
    compilerOptions: { ...base.compilerOptions, ...next.compilerOptions },
  }));
}

/** The file that `extends` names, as a path or in a package. */
function findBase(name: string, from: string): string {
  const { resolve: find } = createRequire(realpathSync(from));
  const attempts = [
    () => find(name),
    () => find(`${name}.json`),
    () => {
      const manifest = find(`${name}/package.json`);
      return join(dirname(manifest), readJson(manifest).tsconfig as string);
    },
    () => find(`${name}/tsconfig.json`),
  ];
  for (const attempt of attempts) {
    const found = orUndefined(attempt);
    if (found !== undefined && !/\.[cm]?js$/.test(found)) return found;
  }
  throw new Error(`${from} extends ${name}, which is missing`);
}

/** Whether a pattern of `include` or `exclude` names `file`, or a folder above it. */
function matches(pattern: string, file: string): boolean {
  const wildcards: Record<string, string> = {
    "/**": "(/[^/]+)*",
    "*": "[^/]*",
    "?": "[^/]",
  };
  const source = pattern.replaceAll(sep, "/")
    .replace(/\/\*\*|[^\w/]/g, (found) => wildcards[found] ?? `\\${found}`);
  return new RegExp(`^${source}(/|$)`).test(file.replaceAll(sep, "/"));
}

/** A tsconfig may be empty, and have comments and trailing commas. */
function readJson(path: string): Json {
  const text = readFileSync(path, "utf8")
    .replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g, "$1")
    .replace(/("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g, "$1");
  return JSON.parse(text.trim() || "{}");
}
