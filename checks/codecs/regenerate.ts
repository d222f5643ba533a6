// Rewrites the generated files that are committed. `--check` only compares.

import { run } from "../../commands/run.ts";
import { repoPath } from "../system/paths.ts";

const CODE_ONLY = ["--no-test", "--no-fuzz", "--no-bench"];
const TARGETS = [
  ["testdata/ledger.yaml", "testdata/generated/"],
  ["testdata/primitives.yaml", "testdata/generated/"],
  ["testdata/shapes.yaml", "testdata/generated/"],
  ["testdata/extras.yaml", "testdata/generated/"],
  ["testdata/bank.yaml", "testdata/generated/"],
  ["testdata/robot.yaml", "testdata/generated/"],
  ["bench/schemas/workloads.yaml", "bench/generated/", ...CODE_ONLY],
  ["bench/schemas/vectors.yaml", "bench/generated/", ...CODE_ONLY],
  ["bench/schemas/near.yaml", "bench/generated/", ...CODE_ONLY],
  ["bench/schemas/sui.yaml", "bench/generated/", ...CODE_ONLY],
  ["testdata/examples/bitcoin.yaml", "bench/generated/", ...CODE_ONLY],
];

Deno.chdir(repoPath(""));
for (const target of TARGETS) {
  if (await run([...target, ...Deno.args]) !== 0) Deno.exitCode = 1;
}
