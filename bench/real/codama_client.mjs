// Writes the client that Codama generates from an IDL into .cache/, as one module.

import { readFileSync, writeFileSync } from "node:fs";
import process from "node:process";
import { rootNodeFromAnchor } from "@codama/nodes-from-anchor";
import { renderVisitor } from "@codama/renderers-js";
import { createFromRoot } from "codama";
import { buildSync } from "esbuild";

const text = readFileSync(process.argv[2], "utf8");
writeFileSync(".cache/idl.json", text);
const idl = JSON.parse(text);
// Codama takes the aliased type in the alias's place.
for (const each of idl.types) each.type = each.type.alias ?? each.type;
await createFromRoot(rootNodeFromAnchor(idl)).accept(
  renderVisitor(".cache/codama", { formatCode: false, syncPackageJson: false }),
);
buildSync({
  entryPoints: [".cache/codama/src/generated/index.ts"],
  outfile: ".cache/codama.js",
  bundle: true,
  format: "esm",
  packages: "external",
});
