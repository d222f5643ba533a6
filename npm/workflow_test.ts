import { assert, assertEquals } from "@std/assert";
import { parseAll } from "@std/yaml";
import { repoPath } from "../checks/system/paths.ts";
import { run, succeed } from "../checks/system/process.ts";

interface Step {
  run?: string;
  uses?: string;
  with?: Record<string, string>;
  "working-directory"?: string;
}

interface Workflow {
  jobs: { publish: { permissions: Record<string, string>; steps: Step[] } };
}

const TEXT = Deno.readTextFileSync(repoPath(".github/workflows/ci.yml"));
const [{ jobs: { publish } }] = parseAll(TEXT, { schema: "failsafe" }) as [
  Workflow,
];
const PUBLISHING = publish.steps.filter(({ run }) => run?.includes("publish"));

/** What the last step prints, with an `npm` that echoes and views as `view` does. */
async function npmStep(view: string) {
  const npm =
    `npm() { if [ "$1" = view ]; then ${view}; else echo npm "$@"; fi; }`;
  const { stdout } = await succeed(
    run("bash", ["-ec", `${npm}\n${PUBLISHING.at(-1)!.run}`], {
      env: {
        GITHUB_REF_NAME: "v1.2.3",
        GITHUB_SERVER_URL: "https://example.com",
        GITHUB_REPOSITORY: "owner/ranger",
      },
    }),
  );
  return stdout.trimEnd().split("\n");
}

Deno.test("a release publishes the runtime before the packages that need it", () => {
  assertEquals(
    PUBLISHING.map((step) =>
      `${step["working-directory"] ?? "."}: ${/\w+ publish/.exec(step.run!)}`
    ),
    ["runtime: deno publish", ".: deno publish", ".: npm publish"],
  );
});

Deno.test("a release publishes as a trusted workflow, with no stored token", () => {
  const node = publish.steps.find(({ uses }) => uses?.includes("setup-node"))!;
  // Node 22 comes with an npm that is too old.
  assert(Number(node.with!["node-version"]) >= 24);
  assertEquals(publish.permissions["id-token"], "write");
  assert(!TEXT.includes("secrets."));
});

Deno.test("a release tells npm the workflow's own repository", async () => {
  assertEquals(await npmStep("return 1"), [
    "npm pkg set repository.type=git repository.url=git+https://example.com/owner/ranger.git",
    "npm publish --access public",
  ]);
});

Deno.test("a release that is run again skips a version that npm has", async () => {
  assertEquals(await npmStep('[ "$2" = @ranger/cli@1.2.3 ] && echo 1.2.3'), [
    "npm already has @ranger/cli@1.2.3",
  ]);
});
