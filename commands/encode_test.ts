// `encode`, `decode` and the rows of `inspect`, in process. The expected bytes
// are worked out from docs/wire-format.md.

import { type ErrorCode, type Json, RangerError } from "@ranger/runtime";
import {
  assert,
  assertEquals,
  assertRejects,
  assertStringIncludes,
} from "@std/assert";
import { assertBytes, bytes } from "../checks/codecs/bytes.ts";
import { inTempFolder } from "../checks/system/paths.ts";
import { InputError } from "./command.ts";
import { decodeFile } from "./decode.ts";
import { encodeFile } from "./encode.ts";
import { findType } from "./input.ts";
import { listRows } from "./inspect_rows.ts";
import { writeJSON } from "./output_json.ts";

const FILES = {
  "app.yaml": `
package: app
imports: [./common.yaml, ./move.yaml, ./coin.yaml, ./deep.yaml, ./x.yaml]
max_depth: 2
types:
  Small: { value_type: uint8 }
  Long: { value_type: uint64 }
  Wide: { value_type: uint128 }
  Negative: { value_type: int256, static: true }
  Single: { value_type: float32 }
  Double: { value_type: float64 }
  Percent: { value_type: int8, require: { min: 1, max: 100 } }
  Agreed: { value_type: bool, require: { equals: true } }
  Magic: { value_type: bytes, require: { length: 2, equals: "cafe" } }
  Name: { value_type: string, length_prefix: uint16, require: { min_length: 2, max_length: 4 } }
  Words: { structure_type: set, value_type: string, item_require: { max_length: 4 }, require: { max_length: 4 } }
  Maybe: { value_type: uint8, optional: true }
  Maybes: { structure_type: array, value_type: Maybe, require: { max_length: 99 } }
  Owned: { structure_type: map, key_type: common.PublicKey, value_type: Maybes, require: { max_length: 4 } }
  Tail: { value_type: bytes, length_prefix: none, require: { max_length: 2 } }
  Tied:
    fields:
      - { name: Text, value_type: string, require: { max_length: 9 } }
      - { name: Tail, value_type: Tail, match: { length_of_field: Text } }
  Action:
    interface:
      input: uint8
      cases:
        - Close: { fields: [] }
        - 7: common.Link
  Event:
    oneof:
      input: none
      cases:
        - Paid:
            fields:
              - { name: Mark, value_type: uint8, hidden: true, require: { equals: 9 } }
              - { name: To, value_type: bytes, text: base58, require: { length: 32 } }
              - { name: Notes, value_type: x.Notes }
  Outer:
    fields:
      - { name: Next, value_type: Outer, optional: true }
      - { name: Link, value_type: common.Link }
`,
  "common.yaml": `
format: borsh
max_depth: 3
types:
  PublicKey: { value_type: bytes, require: { length: 2 } }
  Link: { fields: [{ name: Next, value_type: Link, optional: true }] }
  Real: { value_type: float32 }
  Numbers: { structure_type: set, value_type: int16, require: { max_length: 4 } }
  Words: { structure_type: set, value_type: string, item_require: { max_length: 4 }, require: { max_length: 4 } }
`,
  "move.yaml": `
format: bcs
types:
  Kind: { enum: { values: [Low, { High: 200 }] } }
`,
  "x.yaml": `
format: xdr
types:
  Text: { value_type: bytes, text: utf8, require: { max_length: 9 } }
  Note: { oneof: { cases: [Blank, { Said: Text }, { Unknown: { tag: other } }] } }
  Notes: { tuple: [Note, Note, Note, Note] }
`,
  "deep.yaml": `
max_depth: 1024
types:
  Rows: { structure_type: array, value_type: Node, optional: true, require: { max_length: 1 } }
  Table: { structure_type: map, key_type: uint8, value_type: Rows, require: { max_length: 1 } }
  Node: { fields: [{ name: Kids, value_type: Table, optional: true }] }
`,
  "coin.yaml": `
format: bitcoin
types:
  Script: { value_type: bytes, require: { max_length: 300 } }
`,
};

