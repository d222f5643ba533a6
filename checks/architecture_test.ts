// Holds the source to the rules of docs/architecture.md.

import { readdirSync } from "node:fs";
import { posix } from "node:path";
import { assert, assertEquals } from "@std/assert";
import runtimeManifest from "../runtime/deno.json" with { type: "json" };
import { repoPath } from "./system/paths.ts";

/** The folders and packages that each folder may import, besides itself. */
const MAY_IMPORT: Record<string, string[]> = {
  "runtime": [],
  "codegen/schema": [
    "runtime",
    "codegen/model/model.ts",
    "codegen/model/parts.ts",
    "node:path",
    "@std/yaml",
  ],
  "codegen/definition": ["runtime", "codegen/maps.ts", "codegen/schema"],
  "codegen/anchor": ["codegen/schema", "codegen/definition", "node:crypto"],
  "codegen/xdr": ["codegen/schema", "codegen/definition", "node:path"],
  "codegen/serde": ["codegen/schema", "codegen/definition"],
  "codegen/model": [
    "runtime",
    "codegen/maps.ts",
    "codegen/schema",
    "node:path",
  ],
  "codegen/compare": [
    "runtime",
    "codegen/maps.ts",
    "codegen/model",
    "codegen/typescript",
  ],
  "codegen/typescript": [
    "runtime",
    "codegen/maps.ts",
    "codegen/schema",
    "codegen/model",
  ],
};
const MOST_LEDGER_LINES = 2186;

/** A statement at the start of a line, so not one that a template holds. */
const IMPORT =
  /^(?:import|export) (?:type )?(?:[\w\s,*]|\{[^}]*\})*from "([^"]+)"/gm;

function sourcesIn(folder: string): string[] {
  return readdirSync(repoPath(folder), { recursive: true, encoding: "utf8" })
    .map((name) => `${folder}/${name.replaceAll("\\", "/")}`)
    .filter((path) => path.endsWith(".ts") && !path.endsWith("_test.ts"));
}

/** Each is a path in the repository, or the name of a package. */
function importsOf(path: string): string[] {
  const text = Deno.readTextFileSync(repoPath(path));
  return [...text.matchAll(IMPORT)].map(([, from]) => resolve(path, from!));
}

function resolve(importer: string, specifier: string): string {
  if (specifier.startsWith(".")) return posix.join(importer, "..", specifier);
  const entries: Record<string, string> = runtimeManifest.exports;
  const entry = entries[specifier.replace(runtimeManifest.name, ".")];
  return entry ? posix.join("runtime", entry) : specifier;
}

const IMPORTS = new Map(
  ["cli.ts", "mod.ts", ...["codegen", "commands", "runtime"].flatMap(sourcesIn)]
    .map((path) => [path, importsOf(path)]),
);

Deno.test("the root has no source but cli.ts and mod.ts", () => {
  const names = readdirSync(repoPath("."));
  assertEquals(names.filter((name) => /\.[cm]?[jt]s$/.test(name)).sort(), [
    "cli.ts",
    "mod.ts",
  ]);
});

Deno.test("each folder imports only from those under it", () => {
  const strays = Object.entries(MAY_IMPORT).flatMap(([folder, others]) =>
    sourcesIn(folder).flatMap((path) =>
      IMPORTS.get(path)!
        .filter((target) =>
          ![folder, ...others].some((each) =>
            `${target}/`.startsWith(`${each}/`)
          )
        )
        .map((target) => `${path} imports ${target}`)
    )
  );
  assertEquals(strays, []);
});

Deno.test("no files import each other in a circle, even for types", () => {
  const cleared = new Set<string>();
  const visit = (path: string, trail: string[]): void => {
    assert(!trail.includes(path), [...trail, path].join(" imports "));
    if (cleared.has(path)) return;
    for (const target of IMPORTS.get(path) ?? []) {
      visit(target, [...trail, path]);
    }
    cleared.add(path);
  };
  for (const path of IMPORTS.keys()) visit(path, []);
});

Deno.test("the ledger's codec stays short", () => {
  const text = Deno.readTextFileSync(repoPath("testdata/generated/ledger.ts"));
  const lines = text.trimEnd().split("\n").length;
  assert(lines <= MOST_LEDGER_LINES, `it has ${lines} lines`);
});
