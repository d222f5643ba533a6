// Generating into folders, in this process. generate_test.ts runs the command.

import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { inTempFolder } from "../checks/system/paths.ts";
import { modelOf } from "../codegen/model/schema.ts";
import { generateFiles, parseFile } from "../mod.ts";
import { parseArguments } from "./arguments.ts";
import { readPrefix } from "./destination.ts";
import { outputFiles } from "./output_files.ts";
import { staleFiles, writeFiles } from "./write_files.ts";

const importer = (name: string, path: string) => `
package: ${name}
imports: [${path}]
types:
  Holder: { fields: [{ name: Key, value_type: common.Key }] }
`;

const FILES = {
  "bank.yaml": importer("bank", "./parts/common.yaml"),
  "far/away/shop.yaml": importer("shop", "../link/alias/common.yaml"),
  "parts/common.yaml": `
types:
  Key: { fields: [{ name: N, value_type: uint8 }] }
  Id: { external: { from: ./id.ts } }
`,
  "parts/id.ts": "export class Id {}",
  "plain.yaml": "types: { T: { fields: [] } }",
};
const NPM = "--runtime @ranger/cli/runtime";
const CODE_ONLY = "--no-test --no-fuzz --no-bench";

class Folder {
  readonly root: string;

  constructor(root: string) {
    this.root = root;
  }

  write(path: string, text: string) {
    Deno.mkdirSync(dirname(`${this.root}/${path}`), { recursive: true });
    Deno.writeTextFileSync(`${this.root}/${path}`, text);
  }

  read(path: string) {
    return Deno.readTextFileSync(`${this.root}/${path}`);
  }

  link(path: string, target: string) {
    Deno.mkdirSync(dirname(`${this.root}/${path}`), { recursive: true });
    Deno.symlinkSync(target, `${this.root}/${path}`);
  }

  load(path: string) {
    return import(pathToFileURL(`${this.root}/${path}`).href);
  }

  /** Runs a command line, and gives the names of the files that it changed. */
  async generate(line: string) {
    const { operands, flags, given } = parseArguments(line.split(" "));
    const [schemaPath, prefix] = operands.map((path) => `${this.root}/${path}`);
    const { files, notes } = await outputFiles(
      modelOf(await parseFile(schemaPath!)),
      {
        schemaPath: schemaPath!,
        prefix: await readPrefix(prefix!, flags.target),
        flags,
        given,
      },
    );
    const stale = await staleFiles(files);
    await writeFiles(stale);
    const wrote = stale.map(({ path }) => path.split("/").at(-1)).join(" ");
    return { wrote, notes: notes.join("\n") };
  }

  refuses(line: string, message: string) {
    return assertRejects(() => this.generate(line), Error, message);
  }
}

function test(name: string, body: (folder: Folder) => Promise<void>) {
  Deno.test(name, () =>
    inTempFolder((root) => {
      const folder = new Folder(root);
      for (const file of Object.entries(FILES)) folder.write(...file);
      folder.link("far/link", "../parts");
      folder.link("parts/alias/common.yaml", "../common.yaml");
      return body(folder);
    }));
}

test("files are named for their target and runner", async (folder) => {
  const cases = {
    "a/x": "x.ts common.ts x_test.ts x_fuzz.ts x_bench.ts x.layout.ts",
    "b/ --runner jest":
      "bank.ts common.ts bank.test.ts bank_fuzz.ts bank.layout.ts",
    "c/x.js --runner node":
      "x.js x.d.ts common.js common.d.ts x.test.js x_fuzz.js x_fuzz.d.ts x.layout.js",
    [`d/x --target js ${CODE_ONLY}`]: "x.js x.d.ts common.js common.d.ts",
    "e/x.js/ --no-code --no-fuzz --no-bench": "bank_test.ts bank.layout.ts",
  };
  for (const [line, names] of Object.entries(cases)) {
    assertEquals((await folder.generate(`bank.yaml ${line}`)).wrote, names);
  }
});

