// Compiles the npm package into dist/. npm runs this on `pack`, and on an
// install from git. It needs no Deno.

import { execSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");
const readJSON = (path) => JSON.parse(readFileSync(join(root, path), "utf8"));

if (!existsSync(join(root, "node_modules/typescript"))) {
  // To standard error: `npm pack` prints its result on standard output.
  execSync("npm ci --ignore-scripts --include=dev --no-dry-run --no-global", {
    cwd: root,
    stdio: ["ignore", 2, 2],
  });
}
const { default: ts } = await import("typescript");

/** The specifiers that the import map sends to files of this repository. */
const localImports = new Map(
  Object.entries(readJSON("npm/import_map.json").imports)
    .filter(([, target]) => target.startsWith("."))
    .map(([specifier, target]) => [specifier, resolve(root, "npm", target)]),
);

function compiledSpecifier(specifier, file) {
  const source = localImports.get(specifier);
  if (!source) return specifier.replace(/^(\..*)\.ts$/, "$1.js");
  const path = relative(dirname(file), join(dist, relative(root, source)))
    .replaceAll("\\", "/");
  return compiledSpecifier(path.startsWith(".") ? path : `./${path}`, file);
}

function writeCompiled(file, text) {
  // From the end, so that earlier positions still hold.
  for (
    const { fileName, pos } of ts.preProcessFile(text).importedFiles.reverse()
  ) {
    text = text.slice(0, pos + 1) + compiledSpecifier(fileName, file) +
      text.slice(pos + 1 + fileName.length);
  }
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}

const { bin, exports } = readJSON("package.json");
const entries = [...Object.values(bin), ...Object.values(exports)]
  .filter((path) => path.endsWith(".js"))
  .map((path) =>
    join(root, path.replace(/^(\.\/)?dist\//, "").replace(/\.js$/, ".ts"))
  );
const program = ts.createProgram(entries, {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2024.d.ts", "lib.dom.d.ts"],
  types: ["node"],
  paths: Object.fromEntries(
    [...localImports].map(([specifier, path]) => [specifier, [path]]),
  ),
  strict: true,
  skipLibCheck: true,
  declaration: true,
  rewriteRelativeImportExtensions: true,
  rootDir: root,
  outDir: dist,
});

const faults = ts.getPreEmitDiagnostics(program);
if (faults.length > 0) {
  console.error(ts.formatDiagnostics(faults, ts.createCompilerHost({})));
  process.exit(1);
}
rmSync(dist, { recursive: true, force: true });
program.emit(undefined, writeCompiled);