interface Commands {
  schema: string;
  encode(type: string, text: string): Promise<Uint8Array>;
  decode(type: string, hex: string, lenient?: boolean): Promise<Json>;
}

function test(name: string, run: (commands: Commands) => Promise<void>) {
  Deno.test(name, () =>
    inTempFolder(async (folder) => {
      const write = (name: string, text: string) => {
        Deno.writeTextFileSync(`${folder}/${name}`, text);
        return `${folder}/${name}`;
      };
      for (const [name, text] of Object.entries(FILES)) write(name, text);
      const schema = `${folder}/app.yaml`;
      await run({
        schema,
        encode: (type, text) =>
          encodeFile(schema, type, write("in.json", text)),
        decode: (type, hex, lenient = false) =>
          decodeFile(schema, type, write("in.hex", hex), {
            notation: "hex",
            lenient,
          }),
      });
    }));
}

const links = (count: number): Json =>
  count ? { Next: links(count - 1) } : null;

test("every kind of type goes both ways", async ({ encode, decode }) => {
  const rows: [type: string, json: Json, hex: string][] = [
    ["Wide", String(2n ** 128n - 1n), `${"ff".repeat(18)}03`],
    ["app.Negative", "-2", `fe${"ff".repeat(31)}`],
    ["Magic", "cafe", "cafe"],
    ["Name", "é", "0200 c3a9"],
    ["Words", ["b", "aa"], "02 0162 026161"],
    ["common.Words", ["aa", "b"], "02000000 020000006161 0100000062"],
    [
      "common.Words",
      ["\uffff", "😀"],
      "02000000 03000000efbfbf 04000000f09f9880",
    ],
    ["common.Numbers", [-1, 2, 256], "03000000 ffff 0200 0001"],
    [
      "Owned",
      [["00ff", [null, 5]], ["0100", []]],
      "02 00ff 02 00 0105 0100 00",
    ],
    ["Tied", { Text: "é", Tail: "0102" }, "02c3a9 0102"],
    ["Action", { case: "Close", value: {} }, "00"],
    ["Action", { case: "Link", value: links(1) }, "07 00"],
    [
      "Outer",
      { Next: { Next: null, Link: links(3) }, Link: links(1) },
      "01 00 010100 00",
    ],
    ["move.Kind", "High", "c801"],
    ["coin.Script", "00".repeat(252), `fc${"00".repeat(252)}`],
    ["coin.Script", "00".repeat(253), `fdfd00${"00".repeat(253)}`],
  ];
  for (const [type, json, hex] of rows) {
    assertBytes(await encode(type, JSON.stringify(json)), hex);
    assertEquals(await decode(type, hex), json);
  }
  assertBytes(
    await encode("common.Numbers", "[2.0, -1]"),
    "02000000 ffff 0200",
  );
  assertEquals(await decode("move.Kind", "8000", true), "Low");
});

test("decode gives each broken rule its code, path and offset", async ({ decode }) => {
  const rows: [type: string, hex: string, ErrorCode, path: string, number][] = [
    ["Wide", `${"ff".repeat(18)}04`, "ErrTooLarge", "Wide", 0],
    ["Percent", "00", "ErrTooLarge", "Percent", 0],
    ["Percent", "65", "ErrTooLarge", "Percent", 0],
    ["Agreed", "00", "ErrBadValue", "Agreed", 0],
    ["Magic", "caff", "ErrBadValue", "Magic", 0],
    ["Name", "01", "ErrShortRead", "Name", 0],
    ["Name", "0100 61", "ErrLengthMismatch", "Name", 0],
    ["Words", "02 026161 0162", "ErrNonCanonical", "Words[1]", 4],
    [
      "common.Numbers",
      "02000000 0200 ffff",
      "ErrNonCanonical",
      "Numbers[1]",
      6,
    ],
    ["common.Real", "0000c07f", "ErrBadValue", "Real", 0],
    ["Tied", "03616161 000000", "ErrTooMany", "Tied.Tail", 4],
    ["Outer", "00 01010100", "ErrTooDeep", "Outer.Link.Next.Next.Next", 4],
    ["Outer", "010100", "ErrTooDeep", "Outer.Next.Next", 2],
    ["move.Kind", "8080808010", "ErrTooLarge", "Kind", 0],
    ["coin.Script", "fd00", "ErrShortRead", "Script", 0],
    ["coin.Script", "feffff0000", "ErrNonCanonical", "Script", 0],
    ["coin.Script", "fe00000100", "ErrTooMany", "Script", 0],
  ];
  for (const [type, hex, ...expected] of rows) {
    for (const lenient of [false, true]) {
      const error = await assertRejects(
        () => decode(type, hex, lenient),
        RangerError,
      );
      assertEquals([error.code, error.path, error.offset], expected);
    }
  }
});