test("schemas that share an import leave one text for it, in any order", async (folder) => {
  const schemas = ["bank.yaml", "far/away/shop.yaml", "parts/common.yaml"];
  for (const [index, first] of schemas.entries()) {
    const out = `out${index}/${index === 1 ? " --target js" : ""}`;
    await folder.generate(`${first} ${out}`);
    for (const schema of schemas) {
      const { wrote } = await folder.generate(`${schema} ${out}`);
      assert(!/common\.(d\.)?[jt]s/.test(wrote), `${schema} wrote ${wrote}`);
    }
  }
  const [bank, shop] = await Promise.all(
    ["bank", "shop"].map((name) => folder.load(`out0/${name}.ts`)),
  );
  assert(
    new bank.Holder().key.constructor === new shop.Holder().key.constructor,
  );
});

test("the library gives the files that the command writes", async (folder) => {
  const { wrote } = await folder.generate(
    `far/away/shop.yaml out/ ${NPM} --target js --runner node`,
  );
  const files = generateFiles(
    await parseFile(`${folder.root}/far/away/shop.yaml`),
    {
      runtime: "@ranger/cli/runtime",
      target: "js",
      runner: "node",
      schemaFolder: "../far/away",
    },
  );
  assertEquals(
    files,
    wrote.split(" ").map((name) => ({
      name,
      text: folder.read(`out/${name}`),
    })),
  );
});

test("an imported codec is never named as declarations are", async (folder) => {
  for (const name of ["init.d", "init.d.v1"]) {
    folder.write(`${name}.yaml`, "types: { T: { fields: [] } }");
    folder.write(
      "x.yaml",
      `imports: [./${name}.yaml]\ntypes: { T: { fields: [] } }`,
    );
    await folder.refuses("x.yaml out/", "Rename that package");
  }
});

test("nor is the schema's own, by its package or by PREFIX", async (folder) => {
  folder.write("x.yaml", "package: a.d\ntypes: { T: { fields: [] } }");
  await folder.refuses("x.yaml out/", "as a.d.ts, since TypeScript");
  await folder.refuses("plain.yaml out/a.d.ts", "Choose another name");
  await folder.refuses("plain.yaml out/a.d.css --no-code", "for declarations");
  assertEquals((await folder.generate(`x.yaml a ${CODE_ONLY}`)).wrote, "a.ts");
});

test("one package name can't stand for two files in one folder", async (folder) => {
  const other = "types: { Key: { fields: [] } }";
  folder.write("new/common.yaml", other);
  folder.write("shop.yaml", importer("shop", "./new/common.yaml"));
  for (const out of ["ts/", "js/ --target js"]) {
    await folder.generate(`bank.yaml ${out}`);
    for (const schema of ["shop.yaml", "new/common.yaml"]) {
      const { message } = await folder.refuses(`${schema} ${out}`, "bank.");
      assertStringIncludes(message, "new/common.yaml");
      assertStringIncludes(message, "parts/common.yaml");
    }
  }
  await folder.refuses("plain.yaml ts/common", "parts/common.yaml");

  await folder.generate("parts/common.yaml alone/");
  const { notes } = await folder.generate("shop.yaml alone/");
  assertStringIncludes(notes, "common.ts now holds the codec of");

  // An import may change, and may move.
  await folder.generate("far/away/shop.yaml ts/");
  folder.write("parts/common.yaml", `${other}\ncomment: changed`);
  assertEquals((await folder.generate("bank.yaml ts/")).notes, "");
  Deno.removeSync(`${folder.root}/parts/common.yaml`);
  assertStringIncludes(
    (await folder.generate("shop.yaml ts/")).wrote,
    "common",
  );
});

