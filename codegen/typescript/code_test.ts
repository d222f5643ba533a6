import { assertEquals, assertThrows } from "@std/assert";
import {
  ambient,
  call,
  type Code,
  code,
  identifier,
  jsdoc,
  NOTHING,
} from "./code.ts";
import type { Dialect } from "./fragment.ts";
import { print } from "./print.ts";
import { camelCase } from "./names.ts";

const render = (fragment: Code, dialect: Dialect = "typescript") =>
  print(fragment, dialect).text;

Deno.test("code indents parts, and drops the lines of empty ones", () => {
  const block = code`
    if (a) {
      ${NOTHING}
      ${[code`first();`, code`second(${1n});`]}
    }
  `;
  assertEquals(render(block), "if (a) {\n  first();\n  second(1n);\n}");
});

Deno.test("a string is always a literal, and an identifier always a name", () => {
  for (
    const text of ['"); evil("', "'\\'\"\"", "`${x}`\n\u2028\0\u202e\ud800"]
  ) {
    assertEquals(new Function(`return ${render(code`${text}`)}`)(), text);
  }
  assertThrows(() => identifier("a; b"), TypeError);
});

Deno.test("JavaScript leaves out annotations, and lines that hold nothing else", () => {
  const type = code`Map<string, ${code`T«[]»`}>`;
  const block = code`
    «type T = number;»

    function first(all«: ${type}»)«: T» {
      «// @ts-expect-error»
      return all.get(${"«key»\x01"})«!»;
    }
  `;
  assertEquals(
    render(block, "javascript"),
    'function first(all) {\n  return all.get("«key»\\u0001");\n}',
  );
  assertEquals(
    render(block, "typescript").split("\n")[2],
    "function first(all: Map<string, T[]>): T {",
  );
});

Deno.test("a dialect needs only what it prints", () => {
  const named = (name: string) =>
    identifier(name, { kind: "namespace", from: "./a.ts", name });
  const line = code`let a«: ${named("type")}»${
    ambient(NOTHING, named("value"))
  }`;
  const needed = (dialect: Dialect) =>
    print(line, dialect).needs.map((need) => "name" in need && need.name);
  assertEquals(needed("typescript"), ["type", "value"]);
  assertEquals(needed("javascript"), ["value"]);
  assertEquals(needed("declarations"), ["type"]);
});

Deno.test("a list breaks by its width in each dialect, and never in a string", () => {
  const text = "a, (b ? c : d), ".repeat(4);
  const line = call(code`f`, text, code`x« as SomeOtherType»`);
  assertEquals(render(line, "javascript"), `f("${text}", x)`);
  assertEquals(render(line), `f(\n  "${text}",\n  x as SomeOtherType,\n)`);
});

Deno.test("a call in a template breaks at its own commas, and drops empty arguments", () => {
  const line = (text: string) =>
    render(code`${code`f`}(g(a, b), ${NOTHING}, [c, d], ${text})«!»;`);
  assertEquals(line("x, y)"), 'f(g(a, b), [c, d], "x, y)")!;');
  const long = "x".repeat(60);
  assertEquals(line(long), `f(\n  g(a, b),\n  [c, d],\n  "${long}",\n)!;`);
});

Deno.test("a comment can't end early or hold a directive", () => {
  assertEquals(
    render(jsdoc("a */ b\u2028@ts-nocheck me@example")),
    "/**\n * a *\\/ b\n * \\@ts-nocheck me@example\n */",
  );
});

Deno.test("camelCase", () => {
  const names = {
    PreviousTx: "previousTx",
    URLPath: "urlPath",
    ID: "id",
    IDs: "ids",
    TxID: "txID",
    SHA256Hash: "sha256Hash",
    block_height: "blockHeight",
    BLOCK_HEIGHT: "blockHeight",
    X: "x",
    Größe: "größe",
    _private: "_private",
  };
  assertEquals(Object.keys(names).map(camelCase), Object.values(names));
});
