// The reference codec on oneofs, tuples, spellings, listed keys and XDR. The
// expected bytes are worked out from docs/wire-format.md and RFC 4506.

import { assertEquals, assertStringIncludes } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../checks/codecs/bytes.ts";
import { parseText } from "../../checks/codecs/schema_text.ts";
import { layoutOf } from "../../codegen/model/projection.ts";
import { modelOf } from "../../codegen/model/schema.ts";
import type { ErrorCode } from "../error.ts";
import type { Json } from "../marshaler.ts";
import { Catalog, decode, encode } from "../reference.ts";

const catalog = new Catalog(layoutOf(modelOf(parseText(`
imports: [./x.yaml]
max_length: 9
max_depth: 3
types:
  Command:
    oneof:
      input: int8
      cases:
        - Stop
        - Wait: uint16
        - Swap: { tuple: [uint8, bool], tag: -2 }
        - Again: Command
        - Unknown: { tag: other }
  Account:
    oneof:
      input: none
      cases:
        - Pool:
            fields:
              - { name: Mark, value_type: bytes, hidden: true, require: { length: 3, equals: "aabb01" } }
              - { name: Open, value_type: bool }
        - Vault: { tuple: [{ value_type: bytes, require: { length: 3, equals: "aabb02" } }] }
        - Short: { value_type: uint32, require: { equals: 1 } }
        - Long: { value_type: bytes, require: { length: 2, equals: "8100" } }
        - Two: { value_type: uint32, require: { equals: 2 } }
  Key: { value_type: bytes, text: base58 }
  Keys: { structure_type: set, value_type: Key, key_order: value }
  Text: { value_type: bytes, text: utf8 }
  Hex: { value_type: bytes }
  Pairs: { structure_type: map, key_type: { tuple: [uint16, bool] }, value_type: uint8 }
  Big:
    byte_order: big
    tuple:
      - { value_type: int16, static: true }
      - float32
      - { value_type: string, length_prefix: uint16 }
      - { value_type: uint16, static: true, byte_order: little }
#file x.yaml
format: xdr
max_length: 9
types:
  Narrow: { tuple: [int8, uint16, bool, { value_type: int64, optional: true }] }
  Padded: { tuple: [string, { value_type: bytes, require: { length: 2 } }, float64] }
  Colour: { enum: { values: [Red, { Blue: -1 }] } }
`))));

const again = (value: Json): Json => ({ case: "Again", value });

Deno.test("the reference codec takes each added shape both ways", () => {
  const rows: [type: string, json: Json, hex: string][] = [
    ["Command", { case: "Stop" }, "00"],
    ["Command", { case: "Wait", value: 300 }, "01 ac02"],
    ["Command", again({ case: "Swap", value: [7, true] }), "ff fe 07 01"],
    ["Command", again(again({ case: "Unknown", tag: -128 })), "ff ff 80"],
    ["Account", { case: "Pool", value: { Open: true } }, "aabb01 01"],
    ["Account", { case: "Vault", value: ["aabb02"] }, "aabb02"],
    ["Account", { case: "Short", value: 1 }, "01"],
    ["Key", "", "00"],
    ["Key", "11233QC4", "06 0000287fb4cd"],
    ["Keys", ["11", "2", "z"], "03 020000 0101 0139"],
    ["Text", "é", "02 c3a9"],
    ["Text", { hex: "c3" }, "01 c3"],
    ["Pairs", [[[256, true], 1], [[129, false], 2]], "02 800201 01 810100 02"],
    ["Big", [-2, 1.5, "a", 1], "fffe 3fc00000 000161 0100"],
    ["x.Narrow", [-2, 258, true, null], "fffffffe 00000102 00000001 00000000"],
    ["x.Narrow", [0, 0, false, "-2"], `${"00".repeat(15)}01 fffffffffffffffe`],
    [
      "x.Padded",
      ["abcde", "0102", "NaN"],
      "00000005 6162636465000000 01020000 7ff8000000000000",
    ],
    ["x.Colour", "Blue", "ffffffff"],
  ];
  for (const [type, json, hex] of rows) {
    assertBytes(encode(catalog, type, json), hex);
    assertEquals(decode(catalog, type, bytes(hex)).json, json);
  }
  assertBytes(encode(catalog, "Hex", "0xCAfe"), "02 cafe");
  assertBytes(encode(catalog, "Keys", ["z", "11"]), "02 020000 0139");
});