test("two files never take one name", async (folder) => {
  await folder.refuses("bank.yaml out/common", "Cannot write both");
  await folder.refuses("bank.yaml out/Common --no-code", "Cannot write both");
  folder.write("x_fuzz.yaml", "types: { T: { fields: [] } }");
  folder.write(
    "x.yaml",
    "imports: [./x_fuzz.yaml]\ntypes: { T: { fields: [] } }",
  );
  await folder.refuses("x.yaml out/", "and the fuzzer as x_fuzz.ts");

  await folder.generate("plain.yaml out/page");
  await folder.generate("plain.yaml out/page_layout");
  await folder.generate("plain.yaml out/page --check");
  for (const name of ["page.layout", "page_test", "page_fuzz"]) {
    await folder.refuses(`plain.yaml out/${name}`, "tests of another codec");
  }
  await folder.generate("plain.yaml out/form.layout");
  await folder.refuses("plain.yaml out/form", "is another schema's codec");

  folder.link("out/twin_test.ts", "twin.ts");
  await folder.refuses("plain.yaml out/twin", "are one file");
});

test("a benchmark needs the codec, written now or already there", async (folder) => {
  const line = "plain.yaml out/x --code=false --test=false --fuzz=false";
  const { wrote, notes } = await folder.generate(line);
  assertEquals(wrote, "");
  assertStringIncludes(notes, "no benchmark is written");
  await folder.refuses(`${line} --bench`, "a benchmark needs the codec");
  await folder.generate(`plain.yaml out/x ${CODE_ONLY}`);
  assertEquals((await folder.generate(line)).wrote, "x_bench.ts x.layout.ts");
});

test("an overwritten file keeps its mode", async (folder) => {
  await folder.generate(`plain.yaml x ${CODE_ONLY}`);
  for (const [mode, schema] of [[0o640, "bank"], [0o775, "plain"]] as const) {
    Deno.chmodSync(`${folder.root}/x.ts`, mode);
    const { wrote } = await folder.generate(`${schema}.yaml x ${CODE_ONLY}`);
    assertStringIncludes(wrote, "x.ts");
    assertEquals(Deno.statSync(`${folder.root}/x.ts`).mode! & 0o777, mode);
  }
});

test("an output that is a link stays one, and its imports resolve", async (folder) => {
  folder.link("out/bank.ts", "../real/deep/er/bank.ts");
  folder.link("out/common.ts", "../common.ts");
  await folder.generate("bank.yaml out/");
  assert(Deno.lstatSync(`${folder.root}/out/bank.ts`).isSymlink);
  // Deno starts from whichever name it is given.
  for (const path of ["out/bank.ts", "real/deep/er/bank.ts"]) {
    assertEquals(new (await folder.load(path)).Holder().marshal().length, 1);
  }
  await folder.load("common.ts");
  await folder.load("out/bank_fuzz.ts");

  await folder.generate(`bank.yaml out/ ${NPM} --runner node`);
  assertStringIncludes(folder.read("out/bank.ts"), '"../../../out/common.js"');
  assertStringIncludes(folder.read("out/common.ts"), '"./parts/id.js"');
});

test("`..` after a link leaves the folder that the link leads to", async (folder) => {
  await folder.generate(`parts/common.yaml far/link/../new/ ${CODE_ONLY}`);
  assertStringIncludes(folder.read("new/common.ts"), '"../parts/id.ts"');
});

test("an external is imported by the shortest way, which survives compiling", async (folder) => {
  folder.write(
    "schemas/s.yaml",
    "types: { Id: { external: { from: ../src/lib/id.ts } } }",
  );
  const ways = {
    "src/lib/": "./id.ts",
    "src/": "./lib/id.ts",
    "src/other/lib/": "../../lib/id.ts",
    "out/src/": "../../src/lib/id.ts",
  };
  for (const [out, way] of Object.entries(ways)) {
    await folder.generate(`schemas/s.yaml ${out} ${CODE_ONLY}`);
    assertStringIncludes(folder.read(`${out}s.ts`), ` from "${way}"`);
  }
});

test("odd characters in folders and externals survive an import", async (folder) => {
  folder.write("a#b/5%?/i#d.ts", "export class Id {}");
  folder.write(
    "a#b/s.yaml",
    'types: { Id: { external: { from: "./5%?/i#d.ts" } } }',
  );
  await folder.generate("a#b/s.yaml out/x#y");
  await folder.load("out/x#y_fuzz.ts");
  assertEquals((await folder.load("out/x#y.ts")).Id.name, "Id");
});

