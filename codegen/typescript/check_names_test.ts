import { assertEquals, assertStringIncludes } from "@std/assert";
import { generateCode, parse } from "../../mod.ts";

Deno.test("each name that gains an underscore gets a warning", () => {
  const { warnings } = parse(`
types:
  Script:
    fields:
      - { name: a_1_1, value_type: bool }
      - { name: a_11, value_type: bool }
      - { name: Size, value_type: bool }
  ScriptInit: { fields: [] }
  class: { value_type: bool }
  Payload:
    interface:
      input: uint8
      output: Clone
      cases:
        - Script: Script
        - Other: ScriptInit
  Key: { enum: { input: uint8, values: [constructor, __proto__] } }
  Pair: { tuple: [Script, Script] }
  PairObject:
    fields:
      - { name: Size, value_type: bool, hidden: true, require: { equals: true } }
  Row: { tuple: [bool, bool] }
  RowObject: { fields: [] }
`);
  assertEquals(
    warnings.map(({ line, message }) => [line, /`(\w+_)`;/.exec(message)?.[1]]),
    [
      [3, "ScriptInit_"],
      [6, "a11_"],
      [7, "size_"],
      [9, "class_"],
      [10, "clone_"],
      [15, "Script_"],
      [17, "__proto___"],
      [18, "PairObject_"],
    ],
  );
});

Deno.test("a hidden field leaves its name to a field that is shown", () => {
  const schema = parse(`
types:
  Frame:
    fields:
      - { name: Magic, value_type: bool, hidden: true, require: { equals: true } }
      - { name: magic, value_type: uint8 }
`);
  assertEquals(schema.warnings, []);
  assertStringIncludes(generateCode(schema), "\n  magic: number;\n");
});
