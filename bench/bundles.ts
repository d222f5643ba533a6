// How much a page downloads for one type: esbuild's minified bundle, gzipped.

import { gzipSync } from "node:zlib";
import { repoPath } from "../checks/system/paths.ts";
import { run, succeed } from "../checks/system/process.ts";
import { codecFile } from "./real/sources.ts";
import type { BundleSize } from "./results.ts";

const SMALL = {
  "Ranger, the Small type alone":
    'export { Small } from "./generated/workloads.ts";',
};
const SUI = {
  "Ranger, Sui's `TransactionData`":
    `export { TransactionData } from "./.cache/${codecFile("Sui")}";`,
  "@mysten/sui, whose `bcs` comes whole":
    'export { bcs } from "@mysten/sui/bcs";',
};

/** Sui's codec must have been generated for `withSui`. */
export async function bundleSizes(withSui: boolean): Promise<BundleSize[]> {
  const sizes: BundleSize[] = [];
  for (
    const [title, input] of Object.entries({ ...SMALL, ...withSui && SUI })
  ) {
    const { bytes } = await succeed(run(
      repoPath("bench/node_modules/.bin/esbuild"),
      ["--bundle", "--minify", "--format=esm", "--target=es2022"],
      { cwd: repoPath("bench"), input },
    ));
    const gzipped = gzipSync(bytes, { level: 9 }).length;
    sizes.push({ title, minified: bytes.length, gzipped });
  }
  return sizes;
}
