// What Ranger relies on in `@std`. It must hold under either import map.

import {
  assert,
  assertEquals,
  assertMatch,
  assertRejects,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { parseArgs } from "@std/cli/parse-args";
import { ensureDir } from "@std/fs/ensure-dir";
import { assertType, type IsExact } from "@std/testing/types";
import { parseAll, YamlSyntaxError } from "@std/yaml";
import { inTempFolder } from "../../checks/system/paths.ts";

const load = (text: string, allowDuplicateKeys = false) =>
  parseAll(text, { schema: "failsafe", allowDuplicateKeys });

Deno.test("yaml: the failsafe schema keeps every scalar as text", () => {
  assertEquals(
    load("Null: 18446744073709551615\n0x10: [yes, ~, 1e3, '']\nempty:\n"),
    [
      {
        Null: "18446744073709551615",
        "0x10": ["yes", "~", "1e3", ""],
        empty: null,
      },
    ],
  );
});

Deno.test("yaml: aliases resolve, and `<<` is left to the caller", () => {
  assertEquals(load("a: &map {x: &text 1}\nb: {<<: *map, y: *text}\n"), [{
    a: { x: "1" },
    b: { "<<": { x: "1" }, y: "1" },
  }]);
});

Deno.test("yaml: __proto__ is an own key", () => {
  assertEquals(Object.entries(load("__proto__: x")[0] as object), [[
    "__proto__",
    "x",
  ]]);
});

Deno.test("yaml: a repeated key throws unless allowed, and then the last wins", () => {
  assertEquals(
    assertThrows(
      () => load("a: 1\nb: 2\na: 3\n"),
      YamlSyntaxError,
      "duplicated",
    ).line,
    3,
  );
  assertEquals(load("a: 1\na: 3\n", true), [{ a: "3" }]);
});

Deno.test("yaml: an error has a line and column from 1", () => {
  const { line, column } = assertThrows(
    () => load("a: 1\nb: *nowhere\n"),
    YamlSyntaxError,
    "alias",
  );
  assertEquals([line, column], [2, 12]);
});

Deno.test("yaml: every document is returned", () => {
  assertEquals(load("---\na: 1\n---\nb: 2\n"), [{ a: "1" }, { b: "2" }]);
  assertEquals(load("# only a comment\n").filter(Boolean), []);
});

Deno.test("yaml: endless nesting throws, as a syntax error or by the stack", () => {
  const error = assertThrows(() => load("[".repeat(200_000)), Error);
  assert(
    error instanceof RangeError ||
      (error instanceof YamlSyntaxError && /maxDepth/.test(error.message)),
  );
});

Deno.test("yaml: a tab as indentation throws, or nests wrongly, so the caller checks", () => {
  try {
    assertEquals(load("a:\n\tb: 1\n"), [{ a: null, b: "1" }]);
  } catch (error) {
    assert(error instanceof YamlSyntaxError && error.line === 2, String(error));
  }
});

Deno.test("yaml: an unquoted []byte throws on its line or the next", () => {
  assert(
    [1, 2].includes(
      assertThrows(() => load("a: []byte\n"), YamlSyntaxError).line,
    ),
  );
});

Deno.test("yaml: an alias to an empty value is some empty value", () => {
  const aliased = ["''", ""].map((empty) =>
    (load(`a: &x ${empty}\nb: *x\n`)[0] as { b: unknown }).b
  );
  assertMatch(JSON.stringify(aliased), /^\[(""|null),(null|\[\])\]$/);
});

Deno.test("parseArgs: switches, strings, defaults and operands", () => {
  const options = {
    boolean: ["test", "hex", "code"],
    string: ["_", "runtime"],
    default: { test: true, code: true },
  };
  assertEquals<unknown>(
    parseArgs(["007", "--test=false", "--runtime", "x", "-", "true"], options),
    {
      _: ["007", "-", "true"],
      test: false,
      code: true,
      hex: false,
      runtime: "x",
    },
  );
  assertEquals<unknown>(
    parseArgs(["--runtime", "--hex=true"], options).runtime,
    "",
  );
});

Deno.test("ensureDir: makes parents, accepts a folder, refuses a file", () =>
  inTempFolder(async (folder) => {
    await ensureDir(`${folder}/a/b`);
    await ensureDir(`${folder}/a/b`);
    assert(Deno.statSync(`${folder}/a/b`).isDirectory);
    Deno.writeTextFileSync(`${folder}/file`, "");
    await assertRejects(() => ensureDir(`${folder}/file`), Error);
  }));

Deno.test("assertions fail when they should", async () => {
  const failures = [
    () => assert(0),
    () => assertEquals<unknown>([1], ["1"]),
    () => assertEquals(new Map([[1, 2n]]), new Map([[1, 3n]])),
    () => assertEquals(Uint8Array.of(1), Uint8Array.of(2)),
    () => assertMatch("a", /b/),
    () => assertStringIncludes("a", "b"),
    () => assertThrows(() => {}, Error),
    () => assertThrows(() => JSON.parse("{"), RangeError),
    () => assertThrows(() => JSON.parse("{"), SyntaxError, "no such words"),
    () => assertRejects(() => Promise.resolve(), Error),
  ];
  for (const failure of failures) {
    const failed = await Promise.resolve().then<unknown>(failure).then(
      () => false,
      () => true,
    );
    if (!failed) throw new Error(`${failure} passed`);
  }
});

Deno.test("IsExact tells apart types that can be assigned to each other", () => {
  type Any = ReturnType<typeof JSON.parse>;
  assertType<IsExact<{ a: [1] }, { a: [1] }>>(true);
  // @ts-expect-error: the types differ.
  assertType<IsExact<1, number>>(true);
  assertType<IsExact<Any, unknown>>(false);
  assertType<IsExact<Map<1, Uint8Array<Any>>, Map<1, Uint8Array>>>(false);
  assertType<IsExact<{ a?: 1 }, { a?: 1; b?: 1 }>>(false);
  assertType<IsExact<{ readonly a: 1 }, { a: 1 }>>(false);
});
