// Bundles entry.ts with the tool that the argument names, into out/TOOL.js.

import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import process from "node:process";

const require = createRequire(import.meta.url);
const [tool, ...options] = process.argv.slice(2);
const entry = resolve("entry.ts");
const outDir = resolve("out");
const file = `${tool}.js`;

/** Babel's default TypeScript preset, which may also lower class fields. */
function compile(source, filename) {
  const fields = options[0];
  return require("@babel/core").transformSync(source, {
    filename,
    presets: ["@babel/preset-typescript"],
    plugins: fields ? ["@babel/plugin-transform-class-properties"] : [],
    assumptions: { setPublicClassFields: fields === "assigned" },
  }).code;
}

async function vite(name) {
  const { build } = await import(name);
  const lib = { entry, formats: ["es"], fileName: () => file };
  await build({ logLevel: "error", build: { lib, outDir } });
}

const TOOLS = {
  vite7: () => vite("vite7"),
  vite8: () => vite("vite"),
  esbuild: () =>
    require("esbuild").build({
      entryPoints: [entry],
      bundle: true,
      format: "esm",
      outfile: `${outDir}/${file}`,
    }),
  async rollup() {
    const plugins = [{ name: "babel", transform: compile }];
    const bundle = await require("rollup").rollup({ input: entry, plugins });
    await bundle.write({ file: `${outDir}/${file}` });
  },
  webpack() {
    globalThis.compile = compile;
    writeFileSync(
      "loader.cjs",
      "module.exports = function (text) { return compile(text, this.resourcePath); };",
    );
    const config = {
      mode: "production",
      entry,
      output: { path: outDir, filename: file },
      module: { rules: [{ test: /\.ts$/, loader: resolve("loader.cjs") }] },
    };
    return new Promise((done, fail) =>
      require("webpack")(
        config,
        (error, stats) =>
          error || stats.hasErrors() ? fail(error ?? `${stats}`) : done(),
      )
    );
  },
};

await TOOLS[tool]();
