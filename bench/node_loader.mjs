// Lets Node 20 import TypeScript, file by file, as a user's compiler leaves it.

import { readFileSync } from "node:fs";
import { register } from "node:module";
import { isMainThread } from "node:worker_threads";
import { transformSync } from "esbuild";

if (isMainThread) register(import.meta.url);

export function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const { code } = transformSync(readFileSync(new URL(url), "utf8"), {
    loader: "ts",
    target: "es2022",
  });
  return { format: "module", source: code, shortCircuit: true };
}
