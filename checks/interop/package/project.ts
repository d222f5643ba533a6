// A user's project, with the package installed and the files of app/ in it.

import { cpSync } from "node:fs";
import { assertStringIncludes } from "@std/assert";
import manifest from "../../../package.json" with { type: "json" };
import { inTempFolder, repoPath } from "../../system/paths.ts";
import { type Outcome, run, succeed } from "../../system/process.ts";

export const TYPESCRIPT = `typescript@${manifest.devDependencies.typescript}`;

/** One of the tests that Ranger generates for app/schemas/bank.yaml. */
export const GENERATED_TEST = "Order: random values round-trip";

export class Project {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  write(path: string, content: string | object): void {
    Deno.writeTextFileSync(
      `${this.folder}/${path}`,
      typeof content === "string" ? content : JSON.stringify(content),
    );
  }

  read(path: string): string {
    return Deno.readTextFileSync(`${this.folder}/${path}`);
  }

  /** Copies in a file or folder that stands beside this module. */
  copy(from: string, to: string): void {
    cpSync(repoPath(`checks/interop/package/${from}`), `${this.folder}/${to}`, {
      recursive: true,
    });
  }

  /** Runs a command whose words hold no spaces. It must succeed. */
  run(command: string): Promise<Outcome> {
    const [program, ...args] = command.split(" ");
    return succeed(run(program!, args, { cwd: this.folder }));
  }

  /** Runs a tool that the project has installed. */
  npx(command: string): Promise<Outcome> {
    return this.run(`npx --no -- ${command}`);
  }

  /** Runs `main` of a compiled app/src/main.ts. */
  async runMain(path: string): Promise<void> {
    this.write(
      "start.mjs",
      `import { main } from "./${path}"; await main(); console.log("it works");`,
    );
    assertStringIncludes((await this.run("node start.mjs")).stdout, "it works");
  }

  async runFuzzer(path: string): Promise<void> {
    const { stdout } = await this.run(`node ${path} --seconds 0.2 --seed 1`);
    assertStringIncludes(stdout, "no failure");
  }
}

/** Runs `use` on a new project that has installed `packages`. */
export function inProject(
  type: "module" | "commonjs",
  packages: string[],
  use: (project: Project) => Promise<void>,
): Promise<void> {
  return inTempFolder(async (cwd) => {
    const project = new Project(cwd);
    project.copy("app", ".");
    project.write("package.json", { private: true, type });
    await succeed(
      run("npm", ["install", "--no-audit", "--prefer-offline", ...packages], {
        cwd,
      }),
    );
    await use(project);
  });
}
