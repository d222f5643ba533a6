import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  assertValue,
  errorsOf,
  typeNames,
} from "../../checks/definitions/read.ts";
import { inTempFolder } from "../../checks/system/paths.ts";
import { parseFileNoting } from "../../commands/parse_file.ts";
import { parse, parseFile } from "../../mod.ts";

function read(text: string, files: Record<string, string> = {}) {
  return parse(text, {
    file: "d.x",
    readImport(path) {
      const found = files[path.replaceAll("\\", "/")];
      if (found === undefined) throw new Error("no such file");
      return found;
    },
  });
}

Deno.test("conditions have C's values", () => {
  const holds = (condition: string) =>
    typeNames(read(`#define TWO 2
      #define SUM TWO + 1
      #define EMPTY
      #if ${condition}
      typedef int Yes;
      #else
      typedef int No;
      #endif`))[0] === "Yes";
  const truths = [
    "1",
    "TWO == 2",
    "defined TWO",
    "defined(EMPTY) && !defined(RPC_HDR)",
    "SUM * 2 == 4",
    "1 + 2 * 3 == 7",
    "(1 + 2) * 3 == 9",
    "7 - 2 - 1 == 4",
    "-7 / 2 == -3",
    "7 % 4 == 3",
    "1 << 4 == 0x10 && 020 >> 1 == 8",
    "(6 & 3 | 8 ^ 1) == 11",
    "~0 == -1",
    "0 || 2",
    "1 < 2 && 2 <= 2 && 3 > 2 && 3 >= 3 && 1 != 2",
    "0 ? 0 : 1",
    "!defined STEP || 8 / STEP",
    "0 && 1 % 0 || 1",
    "1 ? 1 : -(1 / 0)",
    "0 ? (1 && 1 / 0) : 1",
    "1 /* and */ \\\n && 1",
  ];
  const falsehoods = [
    "0",
    "RPC_HDR",
    "constructor",
    "!TWO",
    "1 && 0",
    "STEP && 8 / STEP > 1",
    "1 ? 0 : 1",
  ];
  assertEquals([...truths, ...falsehoods].filter(holds), truths);
});

Deno.test("only the first branch that holds is read", () => {
  assertEquals(
    typeNames(read(`#define ON
      #ifdef OFF
        it's not XDR
        #if 1 / 0
        #else
          typedef int Inner;
        #endif
        #error never reached
      #elif defined ON
        typedef int A;
      #elif 1
        typedef int Later;
      #else
        typedef int Last;
      #endif
      #undef ON
      #pragma once
      # 12 "d.x" 2
      #ifndef ON
        typedef int B;
      #endif`)),
    ["A", "B"],
  );
});

Deno.test("lines of C are passed over, with those that a backslash joins", () => {
  const text =
    `%/* opens a comment\n%#define X \\\n  struct {\n % #if 0\ntypedef int T;`;
  assertEquals(typeNames(read(text)), ["T"]);
});

Deno.test("an include is relative to its file, and is read once", () => {
  const schema = read(
    `#include "sub/a.x"\n#include "sub/b.x"\nstruct S { B b; opaque o[SIZE]; };`,
    {
      "sub/a.x": `#include "b.x"\n#include "../d.x"\n#define SIZE 1`,
      "sub/b.x": "typedef bool B;",
    },
  );
  assertValue(schema, "S", "00000001 07000000", { b: true, o: "07" });
  assertEquals(
    errorsOf(() => read('#include "a.x"', { "a.x": "\ntypedef Nope T;" })),
    [
      "a.x:2:9: error: T: unknown type `Nope`; add it to the definition",
    ],
  );
});