test("encode refuses what breaks a rule, and quotes numbers as typed", async ({ encode }) => {
  const rows: [type: string, text: string, ErrorCode, quoted: string][] = [
    [
      "Long",
      "18446744073709551615",
      "ErrBadValue",
      "found 18446744073709551615; write all its digits in quotes",
    ],
    ["Long", "9007199254740993", "ErrBadValue", "9007199254740993"],
    ["Long", "9007199254740990.5", "ErrBadValue", "9007199254740990.5"],
    ["Wide", `"${2n ** 128n}"`, "ErrTooLarge", `found ${2n ** 128n}`],
    [
      "Small",
      "123456789012345678901234567890",
      "ErrTooLarge",
      "123456789012345678901234567890",
    ],
    [
      "Small",
      "1.00000000000000000001",
      "ErrBadValue",
      "1.00000000000000000001",
    ],
    ["Small", "1e-999", "ErrBadValue", "1e-999"],
    ["Small", "1E999", "ErrTooLarge", "1E999"],
    ["Name", "12345678901234567890", "ErrBadValue", "12345678901234567890"],
    ["Single", "1e39", "ErrTooLarge", "1e39"],
    ["Single", "-3.4028236e38", "ErrTooLarge", "-3.4028236e38"],
    ["Double", "1e999", "ErrTooLarge", "1e999"],
    ["common.Real", '"NaN"', "ErrBadValue", "NaN"],
    ["Percent", "101", "ErrTooLarge", "at most 100"],
    ["Magic", '"0000"', "ErrBadValue", "expected cafe"],
    ["Name", '"a"', "ErrLengthMismatch", "at least 2"],
    ["Owned", '[["00FF", []]]', "ErrBadValue", "lower-case"],
    ["common.Numbers", "[1, 1.0]", "ErrNonCanonical", "Numbers[1]"],
    ["Tied", '{"Text": "a", "Tail": ""}', "ErrLengthMismatch", "Tied.Tail"],
    ["Tied", "1.0", "ErrBadValue", "expected an object, found 1.0"],
    [
      "common.Link",
      '{"Next": null, "__proto__": 1}',
      "ErrBadValue",
      "__proto__",
    ],
  ];
  for (const [type, text, code, quoted] of rows) {
    const error = await assertRejects(() => encode(type, text), RangerError);
    assertEquals(error.code, code, error.message);
    assertStringIncludes(error.message, quoted);
  }
  assertBytes(
    await encode("Maybes", "[1.0, 25e1, 1200e-2, -0, 0e9]"),
    "05 0101 01fa 010c 0100 0100",
  );
  assertBytes(await encode("Single", "3.4028235e38"), "ffff7f7f");
  assertBytes(await encode("Single", '"Infinity"'), "0000807f");
  assertBytes(await encode("Single", "-0.0"), "00000080");
});

