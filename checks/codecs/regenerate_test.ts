import { repoPath } from "../system/paths.ts";
import { deno, MAP_FLAGS, succeed } from "../system/process.ts";

Deno.test("committed output has not drifted; `npm run generate` rewrites it", async () => {
  await succeed(
    deno([
      "run",
      "-q",
      "-A",
      ...MAP_FLAGS,
      repoPath("checks/codecs/regenerate.ts"),
      "--check",
    ]),
  );
});
