import { assertStringIncludes } from "@std/assert";
import { deno, run, succeed } from "../../system/process.ts";
import {
  GENERATED_TEST,
  inProject,
  type Project,
  TYPESCRIPT,
} from "./project.ts";

const RESOLUTIONS = [
  "--module node16 --moduleResolution node16",
  "--module esnext --moduleResolution bundler",
  "--module commonjs --moduleResolution node10 --ignoreDeprecations 6.0",
];

function writeTsconfig(project: Project): void {
  project.write("tsconfig.json", {
    compilerOptions: {
      target: "es2022",
      module: "nodenext",
      strict: true,
      declaration: true,
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: true,
      rootDir: "src",
      outDir: "build",
    },
  });
}

/** ES modules that tsc compiles, with no types for Node installed. */
export function emittingTsc(tarball: string): Promise<void> {
  return inProject("module", [tarball, TYPESCRIPT], async (project) => {
    writeTsconfig(project);
    await project.npx("ranger schemas/bank.yaml src/ --runner node");
    await project.npx("tsc");
    await project.runMain("build/main.js");
    assertStringIncludes(
      (await project.run("node --test build")).stdout,
      GENERATED_TEST,
    );
    await project.runFuzzer("build/bank_fuzz.js");
    for (const flags of RESOLUTIONS) await project.npx(`tsc --noEmit ${flags}`);
  });
}

/** The command with no flags, whose tests are for Deno and which tsc passes over. */
export function defaultFlags(source: string): Promise<void> {
  return inProject("module", [source, TYPESCRIPT], async (project) => {
    const cwd = project.folder;
    const denoTest = async (...flags: string[]) =>
      assertStringIncludes(
        (await succeed(deno(["test", ...flags], { cwd }))).stdout,
        "random values round-trip ... ok",
      );
    await project.npx("ranger schemas/common.yaml alone/");
    await denoTest("alone");
    await project.npx("ranger schemas/bank.yaml for_deno/ --runner deno");
    await denoTest("for_deno");
    for (const folder of ["alone", "for_deno"]) {
      Deno.removeSync(`${cwd}/${folder}`, { recursive: true });
    }

    writeTsconfig(project);
    await project.npx("ranger schemas/bank.yaml src/");
    await project.npx("tsc");
    await project.runMain("build/main.js");
    await denoTest("--sloppy-imports", "src");

    const decode = "--no -- ranger decode schemas/bank.yaml Pay --hex";
    const { stdout } = await succeed(
      run("npx", decode.split(" "), { cwd, input: "ac02" }),
    );
    assertStringIncludes(stdout, '"Amount": "300"');
  });
}
