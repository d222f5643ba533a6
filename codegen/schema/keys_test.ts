// Holds ranger.schema.json against the parser.

import { assertEquals } from "@std/assert";
import { Ajv } from "ajv";
import jsonSchema from "../../ranger.schema.json" with { type: "json" };
import { HAS_SHARED, repoPath, sharedPath } from "../../checks/system/paths.ts";
import { BUILT_IN_TYPES } from "./built_ins.ts";
import { BYTE_ORDERS } from "./integers.ts";
import { BYTES_TEXTS, KEYS, STRUCTURE_TYPES, TAG_TYPES } from "./keys.ts";
import { FORMATS, KEY_ORDERS, LENGTH_PREFIXES } from "./formats.ts";
import { HIGHEST_MAX_DEPTH, MAX_FIXED_SIZE } from "./limits.ts";
import { loadYaml, type Yaml } from "./yaml.ts";

const { definitions } = jsonSchema;
const validate = new Ajv({ strict: false }).compile(jsonSchema);

/** As an editor sees YAML, with numbers and booleans typed. */
function typed(value: Yaml): unknown {
  if (value instanceof Map) {
    return Object.fromEntries(
      [...value].map(([key, item]) => [key, typed(item)]),
    );
  }
  if (Array.isArray(value)) return value.map(typed);
  return /^(-?\d+|true|false)$/.test(String(value))
    ? JSON.parse(value!)
    : value;
}

function assertValid(path: string) {
  validate(typed(loadYaml(Deno.readTextFileSync(path), path).root));
  assertEquals(validate.errors, null);
}

Deno.test("the JSON Schema has the parser's keys, names and limits", () => {
  const mappings: Record<string, object> = {
    ...definitions,
    schema: jsonSchema,
  };
  for (const [mapping, keys] of Object.entries(KEYS)) {
    assertEquals(
      Object.keys((mappings[mapping] as { properties: object }).properties)
        .sort(),
      [...keys].sort(),
    );
  }
  const field = definitions.unnamed.properties;
  assertEquals(
    definitions.typeUse.anyOf[0]!.enum!.toSorted(),
    [...BUILT_IN_TYPES.keys()].sort(),
  );
  assertEquals(field.structure_type.enum, [...STRUCTURE_TYPES]);
  assertEquals(field.byte_order.enum, [...BYTE_ORDERS]);
  assertEquals(field.key_order.enum, [...KEY_ORDERS]);
  assertEquals(field.text.enum, [...BYTES_TEXTS]);
  assertEquals(field.length_prefix.enum, Object.keys(LENGTH_PREFIXES));
  assertEquals(
    jsonSchema.properties.format.enum,
    FORMATS.map(({ name }) => name),
  );
  assertEquals(definitions.input.enum, [...TAG_TYPES]);
  assertEquals(
    jsonSchema.properties.max_depth.anyOf[0]!.maximum,
    HIGHEST_MAX_DEPTH,
  );
  assertEquals(
    definitions.require.properties.length.anyOf[0]!.maximum,
    MAX_FIXED_SIZE,
  );
});

Deno.test("the JSON Schema accepts the schemas in testdata", () => {
  const names = [...Deno.readDirSync(repoPath("testdata"))].map(({ name }) =>
    name
  ).filter((name) => name.endsWith(".yaml"));
  assertEquals(names.length >= 4, true);
  for (const name of names) assertValid(repoPath(`testdata/${name}`));
});

Deno.test(
  "shared: the JSON Schema accepts both dialects, awkward names and every format",
  {
    ignore: !HAS_SHARED,
  },
  () => {
    for (
      const path of [
        "conformance/ledger.yaml",
        "conformance/ledger-readme.yaml",
        "schemas/awkward.yaml",
        "formats/bcs.yaml",
        "formats/bitcoin.yaml",
        "formats/borsh.yaml",
        "formats/cachecash.yaml",
        "definitions/solana/transaction.yaml",
      ]
    ) assertValid(sharedPath(path));
  },
);

Deno.test("the JSON Schema refuses common mistakes", () => {
  const withField = (field: object) => ({
    T: { fields: [{ name: "A", value_type: "bytes", ...field }] },
  });
  const mistakes = [
    withField({ requires: {} }),
    withField({ require: { length: 1, max_length: 1 } }),
    withField({ require: { max_length: 0 } }),
    withField({ structure_type: "list" }),
    withField({ name: "a b" }),
    withField({ require: { length: 1, min_length: 1 } }),
    withField({ length_prefix: "uint64" }),
    { T: { fields: [], value_type: "uint8" } },
    withField({ tuple: ["uint8"] }),
    withField({ value_type: { optional: true } }),
    withField({ text: "base64" }),
    { T: { oneof: { cases: ["A"] } } },
    {
      T: {
        oneof: { input: "none", cases: [{ A: { fields: [], tuple: [] } }] },
      },
    },
    { T: { enum: { input: "none", values: ["A"] } } },
    { T: { structure_type: "set" } },
    { T: { enum: { values: ["A"] } } },
    { T: { external: { from: "./common.yaml" } } },
    { T: { fields: [], enum: { input: "uint8", values: ["A"] } } },
    { T: { interface: { input: "int128", cases: [{ 0: "T" }] } } },
  ];
  assertEquals(validate({ types: withField({}) }), true);
  assertEquals(
    mistakes.map((types) => validate({ types })),
    mistakes.map(() => false),
  );
});
