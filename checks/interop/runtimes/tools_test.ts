// The form of a generated class, in real bundlers, compilers and editors.

import { cpSync } from "node:fs";
import { assertEquals } from "@std/assert";
import { generateCode, parse } from "../../../mod.ts";
import { repoPath } from "../../system/paths.ts";
import { inProject, type Project, TYPESCRIPT } from "../package/project.ts";

const TOOLS = [
  TYPESCRIPT,
  "@babel/core@7.29.21",
  "@babel/plugin-transform-class-properties@7.29.17",
  "@babel/preset-typescript@7.29.17",
  "esbuild@0.28.2",
  "rollup@4.71.1",
  "vite@8.4.4",
  "vite7@npm:vite@7.3.8",
  "webpack@5.114.1",
];

/** Each kind of type that has a value, many times over. Its names end in its number. */
const SCHEMA = `types:${
  Array.from({ length: 12 }, (_, n) => `
  Struct${n}:
    comment: is a struct.
    fields:
      - { name: Field${n}, value_type: uint8, comment: counts things. }
      - { name: Choice, value_type: Oneof${n} }
  Enum${n}: { enum: { input: uint8, values: [Value${n}] } }
  Oneof${n}: { oneof: { input: uint8, cases: [{ Case${n}: Enum${n} }] } }
  Union${n}: { interface: { input: uint8, cases: [{ 0: Struct${n} }] } }
  Alias${n}: { tuple: [Struct${n}, Union${n}] }`).join("")
}`;

const ENTRY = `
import { Struct7 } from "./codec.ts";

const value = new /*?*/ Struct7({ /*?*/ field7: 5 });
const { /*?*/ unmarshal } = Struct7;
const copy = Struct7./*?*/ fromObject({ field7: value./*?*/ field7 });
Struct7./*?*/ maximumSize.toFixed();
console.log(unmarshal(copy./*?*/ clone().marshal()).equals(value));
`;

/** Builds and runs the program, and returns the schema's names that are left in it. */
async function namesLeft(project: Project, command: string): Promise<string[]> {
  await project.run(`node build.mjs ${command}`);
  const output = `out/${command.split(" ")[0]}.js`;
  assertEquals((await project.run(`node ${output}`)).stdout.trim(), "true");
  const names = project.read(output)
    .match(/(?<=["'`])(Struct|Enum|Oneof|Union|Alias)\d+/g);
  return [...new Set(names)].sort();
}

Deno.test("generated classes suit the usual tools", (test) =>
  inProject("module", TOOLS, async (project) => {
    const { folder } = project;
    cpSync(repoPath("runtime"), `${folder}/runtime`, { recursive: true });
    cpSync(repoPath("checks/interop/runtimes/tools"), folder, {
      recursive: true,
    });
    project.write(
      "codec.ts",
      generateCode(parse(SCHEMA), { runtime: "./runtime/mod.ts" }),
    );
    project.write("entry.ts", ENTRY);

    // Rollup and webpack get their code from Babel. The others lower class fields
    // to assignments for this target.
    project.write("tsconfig.json", { compilerOptions: { target: "es2020" } });
    for (
      const command of [
        "vite7",
        "vite8",
        "esbuild",
        "rollup",
        "rollup assigned",
        "webpack defined",
      ]
    ) {
      await test.step(`${command} keeps only the types in use`, async () => {
        assertEquals(await namesLeft(project, command), [
          "Enum7",
          "Oneof7",
          "Struct7",
        ]);
      });
    }
    await test.step("an editor shows the JSDoc", async () => {
      const field = "field7 counts things.\nAn unsigned 8-bit integer.";
      assertEquals(JSON.parse((await project.run("node hover.cjs")).stdout), [
        "Struct7 is a struct.",
        field,
        "Decodes bytes into a new instance. Fails if bytes remain.",
        "Makes a new instance from `input`, and checks every rule.",
        field,
        "The most bytes that a value can take.",
        "Returns a deep copy, of the same class.",
      ]);
    });
  }));
