import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  assertValue,
  converted,
  errorsOf,
  typeNames,
  warningsOf,
} from "../../checks/definitions/read.ts";
import { parseText } from "../../checks/codecs/schema_text.ts";
import { repoPath } from "../../checks/system/paths.ts";
import { parse } from "../../mod.ts";

const read = (text: string) => parse(text, { file: "r.yaml" });
const CHAIN = Deno.readTextFileSync(
  repoPath("testdata/definitions/chain.yaml"),
);

Deno.test("each format of serde has BCS's bytes", () => {
  const formats: [string, string, unknown][] = [
    ["UNIT", "", []],
    ["BOOL", "01", true],
    ["I8", "ff", -1],
    ["I16", "feff", -2],
    ["I32", "fdffffff", -3],
    ["I64", "fc" + "ff".repeat(7), "-4"],
    ["I128", "fb" + "ff".repeat(15), "-5"],
    ["U8", "01", 1],
    ["U16", "0201", 258],
    ["U32", "03000000", 3],
    ["U64", "04" + "00".repeat(7), "4"],
    ["U128", "05" + "00".repeat(15), "5"],
    ["STR", "02c3a9", "é"],
    ["BYTES", "02cafe", "cafe"],
    ["{ SEQ: U8 }", "02cafe", "cafe"],
    ["{ SEQ: I8 }", "0201ff", [1, -1]],
    ["{ SEQ: { SEQ: BOOL } }", "02000101", [[], [true]]],
    ["{ OPTION: U8 }", "0107", 7],
    ["{ OPTION: { OPTION: U8 } }", "010107", [7]],
    ["{ OPTION: { OPTION: U8 } }", "0100", [null]],
    ["{ OPTION: { TYPENAME: Maybe } }", "010107", [7]],
    ["{ SEQ: { OPTION: U8 } }", "02000107", [null, 7]],
    ["{ TUPLE: [U8, STR] }", "070161", [7, "a"]],
    ["{ TUPLE: [U8] }", "07", [7]],
    ["{ TUPLEARRAY: { CONTENT: U8, SIZE: 2 } }", "cafe", "cafe"],
    ["{ TUPLEARRAY: { CONTENT: U16, SIZE: 2 } }", "01000200", [1, 2]],
    ["{ TUPLEARRAY: { CONTENT: U8, SIZE: 0 } }", "", []],
    ["{ MAP: { KEY: U16, VALUE: U8 } }", "02000107010008", [[256, 7], [1, 8]]],
    ["{ MAP: { KEY: { TUPLE: [U8, BOOL] }, VALUE: UNIT } }", "010701", [[[
      7,
      true,
    ], []]]],
  ];
  const schema = read(
    formats.map(([format], index) =>
      `T${index}: { STRUCT: [{ v: ${format} }] }\n`
    )
      .join("") + "Maybe: { NEWTYPESTRUCT: { OPTION: U8 } }",
  );
  for (const [index, [, hex, v]] of formats.entries()) {
    assertValue(schema, `T${index}`, hex, { v });
  }
});

Deno.test("Rust's structs and enums have the shapes that Rust gives them", () => {
  const schema = read(
    CHAIN + "Side: { ENUM: { 0: { Buy: UNIT }, 200: { Null: UNIT } } }",
  );
  assertValue(schema, "NoSignature", "", {});
  assertValue(schema, "Address", "0a0b0c0d", "0a0b0c0d");
  assertValue(schema, "Coin", "0a0b0c0d0161", ["0a0b0c0d", "a"]);
  assertValue(schema, "Side", "c801", "Null");
  assertValue(schema, "Argument", "00", { case: "GasCoin" });
  assertValue(schema, "Argument", "010500", { case: "Input", value: 5 });
  assertValue(schema, "Argument", "0201000200", {
    case: "NestedResult",
    value: [1, 2],
  });
  assertValue(schema, "Command", "020100", { case: "Publish", value: [""] });
  assertValue(schema, "CommandTransfer", "000a0b0c0d", {
    objects: [],
    to: "0a0b0c0d",
  });
  assertValue(schema, "TypeTag", "0100", {
    case: "vector",
    value: { case: "bool" },
  });
  assertEquals(typeNames(schema).includes("Envelope"), true);
  assertStringIncludes(
    converted(schema),
    "package: r\nformat: bcs\nmax_depth: 500\nmax_length: 2147483647\nrequire_fields: true\n",
  );
});

Deno.test("a registry may be an insta snapshot, whose lines still count", () => {
  const header = "---\nsource: src/format.rs\nexpression: content\n---\n";
  assertEquals(
    converted(parse(header + CHAIN, { file: "r.yaml.snap" })),
    converted(read(CHAIN)),
  );
  assertEquals(errorsOf(() => read(`${header}A:\n  NEWTYPESTRUCT: CHAR`)), [
    "r.yaml:6:3: error: A: BCS has no encoding for `CHAR`; remove the types that hold it",
  ]);
});

