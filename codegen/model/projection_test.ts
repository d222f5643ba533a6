import {
  Catalog,
  decode,
  encode,
  type Layout,
  sample,
} from "@ranger/runtime/reference";
import { assertEquals } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../checks/codecs/bytes.ts";
import { parse } from "../parse.ts";
import { layoutOf } from "./projection.ts";
import { modelOf } from "./schema.ts";

Deno.test("a layout names each alias that it uses, and spells out a changed one", () => {
  const schema = parse(
    `
imports: [./lib.yaml]
types:
  Same: { value_type: lib.Rows }
  T:
    fields:
      - { name: A, value_type: Same }
      - { name: B, value_type: lib.Rows, length_prefix: uint8 }
      - { name: C, value_type: lib.Row, marshal: false }
`,
    {
      readImport: () => `
format: borsh
max_depth: 9
types:
  Row: { structure_type: set, value_type: int128, require: { max_length: 2 } }
  Rows: { structure_type: array, value_type: Row, require: { max_length: 3 } }
`,
    },
  );
  const rows = {
    kind: "array",
    max: 3,
    item: { kind: "named", type: "lib.Row" },
  } as const;
  assertEquals(layoutOf(modelOf(schema)), {
    maxDepth: 256,
    imports: [{ package: "lib", maxDepth: 9 }],
    types: [
      {
        kind: "alias",
        name: "Same",
        shape: { kind: "named", type: "lib.Rows" },
      },
      {
        kind: "struct",
        name: "T",
        fields: [
          { name: "A", kind: "named", type: "lib.Rows" },
          { name: "B", ...rows, prefix: "uint8" },
        ],
      },
      {
        kind: "alias",
        name: "lib.Row",
        shape: {
          kind: "set",
          max: 2,
          prefix: "uint32",
          order: "value",
          key: { kind: "int128", static: true },
        },
      },
      { kind: "alias", name: "lib.Rows", shape: { ...rows, prefix: "uint32" } },
    ],
  });
});

Deno.test("the reference codec takes a width that no schema has", () => {
  const layout: Layout = {
    maxDepth: 1,
    types: [{ kind: "alias", name: "N", shape: { kind: "uint512" } }],
  };
  const catalog = new Catalog(layout);
  const ones = "ff".repeat(73);
  assertBytes(encode(catalog, "N", String(2n ** 512n - 1n)), `${ones}01`);
  assertRefused(() => decode(catalog, "N", bytes(`${ones}02`)), "ErrTooLarge");
  for (let seed = 0; seed < 20; seed++) {
    const json = sample(catalog, "N", seed);
    assertEquals(decode(catalog, "N", encode(catalog, "N", json)).json, json);
  }
});
