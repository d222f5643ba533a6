// The npm package, installed as users install it. It is built once, from the
// last commit, so each kind of project is a step of one test.

import { inTempFolder, repoPath } from "../../system/paths.ts";
import { run, succeed } from "../../system/process.ts";
import { commonJsWithJest } from "./commonjs_jest.ts";
import { checkFiles, lintPackage } from "./contents.ts";
import { defaultFlags, emittingTsc } from "./emitting_tsc.ts";
import { plainJavaScript } from "./plain_javascript.ts";
import { viteWithVitest } from "./vite_vitest.ts";

const STEPS = {
  "publint and @arethetypeswrong/cli find nothing": lintPackage,
  "plain JavaScript, with node --test": plainJavaScript,
  "CommonJS on the oldest TypeScript, with Jest": commonJsWithJest,
  "Vite and Vitest, and a worker in Chromium": viteWithVitest,
  "an emitting tsc, under each moduleResolution": emittingTsc,
};

async function pack(
  folder: string,
): Promise<{ filename: string; files: { path: string }[] }> {
  await succeed(
    run("git", ["clone", "-q", repoPath(""), "clone"], { cwd: folder }),
  );
  const { stdout } = await succeed(
    run("npm", ["pack", "--json", "--pack-destination", folder], {
      cwd: `${folder}/clone`,
    }),
  );
  return JSON.parse(stdout)[0];
}

Deno.test("the package works from its tarball", (test) =>
  inTempFolder(async (folder) => {
    const { filename, files } = await pack(folder);
    await test.step(
      "it has the released paths, and no sources",
      () => checkFiles(files.map(({ path }) => path)),
    );
    for (const [name, step] of Object.entries(STEPS)) {
      await test.step(name, () => step(`${folder}/${filename}`));
    }
  }));

Deno.test("the package works from a git URL, with no flags", () =>
  defaultFlags(`git+file://${repoPath("")}`));
