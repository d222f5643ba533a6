import { Buffer } from "node:buffer";
import type { ErrorCode } from "@ranger/runtime";
import { assertEquals } from "@std/assert";
import { deserialize, type Schema, serialize } from "borsh";
import { assertBytes, assertRefused, bytes } from "../../codecs/bytes.ts";
import {
  checkAgreement,
  type Peer,
  type PeerType,
  structOf,
} from "./agreement.ts";

const integers = [8, 16, 32, 64, 128].flatMap((bits) =>
  ["uint", "int"].map((sign) => [`${sign}${bits}`, {
    schema: `${sign[0]}${bits}`,
    value: bits > 32 ? BigInt : Number,
  }])
);

function compare(
  left: bigint | Uint8Array,
  right: bigint | Uint8Array,
): number {
  if (typeof left === "bigint") return left < (right as bigint) ? -1 : 1;
  return Buffer.compare(left, right as Uint8Array);
}

const enumOf = (cases: [string, Schema][]): Schema => ({
  enum: cases.map(([name, schema]) => ({ struct: { [name]: schema } })),
});
const arrayOf = (type: Schema, len: number | undefined): Schema => ({
  array: len ? { type, len } : { type },
});

const borsh: Peer<Schema> = {
  format: "borsh",
  scalars: {
    ...Object.fromEntries(integers) as Record<string, PeerType<Schema>>,
    bool: { schema: "bool", value: Boolean },
    string: { schema: "string", value: String },
    float32: { schema: "f32", value: Number },
    float64: { schema: "f64", value: Number },
  },
  bytes: (length) => ({
    schema: arrayOf("u8", length),
    value: (hex) => [...bytes(hex)],
  }),
  array: ({ schema, value }, length) => ({
    schema: arrayOf(schema, length),
    value: (items) => items.map((item: unknown) => value(item)),
  }),
  optional: ({ schema, value }) => ({
    schema: { option: schema },
    value: (json) => json === null ? null : value(json),
  }),
  // The library writes entries as they come, so it is given them in Rust's order.
  map: (key, rank, item) =>
    item
      ? {
        schema: { map: { key: key.schema, value: item.schema } },
        value: (entries: [never, unknown][]) =>
          new Map(
            entries.toSorted(([a], [b]) => compare(rank(a), rank(b)))
              .map(([name, json]) => [key.value(name), item.value(json)]),
          ),
      }
      : {
        schema: { set: key.schema },
        value: (keys: never[]) =>
          new Set(
            keys.toSorted((a, b) => compare(rank(a), rank(b))).map((name) =>
              key.value(name)
            ),
          ),
      },
  struct: (fields) => ({
    schema: {
      struct: Object.fromEntries(
        fields.map(([name, type]) => [name, type.schema]),
      ),
    },
    value: (json) =>
      Object.fromEntries(
        fields.map(([name, type]) => [name, type.value(json[name])]),
      ),
  }),
  // The library has no tuples, and a struct has the same bytes.
  tuple: (items) => borsh.struct(Object.entries(items)),
  union: (cases) => ({
    schema: enumOf(
      cases.map(([name, type]) => [name, type?.schema ?? { struct: {} }]),
    ),
    value: (json) => ({
      [json.case]: "value" in json
        ? new Map(cases).get(json.case)!.value(json.value)
        : {},
    }),
  }),
  enum: (names) => ({
    schema: enumOf(names.map((name) => [name, { struct: {} }])),
    value: (name) => ({ [name]: {} }),
  }),
  write: serialize,
  read: deserialize,
};

Deno.test("random schemas and values agree with borsh", async () => {
  for (let seed = 0; seed < 50; seed++) await checkAgreement(borsh, seed);
});

const TEXT = "value_type: string, require: { max_length: 9 }";
const SET =
  "structure_type: set, value_type: uint8, require: { max_length: 9 }";

const UNCHECKED: Record<
  string,
  [field: string, Schema, hex: string, ErrorCode]
> = {
  "trailing bytes": ["value_type: uint8", "u8", "01 00", "ErrLeftOverBytes"],
  "a bool of 2": ["value_type: bool", "bool", "02", "ErrNonCanonical"],
  "a NaN": ["value_type: float32", "f32", "0000c07f", "ErrBadValue"],
  "a negative NaN": [
    "value_type: float64",
    "f64",
    "010000000000f0ff",
    "ErrBadValue",
  ],
  "overlong UTF-8": [TEXT, "string", "02000000 c080", "ErrBadString"],
  "a surrogate in UTF-8": [TEXT, "string", "03000000 eda080", "ErrBadString"],
  "keys out of order": [
    SET,
    { set: "u8" },
    "02000000 02 01",
    "ErrNonCanonical",
  ],
  "a repeated key": [SET, { set: "u8" }, "02000000 01 01", "ErrNonCanonical"],
};

for (const [what, [field, schema, input, code]] of Object.entries(UNCHECKED)) {
  Deno.test(`Ranger refuses ${what}, which borsh reads`, async () => {
    deserialize(schema, bytes(input));
    const T = await structOf("borsh", field);
    assertRefused(() => T.unmarshal(bytes(input)), code);
  });
}

const MISWRITTEN: Record<
  string,
  [field: string, Schema, value: unknown, ErrorCode]
> = {
  "a byte of 256": ["value_type: uint8", "u8", 256, "ErrTooLarge"],
  "a negative uint128": ["value_type: uint128", "u128", -1n, "ErrTooLarge"],
  "a number beyond float32": [
    "value_type: float32",
    "f32",
    1e39,
    "ErrTooLarge",
  ],
  "a NaN": ["value_type: float64", "f64", NaN, "ErrBadValue"],
  "a lone surrogate": [TEXT, "string", "\ud800a", "ErrBadString"],
};

for (const [what, [field, schema, value, code]] of Object.entries(MISWRITTEN)) {
  Deno.test(`Ranger refuses ${what}, which borsh writes`, async () => {
    serialize(schema, value);
    const T = await structOf("borsh", field);
    assertRefused(() => new T({ value }).marshal(), code);
  });
}

Deno.test("Ranger sorts keys as Rust does, where borsh leaves them", async () => {
  const T = await structOf(
    "borsh",
    `${SET.replace("uint8", "string")}, item_require: { max_length: 4 }`,
  );
  // JavaScript's own order, by UTF-16 units.
  const value = new Set(["\uffff", "😀"].sort());
  assertEquals([...value], ["😀", "\uffff"]);
  assertBytes(
    serialize({ set: "string" }, value),
    "02000000 04000000f09f9880 03000000efbfbf",
  );
  assertBytes(
    new T({ value }).marshal(),
    "02000000 03000000efbfbf 04000000f09f9880",
  );
});
