import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  assertValue,
  converted,
  errorsOf,
  typeNames,
  warningsOf,
} from "../../checks/definitions/read.ts";
import { repoPath } from "../../checks/system/paths.ts";
import { generateCode, parse } from "../../mod.ts";
import { modelOf } from "../model/schema.ts";

const read = (text: string) => parse(text, { file: "d.x" });
const ARCHIVE = Deno.readTextFileSync(
  repoPath("testdata/definitions/archive.x"),
);
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Each row is the declaration of a field `v`, its bytes and its JSON. */
function assertFields(rows: [string, string, unknown][], more = "") {
  const schema = read(
    more +
      rows.map(([field], index) => `struct T${index} { ${field}; };`).join(
        "\n",
      ),
  );
  for (const [index, [, hex, v]] of rows.entries()) {
    assertValue(schema, `T${index}`, hex, { v });
  }
}

Deno.test("each type of RFC 4506 has its bytes", () => {
  assertFields([
    ["int v", "fffffffe", -2],
    ["unsigned int v", "fffffffe", 2 ** 32 - 2],
    ["hyper v", "ffffffff fffffffe", "-2"],
    ["unsigned hyper v", "00000001 00000002", "4294967298"],
    ["float v", "3fc00000", 1.5],
    ["double v", "3ff80000 00000000", 1.5],
    ["bool v", "00000001", true],
    ["enum { A = 2, B = -5 } v", "fffffffb", "B"],
    ["opaque v[3]", "c0ffee00", "c0ffee"],
    ["opaque v[0]", "", []],
    ["opaque v<5>", "00000005 01020304 05000000", "0102030405"],
    ["opaque v<>", "00000000", ""],
    ["string v<>", "00000002 c3a90000", "é"],
    ["string v<4>", "00000001 ff000000", { hex: "ff" }],
    ["int v[2]", "00000001 00000002", [1, 2]],
    ["bool v<2>", "00000001 00000000", [false]],
    ["int *v", "00000001 00000007", 7],
    ["int *v", "00000000", null],
    ["Maybe *v", "00000001 00000000", [null]],
    ["Maybe v<>", "00000001 00000001 00000007", [7]],
    ["struct { int a; void; } v", "00000007", { a: 7 }],
  ], "typedef int *Maybe;");
});

Deno.test("the example of RFC 4506 has the bytes that it gives", () => {
  const schema = read(`
    enum filekind { TEXT = 0, DATA = 1, EXEC = 2 };
    union filetype switch (filekind kind) {
      case TEXT: void;
      case DATA: string creator<255>;
      case EXEC: string interpretor<255>;
    };
    struct file { string filename<255>; filetype type; string owner<32>; opaque data<65535>; };`);
  assertValue(
    schema,
    "file",
    "00000009 73696c6c 7970726f 67000000 00000002 00000004 6c697370 00000004 6a6f686e 00000006 28717569 74290000",
    {
      filename: "sillyprog",
      type: { case: "EXEC", value: "lisp" },
      owner: "john",
      data: "287175697429",
    },
  );
});

Deno.test("rpcgen's spellings work", () => {
  assertFields(
    [
      ["unsigned v", "ffffffff", 2 ** 32 - 1],
      ["char v", "ffffff80", -128],
      ["unsigned char v[2]", "000000ff 00000001", [255, 1]],
      ["short int v", "ffff8000", -32768],
      ["u_short v", "0000ffff", 65535],
      ["long v", "ffffffff", -1],
      ["unsigned long int v", "ffffffff", 2 ** 32 - 1],
      ["unsigned long long v", "00000000 00000001", "1"],
      ["u_int v", "ffffffff", 2 ** 32 - 1],
      ["int64_t v", "ffffffff ffffffff", "-1"],
      ["uint32_t v", "00000001", true],
      ["netobj v", "00000001 07000000", "07"],
      ["des_block v", "01020304 05060708", "0102030405060708"],
      ["struct Later v", "00000001", { version: 1 }],
      ["::outer::Counted v[AUTH_SYS]", "00000000", ["A"]],
      ["enum Counted v", "00000009", "D"],
      ["Counted v", "00000000", "A"],
      ["Flags v", "80000000", "HIGH"],
      ["opaque v[0x2]", "01020000", "0102"],
      ["List v", "00000001 00000007 00000000", { item: 7, next: null }],
    ],
    `
    typedef bool uint32_t;
    const TEXT = "passed over";
    typedef bool uint32_t;
    struct Later;
    typedef struct Later Later;
    struct Later { int version; };
    enum Counted { A, B, C = outer::EIGHT, D, };
    const EIGHT = 010;
    enum Flags { LOW = 1, HIGH = 0x80000000U };
    struct *List { int item; List next; };`,
  );
});