Deno.test("the reference codec refuses bytes that break an added rule", () => {
  const rows: [type: string, hex: string, ErrorCode, path: string, number][] = [
    ["Command", "ff ff ff 00", "ErrTooDeep", "Command", 3],
    ["Command", "fe 07 02", "ErrNonCanonical", "Command[1]", 2],
    ["Account", "aabb03 00", "ErrBadInterface", "Account", 0],
    ["Account", "abbb01 00", "ErrBadInterface", "Account", 0],
    ["Account", "aabb", "ErrShortRead", "Account", 0],
    ["Account", "", "ErrShortRead", "Account", 0],
    ["Account", "aabb01", "ErrShortRead", "Account.Open", 3],
    ["Account", "aabb01 02", "ErrNonCanonical", "Account.Open", 3],
    ["Pairs", "02 810100 02 800201 01", "ErrNonCanonical", "Pairs[1]", 5],
    ["x.Narrow", "00000080", "ErrTooLarge", "Narrow[0]", 0],
    ["x.Narrow", "00000000 00010000", "ErrTooLarge", "Narrow[1]", 4],
    [
      "x.Narrow",
      `${"00".repeat(8)} 01000000`,
      "ErrNonCanonical",
      "Narrow[2]",
      8,
    ],
    ["x.Narrow", `${"00".repeat(15)}02`, "ErrNonCanonical", "Narrow[3]", 12],
    ["x.Padded", "00000001 61000001", "ErrNonCanonical", "Padded[0]", 5],
    ["x.Padded", "00000001 6100", "ErrShortRead", "Padded[0]", 4],
    ["x.Colour", "00000001", "ErrBadInterface", "Colour", 0],
  ];
  for (const [type, hex, code, path, offset] of rows) {
    const error = assertRefused(
      () => decode(catalog, type, bytes(hex)),
      code,
      path,
    );
    assertEquals(error.offset, offset, `${type} ${hex}`);
  }
  assertStringIncludes(
    assertRefused(
      () => decode(catalog, "Account", bytes("aabb03")),
      "ErrBadInterface",
    ).message,
    "aabb03",
  );
});

Deno.test("with lenient, a case's proper bytes come before another's padded varint", () => {
  const read = (hex: string) =>
    decode(catalog, "Account", bytes(hex), { lenient: true }).json;
  assertEquals(read("8100"), { case: "Long", value: "8100" });
  assertEquals(read("8200"), { case: "Two", value: 2 });
});

Deno.test("the reference codec refuses JSON that breaks an added rule", () => {
  const rows: [type: string, json: Json, ErrorCode][] = [
    ["Command", { case: "Stop", value: null }, "ErrBadValue"],
    ["Command", { case: "Wait" }, "ErrBadValue"],
    ["Command", { case: "Go" }, "ErrBadInterface"],
    ["Command", { case: "Unknown", tag: 1 }, "ErrBadInterface"],
    ["Command", { case: "Unknown", tag: 128 }, "ErrTooLarge"],
    ["Command", { case: "Swap", value: [1] }, "ErrLengthMismatch"],
    ["Command", again(again(again({ case: "Stop" }))), "ErrTooDeep"],
    [
      "Account",
      { case: "Pool", value: { Mark: "aabb01", Open: true } },
      "ErrBadValue",
    ],
    ["Key", "0OIl", "ErrBadValue"],
    ["Key", "1".repeat(10), "ErrTooMany"],
    ["Text", { hex: "c3", more: 1 }, "ErrBadValue"],
    ["Text", "\ud800", "ErrBadString"],
    ["Pairs", [[[1, true], 1], [[1, true], 2]], "ErrNonCanonical"],
  ];
  for (const [type, json, code] of rows) {
    assertRefused(() => encode(catalog, type, json), code);
  }
});