test("encode refuses a repeated key at any depth, however it is spelled", async ({ encode }) => {
  const rows = {
    '{"Next": null, "Next": null}': "in.json:1: the key `Next` is repeated",
    '{"Next":\r\n{"Next": {"Next": null},\n\n"N\\u0065xt": null}}':
      "in.json:4: the key `Next` is repeated, after line 2",
    '[{"a\\"": "\\\\", "": [], "a\\u0022": 1}]': 'the key `a"` is repeated',
    '{"__proto__": 1, "__proto__": 2}': "the key `__proto__` is repeated",
  };
  for (const [text, message] of Object.entries(rows)) {
    await assertRejects(() => encode("common.Link", text), InputError, message);
  }
  // Brackets in a string open nothing, and each object has keys of its own.
  assertBytes(
    await encode("Tied", '{"Tail": "0000", "Text": "\\"{"}'),
    "02227b 0000",
  );
  assertBytes(await encode("common.Link", JSON.stringify(links(2))), "0100");
});

test("the deepest value that a schema allows is decoded, listed and encoded", async ({ schema, encode, decode }) => {
  const hex = `${"01 01 07 01 01".repeat(1023)}00`;
  let text = "";
  writeJSON(await decode("deep.Node", hex), (piece) => text += piece);
  assertEquals(
    text.replace(/\s/g, ""),
    `${'{"Kids":[[7,['.repeat(1023)}{"Kids":null}${"]]]}".repeat(1023)}`,
  );
  assert(text.length < 30_000, `${text.length} characters`);
  assertBytes(await encode("deep.Node", text), hex);
  const { catalog, name } = await findType(schema, "deep.Node");
  let end = 0;
  const fault = listRows(catalog, name, bytes(hex), (row) => end = row.end);
  assertEquals([fault, end], [undefined, 5 * 1023 + 1]);
});

test("a TYPE that can't be used says which one can", async ({ schema }) => {
  const rows = {
    PublicKey: "did you mean `common.PublicKey`?",
    "move.Link": "did you mean `common.Link`?",
    Tail: "name a struct that holds it",
  };
  for (const [type, message] of Object.entries(rows)) {
    await assertRejects(() => findType(schema, type), InputError, message);
  }
});

test("inspect labels entries, optional items, cases, hidden fields and padding", async ({ schema }) => {
  const rowsOf = async (type: string, hex: string, lenient = false) => {
    const { catalog, name } = await findType(schema, type);
    const rows: string[] = [];
    listRows(
      catalog,
      name,
      bytes(hex),
      ({ start, end, label, text }) =>
        rows.push(`${start}-${end} ${label}: ${text}`),
      lenient,
    );
    return rows;
  };
  assertEquals(await rowsOf("Owned", "01 00ff 02 00 0105"), [
    "0-1 Owned: 1 item",
    "1-3 [0] key: 00ff",
    "3-4 [0] value: 2 items",
    "4-5 [0]: absent",
    "5-6 [1]: present",
    "6-7 [1]: 5",
  ]);
  assertEquals(await rowsOf("Action", "07 00"), [
    "0-1 Action: Link (tag 7)",
    "1-2 Next: absent",
  ]);
  const notes =
    "00000000 00000001 00000003 68c3a900 00000001 00000001 ff000000";
  assertEquals(
    await rowsOf("Event", `09 ${"00".repeat(32)} ${notes} ffffffff 0000`, true),
    [
      "0-0 Event: Paid",
      "0-1 Mark: 9 (hidden)",
      `1-33 To: ${"1".repeat(32)}`,
      "33-33 Notes: 4 items",
      "33-37 [0]: Blank (tag 0)",
      "37-41 [1]: Said (tag 1)",
      "41-45 [1]: length 3",
      '45-48 [1]: "hé"',
      "48-49 [1]: padding",
      "49-53 [2]: Said (tag 1)",
      "53-57 [2]: length 1",
      "57-58 [2]: ff",
      "58-61 [2]: padding",
      "61-65 [3]: Unknown (tag -1)",
      "65-67 : 2 bytes left over",
    ],
  );
  assertEquals(await rowsOf("common.Numbers", "02000000 0200 0200"), [
    "0-4 Numbers: 2 items",
    "4-6 [0]: 2",
    "6-8 [1]: 2",
    "6-8 [1]: <-- ErrNonCanonical: set item is repeated",
  ]);
  assertEquals(
    (await rowsOf("Maybes", `41${"0107".repeat(65)}`)).at(-1),
    "130-131 [64]: 7",
  );
});
