// The property tests and the fuzzers, for minutes rather than seconds.
// Takes the seconds to give each of the two; 600 by default.

import { inTempFolder, repoPath } from "../system/paths.ts";
import { MAP_FLAGS, ranger, succeed } from "../system/process.ts";

const FUZZED = [
  "bank",
  "extras",
  "ledger",
  "primitives",
  "robot",
  "shapes",
  "examples/aptos",
  "examples/bitcoin",
  "examples/cachecash",
  "examples/solana",
  "examples/vault",
];
const SOUNDNESS_TESTS = [
  "codegen/compare/soundness_test.ts",
  "codegen/model/untagged/soundness_test.ts",
];
/** Each schema's module stays loaded, so a process runs this long at most. */
const SECONDS_PER_PROCESS = 600;
const seconds = Number(Deno.args[0] ?? 600);
const processes = Math.ceil(seconds / SECONDS_PER_PROCESS);

async function runInTurn(
  commands: string[][],
  env: Record<string, string> = {},
): Promise<void> {
  for (const args of commands) {
    const { success } = await new Deno.Command(Deno.execPath(), { args, env })
      .spawn().status;
    if (!success) Deno.exitCode = 1;
  }
}

const propertyTest = (
  path: string,
): string[][] => [["test", "-A", ...MAP_FLAGS, repoPath(path)]];

async function runProperties(): Promise<void> {
  await runInTurn(
    Array(processes).fill("codegen/property_test.ts").flatMap(propertyTest),
    { RANGER_SECONDS: `${seconds / processes}` },
  );
  await runInTurn(SOUNDNESS_TESTS.flatMap(propertyTest), {
    RANGER_SECONDS: `${seconds / 10}`,
  });
  await runInTurn(propertyTest("checks/definitions/mutation_test.ts"), {
    RANGER_SECONDS: `${seconds / 20}`,
  });
}

async function runFuzzers(folder: string): Promise<void> {
  for (const name of FUZZED) {
    await succeed(
      ranger([repoPath(`testdata/${name}.yaml`), `${folder}/${name}`]),
    );
    await runInTurn([[
      "run",
      `${folder}/${name}_fuzz.ts`,
      `--seconds=${seconds / FUZZED.length}`,
    ]]);
  }
}

await Promise.all([runProperties(), inTempFolder(runFuzzers)]);
