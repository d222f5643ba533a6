import { assertEquals } from "@std/assert";
import { generateCode, parse } from "../../mod.ts";

Deno.test("equal shapes share their functions, and no others do", () => {
  const readers = (second: string) =>
    generateCode(parse(`
format: borsh
max_length: 9
types:
  A: { fields: [{ name: X, structure_type: array, value_type: uint16 }] }
  B: { fields: [{ name: Y, structure_type: array, value_type: uint16, ${second} }] }
`)).match(/^function readUint16Array/gm)!.length;
  assertEquals(readers("comment: the same"), 1);
  for (
    const key of [
      "byte_order: big",
      "length_prefix: uint8",
      "require: { max_length: 8 }",
      "item_require: { max: 7 }",
      "typed_array: true",
    ]
  ) assertEquals(readers(key), 2, key);
});
