import { cpSync } from "node:fs";
import { assertStringIncludes } from "@std/assert";
import { repoPath } from "../../system/paths.ts";
import { ranger, succeed } from "../../system/process.ts";
import { GENERATED_TEST, type Project } from "../package/project.ts";

export const JEST_TOOLS: string[] = [
  "jest@30.5.2",
  "jest-environment-jsdom@30.5.2",
  "@babel/preset-env@7.29.20",
  "@babel/preset-typescript@7.29.17",
];

/** Babel compiles the runtime's source too, as it does for a project beside a clone. */
export async function jestWithBabel(project: Project): Promise<void> {
  cpSync(repoPath("runtime"), `${project.folder}/runtime`, {
    recursive: true,
    filter: (path) => !path.endsWith("_test.ts"),
  });
  project.write("babel.config.json", {
    presets: [
      ["@babel/preset-env", { targets: { node: "current" } }],
      "@babel/preset-typescript",
    ],
  });
  project.write("jest.config.json", {
    testEnvironment: "jsdom",
    moduleNameMapper: {
      "^@ranger/cli/runtime$": "<rootDir>/runtime/mod.ts",
      "^@ranger/cli/runtime/(.*)$": "<rootDir>/runtime/$1.ts",
    },
  });
  await succeed(ranger(
    "schemas/bank.yaml src/ --runner jest --runtime @ranger/cli/runtime".split(
      " ",
    ),
    { cwd: project.folder },
  ));
  const { stderr } = await project.npx("jest --verbose --runInBand");
  assertStringIncludes(stderr, GENERATED_TEST);
}
