// Generated files as a user's project sees them.

import * as wire from "@ranger/runtime/wire";
import { assertEquals, assertStringIncludes } from "@std/assert";
import * as fc from "fast-check";
import { generateCode, parse } from "../../../mod.ts";
import { writeCodecs } from "../../codecs/generate.ts";
import {
  HAS_SHARED,
  inTempFolder,
  repoPath,
  sharedPath,
} from "../../system/paths.ts";
import { deno, ranger, succeed } from "../../system/process.ts";
import { parseDraft, schemaDrafts } from "../../random/schema.ts";
import { KEYWORDS } from "../../../codegen/typescript/names.ts";

const STRICT = JSON.stringify({
  compilerOptions: Object.fromEntries([
    "strict",
    "noUncheckedIndexedAccess",
    "exactOptionalPropertyTypes",
    "noUnusedLocals",
    "noUnusedParameters",
    "noImplicitReturns",
    "noPropertyAccessFromIndexSignature",
    "verbatimModuleSyntax",
    "erasableSyntaxOnly",
    "isolatedDeclarations",
  ].map((flag) => [flag, true])),
  fmt: { singleQuote: true, lineWidth: 100 },
});

async function checkStrictly(cwd: string) {
  Deno.writeTextFileSync(`${cwd}/deno.json`, STRICT);
  await succeed(deno(["fmt", "deno.json"], { cwd }));
  for (const command of [["check", "."], ["lint"], ["fmt", "--check"]]) {
    await succeed(deno(command, { cwd }));
  }
}

/** Holds the layout against `deno fmt` itself, with the directive taken out. */
async function assertFormatted(path: string) {
  const input = Deno.readTextFileSync(path).replace(
    "// deno-fmt-ignore-file\n",
    "",
  );
  assertEquals(
    (await succeed(deno(["fmt", "--no-config", "-"], { input }))).stdout,
    input,
  );
}

Deno.test("output is laid out as deno fmt lays it out", async () => {
  for (const { name } of Deno.readDirSync(repoPath("testdata/generated"))) {
    await assertFormatted(repoPath(`testdata/generated/${name}`));
  }
});

Deno.test("output passes strict checks, and its tests, benchmarks and fuzzer need no permissions", () =>
  inTempFolder(async (cwd) => {
    await succeed(ranger([repoPath("testdata/extras.yaml"), "./"], { cwd }));
    await checkStrictly(cwd);
    assertStringIncludes(
      (await succeed(deno(["test", "--filter", "Account"], { cwd }))).stdout,
      "Account: random values round-trip ... ok",
    );
    assertStringIncludes(
      (await succeed(deno(["bench", "--filter", "Account marshalTo"], { cwd })))
        .stdout,
      "Account marshalTo",
    );
    assertStringIncludes(
      (await succeed(
        deno(["run", "extras_fuzz.ts", "--seconds", "0.2", "--seed=1"], {
          cwd,
        }),
      )).stdout,
      "no failure",
    );
  }));

Deno.test("random schemas with awkward names pass strict checks", () =>
  inTempFolder(async (cwd) => {
    const drafts = await fc.sample(schemaDrafts, { seed: 2, numRuns: 50 });
    const schemas = drafts.flatMap((
      draft,
    ) => parseDraft(draft) ?? []);
    assertEquals(schemas.length > 30, true);
    for (const [index, schema] of schemas.entries()) {
      Deno.mkdirSync(`${cwd}/${index}`);
      writeCodecs(schema, `${cwd}/${index}`);
    }
    await checkStrictly(cwd);
  }));

Deno.test("shared: awkward.yaml passes strict checks and its own tests", {
  ignore: !HAS_SHARED,
}, () =>
  inTempFolder(async (cwd) => {
    await succeed(
      ranger([sharedPath("schemas/awkward.yaml"), "awkward"], { cwd }),
    );
    await checkStrictly(cwd);
    await assertFormatted(`${cwd}/awkward.ts`);
    await succeed(deno(["test"], { cwd }));
  }));

Deno.test("types may be named as globals, keywords and the runtime's functions are", () =>
  inTempFolder(async (cwd) => {
    const globals =
      "Array Boolean Buffer Deno Error Function Infinity JSON Map Math NaN Number Object Promise Record Reflect RegExp String Symbol Uint8Array ArrayBuffer BigInt console exports global process require self window";
    const words =
      "accessor constructor from get global is module namespace out override satisfies set using async type of";
    const names = new Set(
      [...`${globals} ${words}`.split(" "), ...KEYWORDS, ...Object.keys(wire)]
        .filter((name) => name !== "string"),
    );
    const others = ["bytes", "float32", "int64"].map((value_type) => ({
      name: value_type,
      value_type,
      marshal: false,
    }));
    const types = Object.fromEntries(
      [...names].map((name) => [name, { fields: [] as object[] }]),
    );
    types.Holder = {
      fields: [...names].map((name) => ({ name, value_type: name })),
    };
    types.Others = { fields: others };
    Deno.writeTextFileSync(
      `${cwd}/names.ts`,
      generateCode(parse(JSON.stringify({ types }))),
    );
    await checkStrictly(cwd);
    const { Holder } = await import(`file://${cwd}/names.ts`);
    assertEquals(
      Object.keys(Holder.unmarshal(new Uint8Array()).clone().toJSON()),
      [...names],
    );
  }));

Deno.test("an external type may be named Array", () =>
  inTempFolder(async (cwd) => {
    const types = {
      Array: { external: { from: "./inner.ts", export: "Inner" } },
      Outer: { fields: [{ name: "Item", value_type: "Array" }] },
    };
    const inner = { Inner: { fields: [{ name: "N", value_type: "uint8" }] } };
    for (const [name, each] of [["inner", inner], ["outer", types]]) {
      const schema = parse(JSON.stringify({ types: each }));
      Deno.writeTextFileSync(`${cwd}/${name}.ts`, generateCode(schema));
    }
    await succeed(deno(["lint"], { cwd }));
    const { Outer } = await import(`file://${cwd}/outer.ts`);
    assertEquals(new Outer().marshal(), Uint8Array.of(0));
  }));

Deno.test("output that imports from JSR passes lint, with or without a config", () =>
  inTempFolder(async (cwd) => {
    await succeed(
      ranger([
        repoPath("testdata/shapes.yaml"),
        "./",
        "--runtime",
        "jsr:@ranger/runtime@^0.1.0",
      ], { cwd }),
    );
    await succeed(deno(["lint"], { cwd }));
    Deno.writeTextFileSync(`${cwd}/deno.json`, "{}");
    await succeed(deno(["lint"], { cwd }));
  }));
