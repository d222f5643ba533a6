import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { dirname, join, relative } from "node:path";
import { inTempFolder } from "../checks/system/paths.ts";
import { modelOf } from "../codegen/model/schema.ts";
import { parse, parseFile, type Schema, SchemaError } from "../mod.ts";
import { parseFileNoting } from "./parse_file.ts";

/** A schema with one struct, which holds that of each package in `uses`. */
function schemaText(name: string, imports: string[], uses: string[] = []) {
  const fields = uses.map((each, index) => ({
    name: `F${index}`,
    value_type: `${each}.T`,
    optional: true,
  }));
  return JSON.stringify({ package: name, imports, types: { T: { fields } } });
}

function writeAll(folder: string, files: Record<string, string>) {
  for (const [path, text] of Object.entries(files)) {
    Deno.mkdirSync(dirname(join(folder, path)), { recursive: true });
    Deno.writeTextFileSync(join(folder, path), text);
  }
}

const placesOf = (schema: Schema) =>
  modelOf(schema).files.map((file) => `${file.package} ${file.folder}`);

Deno.test("a file is one file, by any spelling or link, and imports from where it is", () =>
  inTempFolder(async (folder) => {
    writeAll(folder, {
      "app/bank.yaml": schemaText("bank", [
        "./link.yaml",
        "../lib/common.yaml",
        "../app/../lib/./common.yaml",
      ], ["acme.common-v1"]),
      "lib/common.yaml": schemaText("acme.common-v1", ["deep/base.yaml"], [
        "base",
      ]),
      "lib/deep/base.yaml": "types: { T: { fields: [] } }",
    });
    Deno.symlinkSync("../lib/common.yaml", join(folder, "app/link.yaml"));
    const schema = await parseFile(join(folder, "app/bank.yaml"));
    assertEquals(placesOf(schema), [
      "bank .",
      "acme.common-v1 ../lib",
      "base ../lib/deep",
    ]);
    assertEquals(modelOf(schema).files[0]!.imports, [1]);
  }));

Deno.test("a link can't hide a cycle of imports", () =>
  inTempFolder(async (folder) => {
    writeAll(folder, { "a.yaml": schemaText("a", ["again/a.yaml"]) });
    Deno.symlinkSync(".", join(folder, "again"));
    await assertRejects(
      () => parseFile(join(folder, "a.yaml")),
      SchemaError,
      "imports itself",
    );
  }));

Deno.test("each path that was tried is noted, though the schema is refused", () =>
  inTempFolder(async (folder) => {
    writeAll(folder, {
      "a.yaml": schemaText("a", ["sub/b.yaml", "sub"]),
      "sub/b.yaml": schemaText("b", ["gone.yaml"]),
    });
    const tried = new Set<string>();
    const { diagnostics } = await assertRejects(
      () => parseFileNoting(join(folder, "a.yaml"), (path) => tried.add(path)),
      SchemaError,
    );
    assertEquals(
      diagnostics.map(({ message }) => /: (.*);/.exec(message)![1]),
      ["it is a folder with no .x file", "no such file or folder"],
    );
    assertEquals(
      [...tried].map((path) => relative(folder, path).replaceAll("\\", "/")),
      ["a.yaml", "sub/b.yaml", "sub/gone.yaml", "sub"],
    );
  }));

Deno.test("parse gives `readImport` each path joined to its importer's", () => {
  const asked: string[] = [];
  const schema = parse(schemaText("a", ["../lib/b.yaml"]), {
    file: "project/app/a.yaml",
    readImport(path) {
      asked.push(path);
      return asked.length === 1
        ? new TextEncoder().encode(schemaText("b", ["./c.yaml"]))
        : schemaText("c", []);
    },
  });
  assertEquals(asked, [join("project/lib/b.yaml"), join("project/lib/c.yaml")]);
  assertEquals(placesOf(schema), ["a .", "b ../lib", "c ../lib"]);
});

Deno.test("parse says how to read imports, if it has no way to", () => {
  const source = schemaText("a", ["b.yaml"], ["b"]);
  assertThrows(
    () => parse(source),
    SchemaError,
    "pass the `readImport` option",
  );
  assertThrows(
    () => parse(source, { readImport: () => Promise.resolve("") as never }),
    SchemaError,
    "returned neither text nor bytes",
  );
});

Deno.test("200 files in a chain of diamonds are each read once", () => {
  const textOf = (index: number) => {
    const next = [index + 1, index + 2].filter((each) => each < 200)
      .map((each) => `p${each}`);
    return schemaText(`p${index}`, next.map((name) => `${name}.yaml`), next);
  };
  let reads = 0;
  const schema = parse(textOf(0), {
    readImport: (path) => (reads++, textOf(parseInt(path.slice(1)))),
  });
  assertEquals([reads, modelOf(schema).types.length], [199, 200]);
});