Deno.test("a file may declare a name that only rpcgen reserves", () => {
  assertFields([
    ["long v", "00000000 00000001", "1"],
    ["long int v", "00000001", 1],
    ["signed v", "00000001", true],
    ["signed char v", "ffffffff", -1],
  ], "typedef hyper long; typedef bool signed;");
});

Deno.test("RPC's library is known, as NFS and keyserv need it", () => {
  const schema = read(`
    typedef string netname<MAXNETNAMELEN>;
    union security switch (uint32_t flavor) { case AUTH_SYS: authsys_parms parms; };`);
  assertEquals(typeNames(schema), ["netname", "security", "authsys_parms"]);
  assertStringIncludes(converted(schema), "max_length: 255");
  assertValue(
    schema,
    "security",
    "00000001 00000002 00000001 61000000 00000003 00000004 00000001 00000005",
    {
      case: "AUTH_SYS",
      value: { stamp: 2, machinename: "a", uid: 3, gid: 4, gids: [5] },
    },
  );
});

Deno.test("a union has a case for each label", () => {
  const schema = read(`
    #define NINE 9
    const FIVE = 5;
    enum E { A, B, C };
    typedef E Alias;
    union Numbered switch (int v) {
      case 0: void;
      case -1: case FIVE: case NINE: case 0x10: bool flag;
      default: int rest;
    };
    union Named switch (Alias e) { default: int rest; case B: void; };
    union Maybe switch (bool has) { case TRUE: int value; default: void; };
    union Wide switch (unsigned n) { case 0xffffffff: void; };
    union Inline switch (enum { ON = 4, OFF } e) { case OFF: void; };`);
  const rows: [string, string, unknown][] = [
    ["Numbered", "00000000", { case: "v0" }],
    ["Numbered", "ffffffff 00000001", { case: "v_minus1", value: true }],
    ["Numbered", "00000005 00000001", { case: "FIVE", value: true }],
    ["Numbered", "00000009 00000001", { case: "NINE", value: true }],
    ["Numbered", "00000010 00000001", { case: "v16", value: true }],
    ["Numbered", "fffffffe 00000007", { case: "default", tag: -2, value: 7 }],
    ["Named", "00000000 00000007", { case: "A", value: 7 }],
    ["Named", "00000001", { case: "B" }],
    ["Named", "00000002 00000007", { case: "C", value: 7 }],
    ["Maybe", "00000000", { case: "FALSE" }],
    ["Maybe", "00000001 00000007", { case: "TRUE", value: 7 }],
    ["Wide", "ffffffff", { case: "n4294967295" }],
    ["Inline", "00000005", { case: "OFF" }],
  ];
  for (const row of rows) assertValue(schema, ...row);
});

Deno.test("a type with no name is called after its owner and field, and declared once", () => {
  const schema = read(`
    typedef unsigned int uint32;
    struct Op {
      union switch (int v) { case 0: case 1: struct { uint32 n; } first_try; } body;
      enum { A } kind;
    };
    struct OpKind { int taken; };
    typedef struct { int n; } Rows<>;`);
  assertEquals(typeNames(schema), [
    "uint32_",
    "Op",
    "OpBody",
    "OpBodyFirstTry",
    "OpKind_2",
    "OpKind",
    "Rows",
    "RowsItem",
  ]);
});

