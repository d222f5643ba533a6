// Runs the examples of a Markdown page, in a folder with the ledger's codec.
//
// A `yaml` block is a schema, generated for the blocks after it. In a `console`
// block, each `$` line must print the lines under it. A `ts` block must
// type-check, and print what its `console.log(…); // text` comments say. If it
// starts with `// PATH.ts`, it is saved there for other blocks to import.

import { cpSync } from "node:fs";
import { delimiter } from "node:path";
import { assert, assertEquals } from "@std/assert";
import { generateFiles, parse, parseFile, type Schema } from "../../mod.ts";
import { inTempFolder, repoPath } from "../system/paths.ts";
import {
  deno,
  MAP_FLAGS,
  RANGER_COMMAND,
  run,
  succeed,
} from "../system/process.ts";

interface Block {
  language: string;
  text: string;
}

/** A page may import `./a.ts` as `./a.js`, which is how tsc wants it. */
const DENO_FLAGS = ["-q", "--sloppy-imports", ...MAP_FLAGS];

/** Git gets an author, and none of the user's own settings. */
const GIT_SETTINGS = {
  GIT_CONFIG_GLOBAL: "/dev/null",
  GIT_AUTHOR_NAME: "Ada",
  GIT_AUTHOR_EMAIL: "ada@example.com",
  GIT_COMMITTER_NAME: "Ada",
  GIT_COMMITTER_EMAIL: "ada@example.com",
};

function blocksOf(page: string): Block[] {
  return [
    ...Deno.readTextFileSync(repoPath(page)).matchAll(
      /^```(ts|yaml|console)\n([^]*?)^```$/gm,
    ),
  ].map(([, language, text]) => ({ language: language!, text: text! }));
}

function generate(cwd: string, schema: Schema): void {
  for (const { name, text } of generateFiles(schema)) {
    Deno.writeTextFileSync(`${cwd}/${name}`, text);
  }
}

function addSchema(cwd: string, text: string): void {
  const readImport = (path: string) => Deno.readTextFileSync(`${cwd}/${path}`);
  const schema = parse(text, { readImport });
  Deno.writeTextFileSync(`${cwd}/${schema.package}.yaml`, text);
  generate(cwd, schema);
}

/** Makes `ranger` and `npx ranger` run this clone's command line. */
function addCommands(cwd: string): void {
  const scripts = { ranger: `exec ${RANGER_COMMAND} "$@"`, npx: `exec "$@"` };
  for (const [name, script] of Object.entries(scripts)) {
    Deno.writeTextFileSync(`${cwd}/${name}`, `#!/bin/sh\n${script}\n`, {
      mode: 0o755,
    });
  }
}

async function runCommands(cwd: string, text: string): Promise<void> {
  for (const step of text.split(/^\$ /m).slice(1)) {
    const [command, ...expected] = step.split("\n");
    const { stdout } = await run("bash", ["-c", `exec 2>&1; ${command}`], {
      cwd,
      env: { ...GIT_SETTINGS, PATH: cwd + delimiter + Deno.env.get("PATH") },
    });
    assertEquals(stdout, expected.join("\n"), command);
  }
}

/** Starting the type checker is the slow part, so one run takes every program. */
async function runPrograms(
  cwd: string,
  programs: Map<string, string>,
): Promise<void> {
  if (programs.size === 0) return;
  await succeed(deno(["check", ...DENO_FLAGS, ...programs.keys()], { cwd }));
  for (const [path, text] of programs) {
    const { stdout } = await succeed(
      deno(["run", "-A", ...DENO_FLAGS, path], { cwd }),
    );
    const lines = [...text.matchAll(/\); \/\/ (.*\n)/g)];
    assertEquals(stdout, lines.map(([, line]) => line).join(""), path);
  }
}

/** `schemas` is a page whose first schema the examples use, and `files` are copied in. */
export function runExamples(
  page: string,
  { schemas = "", files = [] as string[] } = {},
): Promise<void> {
  return inTempFolder(async (cwd) => {
    cpSync(repoPath("testdata"), `${cwd}/testdata`, {
      recursive: true,
      filter: (path) =>
        !/generated|vectors/.test(path.slice(repoPath("").length)),
    });
    for (const file of files) {
      cpSync(repoPath(file), `${cwd}/${file.split("/").at(-1)}`);
    }
    addCommands(cwd);
    generate(cwd, await parseFile(`${cwd}/testdata/ledger.yaml`));
    if (schemas) {
      const isSchema = ({ language }: Block) => language === "yaml";
      addSchema(cwd, blocksOf(schemas).find(isSchema)!.text);
    }
    const blocks = blocksOf(page);
    assert(blocks.length > 0, `${page} has no examples`);
    const programs = new Map<string, string>();
    for (const { language, text } of blocks) {
      if (language === "yaml") addSchema(cwd, text);
      else if (language === "console") await runCommands(cwd, text);
      else {
        const path = /^\/\/ ([\w/]+\.ts)\n/.exec(text)?.[1] ??
          `example_${programs.size + 1}.ts`;
        Deno.writeTextFileSync(`${cwd}/${path}`, text);
        programs.set(path, text);
      }
    }
    await runPrograms(cwd, programs);
  });
}
