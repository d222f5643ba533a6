import { assert, assertEquals } from "@std/assert";
import { HAS_SHARED, sharedPath } from "../../checks/system/paths.ts";
import { parseText } from "../../checks/codecs/schema_text.ts";
import { parseFile } from "../../mod.ts";
import type { FloatShape, NamedType, Shape } from "./model.ts";
import { modelOf } from "./schema.ts";

/** Parses a schema, and gives a way to look its types up. */
function typesOf(text: string) {
  const { types } = modelOf(parseText(text));
  return <K extends NamedType["kind"]>(name: string, kind: K) => {
    const type = types.find((each) => each.name === name);
    assertEquals(type?.kind, kind);
    return type as Extract<NamedType, { kind: K }>;
  };
}

function shapeOf(alias: string, format = "ranger") {
  return typesOf(`format: ${format}\ntypes: { A: { ${alias} } }`)("A", "alias")
    .shape;
}

const bytes = (rules: string) => `value_type: bytes, require: { ${rules} }`;

// The format, an alias, and the least and most bytes that it takes.
const SIZES: [string, string, number, number][] = [
  ["ranger", "value_type: uint128", 1, 19],
  ["ranger", "value_type: int256", 1, 37],
  ["ranger", "value_type: uint256, static: true", 32, 32],
  ["ranger", "value_type: uint32, require: { min: 128, max: 16383 }", 2, 2],
  ["ranger", "value_type: int32, require: { min: -65, max: 63 }", 1, 2],
  ["ranger", "value_type: int32, require: { min: -8192, max: -65 }", 2, 2],
  ["ranger", "value_type: int64, require: { equals: 64 }", 2, 2],
  ["ranger", bytes("min_length: 128, max_length: 200"), 130, 202],
  ["ranger", `${bytes("max_length: 255")}, length_prefix: uint8`, 1, 256],
  [
    "ranger",
    `${bytes("max_length: 9")}, length_prefix: uint16, optional: true`,
    1,
    12,
  ],
  ["bcs", "value_type: uint64", 8, 8],
  ["bcs", "value_type: uint64, static: false", 1, 10],
  ["bcs", bytes("max_length: 128"), 1, 130],
  ["borsh", bytes("max_length: 1"), 4, 5],
  ["borsh", bytes("length: 3"), 3, 3],
  ["bitcoin", bytes("min_length: 252, max_length: 253"), 253, 256],
  ["bitcoin", bytes("min_length: 65535, max_length: 65536"), 65538, 65541],
  ["bitcoin", bytes("max_length: 4294967296"), 1, 4294967305],
  ["ranger", "tuple: []", 0, 0],
  [
    "ranger",
    "tuple: [bool, uint16, { value_type: int8, optional: true }]",
    3,
    6,
  ],
  ["xdr", "value_type: int8", 4, 4],
  ["xdr", "value_type: uint128", 16, 16],
  ["xdr", "value_type: bool, optional: true", 4, 8],
  ["xdr", bytes("length: 5"), 8, 8],
  ["xdr", bytes("min_length: 1, max_length: 9"), 8, 16],
  [
    "xdr",
    "structure_type: array, value_type: uint8, require: { length: 3 }",
    12,
    12,
  ],
  [
    "bcs",
    "structure_type: set, tuple: [bool, bool], require: { max_length: 99 }",
    1,
    9,
  ],
  [
    "ranger",
    "structure_type: set, value_type: uint8, require: { max_length: 999 }",
    1,
    258,
  ],
  [
    "borsh",
    "structure_type: set, value_type: uint16, item_require: { min: 1, max: 3 }, require: { min_length: 2, max_length: 9 }",
    8,
    10,
  ],
  [
    "ranger",
    "structure_type: set, value_type: bytes, item_require: { max_length: 1 }, require: { max_length: 999 }",
    1,
    2 + 257 * 2,
  ],
];

Deno.test("sizes follow the format, the prefix and the rules", () => {
  assertEquals(
    SIZES.map(([format, alias]) => {
      const { least, most } = shapeOf(alias, format).size;
      return [format, alias, least, most];
    }),
    SIZES,
  );
});

Deno.test("a format gives tags their encoding, unless `input` does", () => {
  const tags = ["bcs", "borsh", "bitcoin"].map((format) => {
    const type = typesOf(`format: ${format}
types:
  Implied: { enum: { values: [A, { B: 200 }] } }
  Stated: { enum: { input: uint32, values: [A] } }`);
    assertEquals(type("Stated", "enum").size, { least: 4, most: 4 });
    const { tag, size } = type("Implied", "enum");
    return [tag.form, tag.bits, size.least, size.most];
  });
  assertEquals(tags, [["varint", 32, 1, 2], ["fixed", 8, 1, 1], [
    "fixed",
    8,
    1,
    1,
  ]]);
});

