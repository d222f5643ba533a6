import { assertEquals } from "@std/assert";
import { parseAll } from "@std/yaml";
import { repoPath } from "../checks/system/paths.ts";

interface Workflow {
  jobs: {
    publish: { steps: { run?: string; "working-directory"?: string }[] };
  };
}

Deno.test("a release publishes the runtime before the packages that need it", () => {
  const [{ jobs }] = parseAll(
    Deno.readTextFileSync(repoPath(".github/workflows/ci.yml")),
    { schema: "failsafe" },
  ) as [Workflow];
  assertEquals(
    jobs.publish.steps.filter(({ run }) => run?.includes("publish"))
      .map((step) => `${step["working-directory"] ?? "."}: ${step.run}`),
    [
      "runtime: deno publish",
      ".: deno publish",
      ".: npm publish --access public",
    ],
  );
});
