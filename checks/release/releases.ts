// Copies of each release, from git history, and ways to mix them with today's code.

import { pathToFileURL } from "node:url";
import { inTempFolder, repoPath } from "../system/paths.ts";
import { ranger, run, succeed } from "../system/process.ts";

export interface Release {
  commit: string;
  /** The schemas in its testdata/ whose output it committed. */
  schemas: string[];
  /** The end of the name of the generated file that holds a schema's layout. */
  layoutFile: string;
}

export const RELEASES: Release[] = [
  {
    commit: "a95d857",
    schemas: ["shapes", "primitives", "ledger", "extras"],
    layoutFile: "_test.ts",
  },
  {
    commit: "62572c2",
    schemas: ["shapes", "primitives", "ledger", "extras", "bank"],
    layoutFile: ".layout.ts",
  },
];

/** The runtime's entries that programs and generated files import. */
export const ENTRIES: string[] = [
  "mod",
  "grpc",
  "iterate",
  "stream",
  "testing",
  "wire",
];

const git = (...args: string[]) => run("git", args, { cwd: repoPath("") });

export function isInHistory({ commit }: Release): Promise<boolean> {
  return git("cat-file", "-e", commit).then(
    ({ code }) => code === 0,
    () => false,
  );
}

/** Runs `use` on a copy of the release, whose testdata/generated is its own output. */
export function inRelease(
  { commit }: Release,
  use: (root: string) => Promise<void>,
): Promise<void> {
  return inTempFolder(async (root) => {
    const { bytes } = await succeed(git("archive", commit));
    await succeed(run("tar", ["x"], { cwd: root, input: bytes }));
    Deno.removeSync(`${root}/deno.json`);
    Deno.removeSync(`${root}/package.json`);
    Deno.removeSync(`${root}/runtime/deno.json`);
    await use(root);
  });
}

export function useTodaysRuntime(root: string): void {
  for (const entry of ENTRIES) {
    const url = pathToFileURL(repoPath(`runtime/${entry}.ts`)).href;
    Deno.writeTextFileSync(
      `${root}/runtime/${entry}.ts`,
      `export * from "${url}";`,
    );
  }
}

export async function useTodaysGenerator(
  { schemas }: Release,
  root: string,
): Promise<void> {
  for (const name of schemas) {
    await succeed(
      ranger([`${name}.yaml`, "generated/"], { cwd: `${root}/testdata` }),
    );
  }
}
