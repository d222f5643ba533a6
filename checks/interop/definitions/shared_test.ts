// What is too slow for `npm test`: each real definition through the command
// line, the type checker, the linter and its own generated tests.

import { relative } from "node:path";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { parseFile } from "../../../mod.ts";
import { hex } from "../../codecs/bytes.ts";
import {
  SHARED_DEFINITIONS,
  sharedDefinition,
  sharedRows,
  valueHex,
} from "../../definitions/samples.ts";
import { HAS_SHARED, inTempFolder } from "../../system/paths.ts";
import { deno, ranger, succeed } from "../../system/process.ts";

const MOST_WARNINGS = 5;
const STRICTEST = {
  compilerOptions: {
    strict: true,
    exactOptionalPropertyTypes: true,
    noImplicitOverride: true,
    noImplicitReturns: true,
    noUncheckedIndexedAccess: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
  },
};

for (const { name, mostLines = Infinity } of SHARED_DEFINITIONS) {
  const path = sharedDefinition(name);
  const test = (title: string, run: (cwd: string) => Promise<void>) =>
    Deno.test(
      `shared: ${title}`,
      { ignore: !HAS_SHARED },
      () => inTempFolder(run),
    );

  test(`the code of ${name} is strict, and passes its own tests`, async (cwd) => {
    Deno.writeTextFileSync(`${cwd}/deno.json`, JSON.stringify(STRICTEST));
    const { stderr } = await succeed(ranger([path, "out/codec"], { cwd }));
    assert(stderr.split("\n").length - 1 <= MOST_WARNINGS, stderr);
    await succeed(deno(["check", "out"], { cwd }));
    await succeed(deno(["lint", "out"], { cwd }));
    await succeed(deno(["test", "--no-check", "out"], { cwd }));
    await succeed(ranger(["convert", path, "converted.yaml"], { cwd }));
    await succeed(ranger(["converted.yaml", "out/codec", "--check"], { cwd }));
    const lines =
      Deno.readTextFileSync(`${cwd}/out/codec.ts`).split("\n").length;
    assert(lines <= mostLines, `the codec has ${lines} lines`);
  });

  // A process for each row would take minutes, so one struct holds them all.
  test(`the command line holds the rows of ${name}`, async (cwd) => {
    const rows = sharedRows(name);
    const { package: prefix } = await parseFile(path);
    const fields = rows.map(({ type }, index) => (
      { name: `row${index}`, value_type: `${prefix}.${type}` }
    ));
    Deno.writeTextFileSync(
      `${cwd}/rows.yaml`,
      JSON.stringify({
        imports: [relative(cwd, path).replaceAll("\\", "/")],
        types: { Rows: { fields } },
      }),
    );
    const run = (command: string, input: string, ...flags: string[]) =>
      succeed(ranger([command, "rows.yaml", "Rows", ...flags], { cwd, input }));
    const all = rows.map(valueHex).join("");
    const { stdout } = await run("decode", all, "--hex");
    const values = Object.values(JSON.parse(stdout));
    for (const [index, row] of rows.entries()) {
      if ("value" in row) {
        assertEquals(values[index], row.value, `row ${index + 1}`);
      }
    }
    assert(
      hex((await run("encode", stdout)).bytes) === all,
      "it encodes other bytes",
    );
    await run("inspect", all, "--hex");

    for (const { type, hex: input } of rows.filter((row) => row.trailing)) {
      const args = ["decode", path, type, "--hex"];
      assertStringIncludes((await ranger(args, { input })).stderr, "lenient");
      await succeed(ranger([...args, "--lenient"], { input }));
    }
  });
}