test("with no flag, the npm package follows the project's config", async (folder) => {
  const options = (text: string) => `{ "compilerOptions": { ${text} } }`;
  const allowed = '"allowImportingTsExtensions": true';
  const cases = [
    ["package.json", "{}", "js", "ts"],
    ["deno.jsonc", "{}", "ts", "ts"],
    ["tsconfig.json", options(allowed), "ts", "ts"],
    ["tsconfig.json", options(`/* ${allowed} */`), "js", "js"],
    ["tsconfig.json", '{ "extends": "./base.json" }', "js", "ts"],
  ] as const;
  for (const [index, [config, text, codec, external]] of cases.entries()) {
    const out = `app${index}/src/`;
    folder.write(`app${index}/${config}`, text);
    const { notes } = await folder.generate(`bank.yaml ${out} ${NPM}`);
    assertStringIncludes(folder.read(`${out}bank.ts`), `"./common.${codec}"`);
    assertStringIncludes(folder.read(`${out}common.ts`), `/id.${external}"`);
    assertStringIncludes(folder.read(`${out}bank_test.ts`), '"./bank.ts"');
    assertEquals(notes.includes("--sloppy-imports"), codec === "js");
  }
});

test("a tsconfig is read as tsc reads it", async (folder) => {
  const allow = (value = true) => ({
    compilerOptions: { allowImportingTsExtensions: value },
  });
  const solution = {
    files: [],
    references: [{ path: "./a.json" }, { path: "b" }],
  };
  const others = {
    "yes.json": allow(),
    "no.json": { extends: "./yes", ...allow(false) },
    "plain.json": {},
    "node_modules/@x/base/tsconfig.json": allow(),
    "node_modules/named/package.json": { tsconfig: "./strict.json" },
    "node_modules/named/strict.json": {},
    "node_modules/mapped/package.json": { exports: { "./lib": "./a.json" } },
    "node_modules/mapped/a.json": allow(),
    "a.json": { include: ["**/*.ts"], exclude: ["src/b"], ...allow() },
    "b/tsconfig.json": { include: ["../src/b"] },
  };
  for (const [path, json] of Object.entries(others)) {
    folder.write(path, JSON.stringify(json));
  }
  const cases = [
    [{ extends: "./plain.json" }, "src", "js"],
    [{ extends: "./yes" }, "src", "ts"],
    [{ extends: ["./yes.json", "./no.json"] }, "src", "js"],
    [{ extends: ["./yes.json", "./plain.json"] }, "src", "ts"],
    [{ extends: "@x/base" }, "src", "ts"],
    [{ extends: "named" }, "src", "js"],
    [{ extends: "mapped/lib" }, "src", "ts"],
    [{ "ts-node": allow() }, "src", "js"],
    [solution, "src/a", "ts"],
    [solution, "src/b", "js"],
  ] as const;
  for (const [config, out, extension] of cases) {
    const text = JSON.stringify(config).replace(/}$/, ", // A note.\n}");
    folder.write("tsconfig.json", `\ufeff${text}`);
    await folder.generate(`bank.yaml ${out}/ ${NPM} ${CODE_ONLY}`);
    assertStringIncludes(folder.read(`${out}/bank.ts`), `common.${extension}"`);
    assertStringIncludes(folder.read(`${out}/common.ts`), `/id.${extension}"`);
  }
});

test("a codec that the runner would take for a test is pointed out", async (folder) => {
  const notes = async (line: string) =>
    (await folder.generate(`plain.yaml ${line}`)).notes;
  assertStringIncludes(
    await notes("x.spec --runner vitest"),
    "for a test file",
  );
  assertStringIncludes(await notes("__tests__/ --runner jest"), "for a test");
  assertEquals(await notes("contest --runner jest"), "");
});