Deno.test("numbers are exact, and hex is text", () => {
  const rule = (alias: string) => {
    const shape = shapeOf(alias);
    assert("equals" in shape);
    return shape.equals;
  };
  const integer = (text: string) =>
    rule(`value_type: int256, require: { equals: ${text} }`);
  assertEquals(
    [`${-(2n ** 255n)}`, `0b${"1".repeat(255)}`, "-0x10", "1e30", "1_5.0", "-0"]
      .map(integer),
    [-(2n ** 255n), 2n ** 255n - 1n, -16n, 10n ** 30n, 15n, 0n],
  );
  assertEquals(
    ['"0010"', "0010", "1e10", '"0xCAFE"'].map((text) =>
      rule(bytes(`length: 2, equals: ${text}`))
    ),
    ["0010", "0010", "1e10", "cafe"],
  );
});

Deno.test("a schema's own type wins over a wide integer, in its file alone", () => {
  const type = typesOf(`imports: [a.yaml]
types:
  uint128: { fields: [{ name: Half, value_type: uint64, static: true }] }
  Mine: { value_type: uint128 }
#file a.yaml
types:
  Theirs: { value_type: uint128 }`);
  assertEquals(
    ["Mine", "Theirs"].map((name) => type(name, "alias").shape.kind),
    ["named", "integer"],
  );
});

Deno.test("uses of an alias share its shape, unless one sets the prefix", () => {
  const type = typesOf(`types:
  Text: { value_type: string, require: { max_length: 9 } }
  Label: { value_type: Text }
  T:
    fields:
      - { name: A, value_type: Text }
      - { name: B, value_type: Label }
      - { name: C, value_type: Text, length_prefix: uint32 }
      - { name: D, value_type: Text, length_prefix: none, match: { length_of_field: C } }`);
  const text = type("Text", "alias");
  assertEquals(
    type("T", "struct").fields.map(({ shape, size }) => [
      shape.id === text.shape.id,
      shape.alias,
      size.least,
    ]),
    [[true, text.id, 1], [true, text.id, 1], [false, text.id, 4], [
      false,
      text.id,
      0,
    ]],
  );
});

Deno.test("a tie narrows the size of each of its fields", () => {
  const { fields, size } = typesOf(`types:
  T:
    fields:
      - { name: A, ${bytes("min_length: 2, max_length: 200")} }
      - { name: B, ${bytes("max_length: 5")}, match: { length_of_field: A } }
      - { name: C, ${
    bytes("max_length: 9")
  }, match: { length_of_field: B }, length_prefix: none }`)("T", "struct");
  assertEquals(size, { least: 8, most: 17 });
  assertEquals(fields[0]!.tie, {
    fields: fields.map(({ id }) => id),
    range: { least: 2, most: 5 },
  });
});

Deno.test("a bare alias of a struct serves as a case, and can be embedded", () => {
  const type = typesOf(`imports: [a.yaml]
types:
  Key: { value_type: a.P }
  U: { interface: { input: uint8, cases: [{ 3: Key }] } }
  T: { fields: [{ name: Key, value_type: Key, embedded: true }] }
#file a.yaml
types:
  P: { fields: [] }`);
  assertEquals(type("U", "union").cases[0]!.name, "P");
  assertEquals(type("T", "struct").fields[0]!.embedded, true);
});

Deno.test("an inline case is a struct that follows its union, with no constant", () => {
  const text = `types:
  U:
    interface:
      input: uint8
      cases:
        - More: { comment: goes on., fields: [{ name: Next, value_type: U }] }
        - Pay: { tag: 7, fields: }
        - KindLast: Last
  Last: { fields: [] }`;
  const { types } = modelOf(parseText(text));
  assertEquals(types.map(({ name, comment }) => `${name} ${comment}`.trim()), [
    "U",
    "More goes on.",
    "Pay",
    "Last",
  ]);
  const union = typesOf(text)("U", "union");
  assert(union.held === "interface");
  const { cases, defaultIndex, recursive } = union;
  assertEquals(cases.map(({ tag, constant }) => [tag, constant]), [
    [0n, undefined],
    [7n, undefined],
    [2n, "KindLast"],
  ]);
  assertEquals([cases[defaultIndex]!.name, recursive], ["Pay", true]);
});

Deno.test("an imported type keeps its own format and max_depth", () => {
  const type = typesOf(`format: bcs
max_depth: 1
imports: [a.yaml]
types:
  T: { fields: [{ name: A, value_type: a.Floats }, { name: B, value_type: a.Even }] }
#file a.yaml
format: borsh
max_depth: 2
types:
  Floats: { structure_type: map, key_type: int8, value_type: float32, require: { max_length: 2 } }
  Even: { fields: [{ name: Next, value_type: Odd }] }
  Odd: { fields: [{ name: Next, value_type: Even, optional: true }] }`);
  const { shape } = type("T", "struct").fields[0]!;
  assert(shape.kind === "map" && shape.item.kind === "float");
  assertEquals([shape.order, shape.length.prefix, shape.item.nan], [
    "value",
    "uint32",
    "refused",
  ]);
});

