import { pathToFileURL } from "node:url";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { inTempFolder } from "../../checks/system/paths.ts";
import {
  generateBench,
  generateFiles,
  generateFuzz,
  generateTest,
  parse,
} from "../../mod.ts";
import { isCompanion } from "./companion_files.ts";

// Package names that are no identifier, or that the companions use themselves.
const PACKAGES = ["my-lib", "codec", "layout", "__proto__"];

const schema = parse(
  JSON.stringify({
    package: "bank",
    imports: PACKAGES.map((name) => `./${name}.yaml`),
    types: { Own: { fields: [] } },
  }),
  {
    readImport: () =>
      "types: { Flag: { fields: [{ name: On, value_type: bool }] } }",
  },
);

Deno.test("the library's fuzzer works alone, and reaches each imported module", () =>
  inTempFolder(async (folder) => {
    for (const { name, text } of generateFiles(schema, { target: "js" })) {
      if (!isCompanion(text)) Deno.writeTextFileSync(`${folder}/${name}`, text);
    }
    const path = `${folder}/alone.js`;
    Deno.writeTextFileSync(path, generateFuzz(schema, { target: "js" }));
    const { fuzz } = await import(pathToFileURL(path).href);
    for (let type = 1; type <= PACKAGES.length; type++) {
      assertEquals([1, 2].map((on) => fuzz(Uint8Array.of(type, on))), [1, 0]);
    }
  }));

Deno.test("the layout is written once, or inside a file that stands alone", () => {
  const holdsLayout = (text: string) => text.includes("maxDepth:");
  assertEquals(
    generateFiles(schema).filter(({ text }) => holdsLayout(text))
      .map(({ name }) => name),
    ["bank.layout.ts"],
  );
  for (const generate of [generateTest, generateFuzz, generateBench]) {
    const text = generate(schema);
    assertEquals([holdsLayout(text), text.includes(".layout")], [true, false]);
  }
});

Deno.test("on Node, a fuzzer that stands alone is named after its codec", () => {
  assertStringIncludes(
    generateFuzz(schema, { runner: "node", codec: "../lib/money.js" }),
    '=== "money_fuzz"',
  );
});