Deno.test("a registry may have serde_yaml's tags in place of mappings", () => {
  const tagged = `Key: !NEWTYPESTRUCT BYTES
Unit: UNITSTRUCT
Pair: !TUPLESTRUCT
- !TYPENAME Key
- !TUPLEARRAY
  CONTENT: U8
  SIZE: 2
E: !ENUM
  0:
    A: !NEWTYPE U16
  1:
    B: !STRUCT
    - none: !TUPLE []
    - map: !MAP
        KEY: !TYPENAME Pair
        VALUE: !OPTION BOOL
`;
  assertValue(read(tagged), "E", "01 01 0107cafe 0101", {
    case: "B",
    value: { none: [], map: [[["07", "cafe"], true]] },
  });
  assertEquals(errorsOf(() => read(tagged.replace("BOOL", "F32"))), [
    "r.yaml:16:16: error: E.B.map: BCS has no encoding for `F32`; remove the types that hold it",
  ]);
  assertStringIncludes(
    errorsOf(() => read(tagged.replace("!MAP", "!SET")))[0]!,
    "14:7: error: E.B.map: unknown format `SET`",
  );
});

Deno.test("a schema may import a registry, and stays a schema whatever its names", () => {
  const schema = parseText(
    `imports: [chain.yaml]\ntypes: { STRUCT: { value_type: chain.Argument } }\n#file chain.yaml\n${CHAIN}`,
  );
  assertValue(schema, "STRUCT", "010500", { case: "Input", value: 5 });
});

Deno.test("what has no value is left out, and each kind of warning comes once", () => {
  const schema = read(`Never: { ENUM: {} }
Holder: { STRUCT: [{ never: { TYPENAME: Never } }] }
E:
  ENUM:
    0: { A: { NEWTYPE: { TYPENAME: Never } } }
    1: { B: { TUPLE: [U8, { TYPENAME: Holder }] } }
    2: { C: UNIT }
    3: { D: { NEWTYPE: { SEQ: { TYPENAME: Never } } } }
`);
  assertEquals(typeNames(schema), ["E"]);
  assertValue(schema, "E", "02", { case: "C" });
  assertValue(schema, "E", "0300", { case: "D", value: 0 });
  assertEquals(warningsOf(schema), [
    "r.yaml:1:1: warning: Never: `Never` is left out, as it is or holds an enum with no variants (the first of 2 like this)",
    "r.yaml:5:10: warning: E.A: the case `A` is left out, as it holds an enum with no variants (the first of 2 like this)",
    "r.yaml:8:10: warning: E.D: it is always empty, as it holds an enum with no variants; it is read as 0",
  ]);
});

Deno.test("only items that take no bytes get a limit", () => {
  const schema = read(`Unit: UNITSTRUCT
A: { NEWTYPESTRUCT: { SEQ: { SEQ: { TYPENAME: Unit } } } }
B: { NEWTYPESTRUCT: { SEQ: { TUPLEARRAY: { CONTENT: UNIT, SIZE: 31 } } } }
C: { NEWTYPESTRUCT: { MAP: { KEY: UNIT, VALUE: UNIT } } }`);
  assertValue(schema, "A", "0102", [[{}, {}]]);
  assertEquals(converted(schema).match(/max_length: \d+/g), [
    "max_length: 2147483647",
    "max_length: 1024",
    "max_length: 32",
    "max_length: 512",
  ]);
});

Deno.test("a newtype that holds itself is a struct", () => {
  const schema = read(
    "List: { NEWTYPESTRUCT: { OPTION: { TYPENAME: List } } }",
  );
  assertValue(schema, "List", "0100", { value: { value: null } });
  assertStringIncludes(warningsOf(schema)[0]!, "`List` holds itself");
});

Deno.test("a registry's errors name its line, type and cause", () => {
  const errorsIn = (body: string) =>
    errorsOf(() => read(`Ok: UNITSTRUCT\nA:\n  ${body}`));
  const expected = {
    "STRUCT:\n    - x: F64": "4:7: error: A.x: BCS has no encoding for `F64`",
    "STRUCT:\n    - x: { TYPENAME: OK }":
      "A.x: unknown type `OK`; did you mean `Ok`?",
    "STRUCT:\n    - x: { OPTON: U8 }":
      "A.x: unknown format `OPTON`; did you mean `OPTION`?",
    "STRUCT:\n    - x: SEQ": "A.x: `SEQ` must be one of TYPENAME,",
    "STRUCT:\n    - { x: U8, y: U8 }": "must be a mapping with one name",
    "STRUCT:": "3:3: error: A: `STRUCT` must be a list",
    "ENUM:": "`ENUM` must be a mapping",
    "ENUM:\n    x: { B: UNIT }":
      "4:5: error: A: a variant's index must be a whole number",
    "ENUM:\n    0: { B: UNIT }\n    0: { C: UNIT }":
      "5:5: error: A.C: duplicate key `0`",
    "ENUM:\n    0: { B: { STRUCT: [{ x: U7 }] } }":
      "A.B.x: unknown format `U7`",
    "NEWTYPESTRUCT: { TUPLEARRAY: { CONTENT: U8 } }":
      "`SIZE` must be a whole number",
    "STRUCT:\n    - x: { TYPENAME: A }":
      "2:1: error: A: `A` has no finite value",
    [`NEWTYPESTRUCT: ${"{ SEQ: ".repeat(40)}BOOL${" }".repeat(40)}`]:
      "past the limit of 32 levels",
  };
  for (const [body, message] of Object.entries(expected)) {
    assertStringIncludes(errorsIn(body)[0]!, message);
  }
});