Deno.test("comments beside a declaration become its own, and JSDoc", () => {
  const schema = read(`// A licence, which a blank line sets apart.

    /*
     * Two lines,
     * with stars.
     */
    struct S {
      // Above.
      int a; // Beside,
             // and below that.
      // For b.
      int b;
      int c;
    };
    enum E { A, /* One. */
      /** Two. */
      B // Last.
    };
    union U switch (E e) {
    // The label.
    case A:
      int n; /* The arm. */
    };
    typedef int T; // An alias.`);
  const comments = modelOf(schema).types.map((type) =>
    [
      type,
      ..."fields" in type
        ? type.fields
        : "cases" in type
        ? type.cases
        : "values" in type
        ? type.values
        : [],
    ].map(({ comment }) => comment)
  );
  assertEquals(comments, [
    [
      "Two lines,\nwith stars.",
      "Above.\nBeside,\nand below that.",
      "For b.",
      "",
    ],
    ["", "One.", "Two.\nLast."],
    ["", "The label.\nThe arm."],
    ["An alias."],
  ]);
  const code = generateCode(schema);
  for (
    const text of ["with stars.", "For b.", "One.", "The arm.", "An alias."]
  ) {
    assertStringIncludes(code, text);
  }
});

Deno.test("XDR is told by its content, and gives the file's name to the package", () => {
  const schema = parse(ARCHIVE, { file: "specs/archive.v2.txt" });
  assertEquals([schema.package, warningsOf(schema)], ["archive", []]);
  assertStringIncludes(converted(schema), "format: xdr\nmax_depth: 500\n");
  const yaml = "# struct A {\n%YAML 1.1\n---\ntypes: { T: { fields: [] } }";
  assertEquals(typeNames(parse(yaml)), ["T"]);
});

Deno.test("what is left out or changed gets a warning", () => {
  const schema = read(`enum E { A = 1, OLD_A = 1, OLDER_A = A };
    union U switch (E e) { case OLD_A: opaque none<0>; };`);
  assertEquals(warningsOf(schema), [
    "d.x:1:17: warning: E.OLD_A: `OLD_A` is left out, as it is only another name for `A` (the first of 2 like this)",
    "d.x:2:47: warning: U.none: it is always empty, as its limit is 0; it is read as 0",
  ]);
  assertValue(schema, "U", "00000001 00000000", { case: "OLD_A", value: 0 });
});