Deno.test("a field off the wire may lead back to its struct through an alias", () => {
  const { fields, recursive } = typesOf(`types:
  Maybe: { value_type: T, optional: true }
  T:
    fields:
      - { name: Peers, structure_type: array, value_type: Maybe, require: { length: 2 }, marshal: false }`)(
    "T",
    "struct",
  );
  assertEquals([fields[0]!.leadsBack, recursive], [true, false]);
});

Deno.test("a oneof's tags count as an enum's do, around the case that takes the rest", () => {
  const { cases, size } = typesOf(`format: bcs
types:
  U:
    oneof:
      cases: [A, { B: { tag: 7, value_type: uint16 } }, { Rest: { tag: other } }, C, { D: 1 }, { E: ~ }]`)(
    "U",
    "union",
  );
  assertEquals(
    cases.map((
      { name, tag, isOther, shape },
    ) => [name, tag, isOther, shape?.kind]),
    [
      ["A", 0n, false, undefined],
      ["B", 7n, false, "integer"],
      ["Rest", 3n, true, undefined],
      ["C", 8n, false, undefined],
      ["D", 1n, false, undefined],
      ["E", 2n, false, undefined],
    ],
  );
  assertEquals(size, { least: 1, most: 5 });
});

Deno.test("a case may hold a type that is spelled like a tag, or like nothing", () => {
  const { cases } = typesOf(`format: bcs
imports: [7z.yaml]
types:
  U: { oneof: { cases: [{ A: 7z.T }, { B: Null }] } }
  Null: { fields: [] }
#file 7z.yaml
types: { T: { fields: [] } }`)("U", "union");
  assertEquals(cases.map(({ shape }) => shape?.kind), ["named", "named"]);
});

Deno.test("a recursive oneof's default is the case that ends it soonest", () => {
  const { defaultIndex, recursive } = typesOf(`format: bcs
max_depth: 1
types:
  U: { oneof: { cases: [{ Pair: { tuple: [bool, U] } }, { Maybe: { value_type: U, optional: true } }, End] } }`)(
    "U",
    "union",
  );
  assertEquals([defaultIndex, recursive], [1, true]);
});

Deno.test("a file's max_length is lowered to each prefix, and stays in its file", () => {
  const { fields } = typesOf(`format: bcs
max_length: 5000000000
imports: [a.yaml]
types:
  Text: { value_type: string }
  T:
    fields:
      - { name: A, value_type: Text }
      - { name: B, value_type: Text, length_prefix: uint8 }
      - { name: C, value_type: string, length_prefix: uint32 }
      - { name: D, value_type: string, length_prefix: compact_size }
      - { name: E, value_type: string, require: { max_length: 3 } }
      - { name: F, value_type: string, marshal: false }
      - { name: G, value_type: a.Text }
#file a.yaml
max_length: 7
types: { Text: { value_type: string } }`)("T", "struct");
  assertEquals(
    fields.map(({ shape }) => "length" in shape && shape.length.max),
    [2n ** 31n - 1n, 255n, 2n ** 32n - 1n, 5000000000n, 3n, undefined, 7n],
  );
});

Deno.test("the nearest byte_order wins, and a named type keeps its own", () => {
  const type = typesOf(`format: borsh
byte_order: big
max_length: 9
types:
  Port: { value_type: uint16 }
  Kind: { enum: { input: uint16, values: [A] } }
  Row:
    byte_order: little
    tuple: [uint16, Port, { value_type: float32, byte_order: big }, string, { tuple: [float32] }]`);
  const orders = (shape: Shape): string[] =>
    shape.kind === "tuple" ? shape.items.flatMap(orders) : [
      shape.kind === "integer"
        ? shape.encoding.byteOrder
        : "length" in shape
        ? shape.length.byteOrder
        : (shape as FloatShape).byteOrder,
    ];
  assertEquals(orders(type("Row", "alias").shape), [
    "little",
    "big",
    "big",
    "little",
    "little",
  ]);
  assertEquals(type("Kind", "enum").tag.byteOrder, "big");
});

Deno.test("shared: the schemas of the real formats have no error or warning", {
  ignore: !HAS_SHARED,
}, async () => {
  for (const name of ["bcs", "bitcoin", "borsh", "cachecash"]) {
    const { warnings } = await parseFile(sharedPath(`formats/${name}.yaml`));
    assertEquals(warnings, []);
  }
});
