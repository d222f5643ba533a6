import type { Plugin } from "esbuild";
import { repoPath } from "../../system/paths.ts";
import { ranger, succeed } from "../../system/process.ts";
import { bundle } from "../runtimes/bundle.ts";
import { DEFINES } from "../runtimes/portable_data.ts";

/**
 * host_checks.ts and all that it imports, as one script that sets the global
 * `checks`. It generates a codec into `folder`.
 */
export async function checksScript(
  folder: string,
  plugins: Plugin[] = [],
): Promise<string> {
  const schema = repoPath("checks/interop/hosts/names.yaml");
  await succeed(ranger([schema, `${folder}/names`, "--runner", "deno"]));
  return bundle(
    `import * as checks from "./checks/interop/hosts/host_checks.ts";
     globalThis.checks = checks;
     globalThis.Deno = { test: checks.addTest };
     require("./testdata/generated/bank_test.ts");
     require("./testdata/generated/extras_test.ts");
     require("./testdata/generated/robot_test.ts");
     require(${JSON.stringify(`${folder}/names_test.ts`)});`,
    { define: DEFINES, format: "iife", target: "es2020", plugins },
  );
}