// A definition, and all its errors.
const REFUSED: string[][] = [
  [
    "// Nothing.",
    "d.x:1:1: error: the definition has no types, so there is nothing to generate",
  ],
  [
    "struct S { int a };\nstruct T { int; };\ntypedef int fine;\nenum E { A B };",
    "d.x:1:18: error: S: expected `;` after `a`, but found `}`",
    "d.x:2:15: error: T: expected a name after `int`, but found `;`",
    "d.x:4:12: error: E: expected `,` or `}` after `A`, but found `B`",
  ],
  [
    "struct S { int a; }",
    "d.x:1:20: error: S: expected `;` after `}`, but found nothing",
  ],
  ["/* open", "d.x:1:1: error: this comment never ends; add `*/`"],
  [
    "int a;",
    "d.x:1:1: error: expected `struct`, `union`, `enum`, `typedef`, `const` or `program`, but found `int`",
  ],
  [
    "namespace n { typedef int T;",
    "d.x:1:11: error: this namespace never ends; add `}`",
  ],
  [
    "program P { version V {",
    "d.x:1:24: error: expected `=` after `{`, but found nothing",
  ],
  [
    "struct S { quadruple q; };",
    "d.x:1:12: error: S: JavaScript has no number that holds a `quadruple`; declare it as `opaque NAME[16]`, which has the same bytes",
  ],
  [
    "struct S { string s[4]; };\nstruct T { opaque o; };",
    "d.x:1:20: error: S: expected `<N>` or `<>` after `s`, but found `[`",
    "d.x:2:20: error: T: expected `[N]`, `<N>` or `<>` after `o`, but found `;`",
  ],
  [
    "struct S { int a[08]; };",
    "d.x:1:18: error: S: `08` is not a number; write one as `10`, as `0xa`, or in octal as `012`",
  ],
  [
    "struct Point { int x; };\nstruct S { Piont p; };",
    "d.x:2:12: error: S.p: unknown type `Piont`; did you mean `Point`?",
  ],
  [
    "const LIMIT = 1;\nstruct S { int a<LIMTI>; int b<FROM_C>; };",
    "d.x:2:18: error: S.a: unknown constant `LIMTI`; did you mean `LIMIT`?",
    "d.x:2:32: error: S.b: unknown constant `FROM_C`; declare its number with `const`, since C headers and `%` lines are not read",
  ],
  [
    "struct S { int a[-1]; int b<0x100000000>; };",
    "d.x:1:16: error: S.a: a size must be from 0 to 1073741824, not -1",
    "d.x:1:27: error: S.b: a size must be from 0 to 4294967295, not 4294967296",
  ],
  [
    "const A = B;\nconst B = A;\ntypedef int T<A>;",
    "d.x:1:7: error: `A` is defined by itself; give it a number",
  ],
  [
    "const A = 1;\nconst A = 1;\nenum E { A = 2 };",
    "d.x:3:10: error: `A` has another value at d.x:1; rename one",
  ],
  [
    "typedef int T;\ntypedef bool T;",
    "d.x:2:14: error: T: `T` is defined twice; remove or rename one",
  ],
  [
    "struct S { int a; };\nstruct S { int a; };\ntypedef int T<1>;\ntypedef int T<2>;",
    "d.x:2:8: error: S: `S` is defined twice; remove or rename one",
    "d.x:4:13: error: T: `T` is defined twice; remove or rename one",
  ],
  [
    "typedef A B;\ntypedef B A;\nunion U switch (A a) { case 0: void; };",
    "d.x:3:19: error: U.a: a union can't switch on this type; use an integer, a `bool` or an enum",
  ],
  [
    "enum E { A = 0x100000000 };",
    "d.x:1:10: error: E.A: 4294967296 is not from 0 to 4294967295, so its type can't hold it; change the number",
  ],
  [
    "union U switch (float f) { case 0: void; };\nunion V switch (Nope n) { case 0: void; };",
    "d.x:1:23: error: U.f: a union can't switch on this type; use an integer, a `bool` or an enum",
    "d.x:2:22: error: V.n: unknown type `Nope`; add it to the definition",
  ],
  [
    "enum E { A };\nunion U switch (E e) { case 1: void; };\nunion V switch (unsigned n) { case -1: void; };",
    "d.x:2:24: error: U: the discriminant has no value 1; remove this case, or add the value to its enum",
    "d.x:3:31: error: V: -1 is not from 0 to 4294967295, so its type can't hold it; change the number",
  ],
  [
    "union U switch (int v) {\ncase 0: void;\ncase 0: void;\ndefault: void;\ndefault: void;\n};",
    "d.x:3:1: error: U: the case `v0` has the value 0 too; remove one",
    "d.x:5:1: error: U: the union has a `default` already; remove one",
  ],
  [
    "union U switch (int v) { int a; };",
    "d.x:1:26: error: U: expected `case` or `default` after `{`, but found `int`",
  ],
  [
    "struct S { int a; S again; };",
    "d.x:1:8: error: S: `S` has no finite value, as it always holds itself; make a field in the cycle `optional` or an array that may be empty, or add a union case that leaves the cycle",
  ],
];

Deno.test("each error has its line, its cause and a fix", () => {
  assertEquals(
    REFUSED.map(([text]) => [text, ...errorsOf(() => read(text!))]),
    REFUSED,
  );
});

Deno.test("a long chain of constants needs no stack", () => {
  const count = 6000;
  const schema = read(`
    union U switch (int v) { case C0: void; };
    ${lines(count, (n) => `const C${n} = C${n + 1};`)}
    const C${count} = 7;`);
  assertValue(schema, "U", "00000007", { case: "C0" });
});

Deno.test("a definition that nests too deep or expands too far is refused", () => {
  const refuses = (text: string, part: string) =>
    assertStringIncludes(errorsOf(() => read(text)).join(), part);
  refuses(`struct S ${"{ struct ".repeat(10_000)}`, "limit of 64 levels");
  refuses(
    `enum E { ${lines(100, (n) => `V${n},`)} };
    ${
      lines(20, (n) =>
        `union U${n} switch (E e) { default: void; /* ${
          "x".repeat(10_000)
        } */ };`)
    }`,
    "with each `default` expanded",
  );
  refuses(
    `struct ${"a".repeat(100_000)} { ${
      lines(200, (n) => `enum { A${n} } e${n};`)
    } };`,
    "each inner type named",
  );
  assertEquals(errorsOf(() => read("oops;".repeat(1000))).length, 100);
});