Deno.test("the .x files of a folder are one schema, which another may import", () =>
  inTempFolder(async (root) => {
    Deno.mkdirSync(`${root}/my-api`);
    const files = {
      "my-api/a.x": "struct A { B items<LIMIT>; };",
      "my-api/b.x": '#include "c.x"\ntypedef bool B;',
      "my-api/c.x": "const LIMIT = 2; typedef int C;",
      "my-api/README.md": "No XDR.",
      "s.yaml": "imports: [./my-api]\ntypes: { T: { value_type: my-api.A } }",
    };
    for (const [name, text] of Object.entries(files)) {
      Deno.writeTextFileSync(`${root}/${name}`, text);
    }
    const watched: string[] = [];
    const schema = await parseFileNoting(
      `${root}/my-api/.`,
      (path) => watched.push(path.slice(-3)),
    );
    assertEquals([schema.package, typeNames(schema)], ["my-api", [
      "A",
      "C",
      "B",
    ]]);
    assertEquals(watched, ["i/.", "a.x", "b.x", "c.x"]);
    assertValue(await parseFile(`${root}/s.yaml`), "T", "00000001 00000001", {
      items: [true],
    });
  }));

// A definition, and all its errors.
const REFUSED: string[][] = [
  [
    "#if 1\ntypedef int T;",
    "d.x:1:2: error: this `#if` never ends; add `#endif`",
  ],
  ["#endif", "d.x:1:2: error: `#endif` has no `#if`; remove it"],
  [
    "#if 0\n#else\n#else\n#endif",
    "d.x:3:2: error: `#else` comes after `#else`; remove it",
  ],
  [
    "#ifdef\n#endif",
    "d.x:1:2: error: expected a name after `ifdef`, but found nothing",
  ],
  [
    "#if 1 +\n#endif",
    "d.x:1:7: error: expected a number or a name after `+`, but found nothing",
  ],
  [
    "#if 1 2\n#endif",
    "d.x:1:7: error: expected an operator after `1`, but found `2`",
  ],
  [
    "#if 1 / 0\n#endif",
    "d.x:1:7: error: this divides by zero; change the divisor",
  ],
  [
    '#import "a.x"',
    "d.x:1:2: error: unknown directive `#import`; remove it, or start the line with `%` if it is only for C",
  ],
  [
    "#include <rpc/types.h>",
    'd.x:1:10: error: `#include` takes a path relative to this file, as in `#include "types.x"`; start the line with `%` if it is only for C',
  ],
  [
    '#include "/etc/a.x"',
    'd.x:1:10: error: `#include` takes a path relative to this file, as in `#include "types.x"`; start the line with `%` if it is only for C',
  ],
  ['#include "gone.x"', "d.x:1:10: error: cannot read gone.x: no such file"],
  [
    "#define F(x) x\ntypedef int T[F(1)];",
    "d.x:2:15: error: the macro `F` takes arguments; write its value here",
  ],
  [
    "#ifndef SIDE\n#error choose a side\n#endif",
    "d.x:2:2: error: the file stops with `#error choose a side`; no macro is predefined, so `#define` what it tests for",
  ],
];

Deno.test("a wrong directive is refused with its line", () => {
  assertEquals(
    REFUSED.map(([text]) => [text, ...errorsOf(() => read(text!))]),
    REFUSED,
  );
});

Deno.test("macros, conditions and includes have limits", () => {
  const refuses = (text: string, part: string, files = {}) =>
    assertStringIncludes(errorsOf(() => read(text, files)).join(), part);
  const macros = (count: number, copies: number) =>
    Array.from(
      { length: count },
      (_, n) => `#define M${n} ${`M${n + 1} `.repeat(copies)}\n`,
    ).join("") + "M0";
  refuses(`#define M4\n${macros(4, 100)}`, "over the limit of 1000000 tokens");
  refuses(macros(100, 1), "lies in over 64 others");
  refuses(`#if ${"(!".repeat(10_000)}\n#endif`, "limit of 64 levels");
  refuses(
    '#include "0.x"',
    "includes nest past the limit of 64",
    Object.fromEntries(
      Array.from({ length: 99 }, (_, n) => [`${n}.x`, `#include "${n + 1}.x"`]),
    ),
  );
});
