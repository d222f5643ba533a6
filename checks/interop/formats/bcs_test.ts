import { bcs, type BcsType } from "@mysten/bcs";
import type { ErrorCode } from "@ranger/runtime";
import { assertEquals, assertThrows } from "@std/assert";
import { parse, SchemaError } from "../../../mod.ts";
import { assertRefused, bytes, hex } from "../../codecs/bytes.ts";
import {
  checkAgreement,
  type Peer,
  type PeerType,
  structOf,
} from "./agreement.ts";

// deno-lint-ignore no-explicit-any
type Schema = BcsType<any>;

const asIs = (schema: Schema): PeerType<Schema> => ({
  schema,
  value: (json) => json,
});
const schemasOf = (parts: [string, PeerType<Schema>][]) =>
  Object.fromEntries(parts.map(([name, { schema }]) => [name, schema]));
const UNIT = bcs.struct("Unit", {});

const mysten: Peer<Schema> = {
  format: "bcs",
  // The library has no signed integers, as Move had none.
  scalars: {
    bool: asIs(bcs.bool()),
    string: asIs(bcs.string()),
    uint8: asIs(bcs.u8()),
    uint16: asIs(bcs.u16()),
    uint32: asIs(bcs.u32()),
    uint64: asIs(bcs.u64()),
    uint128: asIs(bcs.u128()),
    uint256: asIs(bcs.u256()),
  },
  bytes: (length) => ({
    schema: length ? bcs.bytes(length) : bcs.byteVector(),
    value: bytes,
  }),
  array: ({ schema, value }, length) => ({
    schema: length ? bcs.fixedArray(length, schema) : bcs.vector(schema),
    value: (items) => items.map((item: unknown) => value(item)),
  }),
  optional: ({ schema, value }) => ({
    schema: bcs.option(schema),
    value: (json) => json === null ? null : value(json),
  }),
  // The library sorts the entries itself. A set is a map to nothing.
  map: (key, _, item) => ({
    schema: bcs.map(key.schema, item?.schema ?? UNIT),
    value: (entries: unknown[][]) =>
      new Map(
        entries.map((entry) =>
          item
            ? [key.value(entry[0]), item.value(entry[1])]
            : [key.value(entry), {}]
        ),
      ),
  }),
  struct: (fields) => ({
    schema: bcs.struct("Struct", schemasOf(fields)),
    value: (json) =>
      Object.fromEntries(
        fields.map(([name, { value }]) => [name, value(json[name])]),
      ),
  }),
  tuple: (items) => ({
    schema: bcs.tuple(items.map(({ schema }) => schema)),
    value: (json) => items.map(({ value }, index) => value(json[index])),
  }),
  union: (cases) => ({
    schema: bcs.enum(
      "Union",
      Object.fromEntries(
        cases.map(([name, type]) => [name, type?.schema ?? null]),
      ),
    ),
    value: (json) => ({
      [json.case]: "value" in json
        ? new Map(cases).get(json.case)!.value(json.value)
        : true,
      $kind: json.case,
    }),
  }),
  enum: (names) => ({
    schema: bcs.enum(
      "Enum",
      Object.fromEntries(names.map((name) => [name, null])),
    ),
    value: (name) => ({ [name]: true, $kind: name }),
  }),
  write: (schema, value) => schema.serialize(value).toBytes(),
  read: (schema, data) => schema.parse(data),
};

Deno.test("random schemas and values agree with @mysten/bcs", async () => {
  for (let seed = 0; seed < 50; seed++) await checkAgreement(mysten, seed);
});

const TEXT = "value_type: string, require: { max_length: 9 }";
const MAP =
  "structure_type: map, key_type: uint8, value_type: uint8, require: { max_length: 9 }";
const BYTE_MAP = bcs.map(bcs.u8(), bcs.u8());

const UNCHECKED: Record<
  string,
  [field: string, Schema, hex: string, ErrorCode]
> = {
  "trailing bytes": [
    "value_type: uint8",
    bcs.u8(),
    "01 00",
    "ErrLeftOverBytes",
  ],
  "keys out of order": [MAP, BYTE_MAP, "02 0200 0100", "ErrNonCanonical"],
  "a repeated key": [MAP, BYTE_MAP, "02 0100 0101", "ErrNonCanonical"],
};

for (const [what, [field, schema, input, code]] of Object.entries(UNCHECKED)) {
  Deno.test(`BCS forbids ${what}, which @mysten/bcs reads and Ranger refuses`, async () => {
    schema.parse(bytes(input));
    const T = await structOf("bcs", field);
    assertRefused(() => T.unmarshal(bytes(input)), code);
  });
}

Deno.test("Ranger refuses a lone surrogate, which @mysten/bcs replaces", async () => {
  const T = await structOf("bcs", TEXT);
  assertEquals(hex(mysten.write(bcs.string(), "\ud800")), "03efbfbd");
  assertRefused(() => new T({ value: "\ud800" }).marshal(), "ErrBadString");
});

Deno.test("tags and lengths keep to BCS's limits", async () => {
  const Tagged = await structOf(
    "bcs",
    "value_type: E",
    "E: { enum: { values: [A, { Z: 0xffffffff }] } }",
  );
  assertEquals(Tagged.unmarshal(bytes("ffffffff0f")).toJSON(), { Value: "Z" });
  assertRefused(() => Tagged.unmarshal(bytes("8080808010")), "ErrTooLarge");
  assertRefused(() => Tagged.unmarshal(bytes("8000")), "ErrNonCanonical");
  const limit = (max: number) =>
    `value_type: bytes, require: { max_length: ${max} }`;
  const Long = await structOf("bcs", limit(2 ** 31 - 1));
  assertRefused(() => Long.unmarshal(bytes("8080808008")), "ErrTooMany");
  assertRefused(() => Long.unmarshal(bytes("8000")), "ErrNonCanonical");
  for (const alias of [limit(2 ** 31), "value_type: float32"]) {
    assertThrows(
      () => parse(`{ format: bcs, types: { T: { ${alias} } } }`),
      SchemaError,
      "bcs",
    );
  }
});
