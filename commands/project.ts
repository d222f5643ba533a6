// What a project's own config says about the way that it imports TypeScript.

import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import type { ImportExtension } from "../codegen/typescript/options.ts";
import { allowsTsImports } from "./tsconfig.ts";

/** The extension that the project around `file` needs, if its config tells. */
export function projectExtension(file: string): ImportExtension | undefined {
  for (let folder = dirname(file);; folder = dirname(folder)) {
    const has = (name: string): boolean => existsSync(join(folder, name));
    if (has("deno.json") || has("deno.jsonc")) return "ts";
    if (has("tsconfig.json")) {
      const allows = allowsTsImports(join(folder, "tsconfig.json"), file);
      return allows === undefined ? undefined : allows ? "ts" : "js";
    }
    if (has("package.json") || dirname(folder) === folder) return undefined;
  }
}
