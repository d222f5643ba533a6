// Generated tests must fail for a class that was generated from a slightly
// different schema, and for one whose method was replaced by a plausible fault.

import { codecTests, Fuzzer } from "@ranger/runtime/testing";
import { assert, assertEquals, assertThrows } from "@std/assert";
import { bytes } from "../checks/codecs/bytes.ts";
import { type Generated, load } from "../checks/codecs/generate.ts";
import { parse } from "../mod.ts";
import { modelOf } from "./model/schema.ts";
import { namedLayout } from "./typescript/named_layout.ts";

const layoutFor = (schema: string) => namedLayout(modelOf(parse(schema)));

/** What each failing test checks, without its type's name. */
function failures(codec: Generated, schema: string, type = "T"): string[] {
  return codecTests(codec, layoutFor(schema), []).flatMap(({ name, run }) => {
    if (!name.startsWith(`${type}: `)) return [];
    try {
      run();
      return [];
    } catch {
      return [name.slice(type.length + 2)];
    }
  });
}

const READING = "bytes that break a rule are refused";
const WRITING = "values that break a rule are refused";
const RANDOM = "random values round-trip";
const RULE = [READING, WRITING];

const LIST = "structure_type: array, require: { max_length: 4 }";
const SET = "structure_type: set, require: { max_length: 4 }";

/** `«a|b»` is `a` in the layout and `b` in the code. */
const DRIFT: Record<
  string,
  [field: string, failing: string[], format?: string]
> = {
  "min lowered": ["value_type: int16, require: { min: «-5|-6» }", RULE],
  "max raised": ["value_type: uint256, require: { max: «99|100» }", RULE],
  "max lowered": ["value_type: uint32, require: { max: «70000|69999» }", RULE],
  "an item's max raised": [
    `${LIST}, value_type: uint8, typed_array: true, item_require: { max: «9|10» }`,
    RULE,
  ],
  "a key's min lowered": [
    `${SET}, value_type: uint8, item_require: { min: «3|2» }`,
    RULE,
  ],
  "an integer's equals dropped": [
    "value_type: uint8«, require: { equals: 0 }|»",
    RULE,
  ],
  "a bool's equals dropped": [
    "value_type: bool«, require: { equals: false }|»",
    RULE,
  ],
  "bytes' equals dropped": [
    'value_type: bytes, require: { length: 2«, equals: "0000"|» }',
    RULE,
  ],
  "min_length lowered": [
    "value_type: string, require: { min_length: «3|2», max_length: 9 }",
    RULE,
  ],
  "min_length lowered in an alias": [`${LIST}, value_type: «Two|One»`, RULE],
  "a wide integer widened": [
    "value_type: «uint128|uint256», static: false",
    RULE,
  ],
  "NaN let into Borsh": ["value_type: float32", RULE, "«borsh|bitcoin»"],
  "keys ordered by bytes": [`${SET}, value_type: int16, length_prefix: uint8`, [
    RANDOM,
  ], "«borsh|bitcoin»"],
  "a compact size read as a byte": [
    "value_type: bytes, length_prefix: «compact_size|uint8», require: { max_length: 9 }",
    [READING],
  ],
  "a varint tag read as a byte": ["value_type: Kind", [READING], "«bcs|borsh»"],
  "a typed array left plain": [
    `${LIST}, value_type: float32«, typed_array: true|»`,
    [RANDOM],
  ],
  "a set held as an array": [
    "structure_type: «set|array», value_type: uint8, require: { max_length: 1 }",
    [RANDOM],
  ],
  "a float in the other byte order": [
    "value_type: float64, byte_order: «big|little»",
    [RANDOM],
  ],
  "a four-byte bool that takes any number": [
    "tuple: [{ value_type: «bool|uint32» }]",
    [READING],
    "xdr",
  ],
  "a narrow integer that takes all its four bytes can say": [
    "value_type: «int16|int32»",
    RULE,
    "xdr",
  ],
  "padding that is read as data": [
    "value_type: bytes, require: { length: «3|4» }",
    [READING],
    "xdr",
  ],
  "a hidden field that is shown": [
    "value_type: uint8, hidden: «true|false», require: { equals: 1 }",
    [RANDOM],
  ],
  "another spelling of bytes": [
    "value_type: bytes, text: «utf8|hex», require: { max_length: 9 }",
    [RANDOM],
  ],
  "a rule dropped in a tuple's first item": [
    "tuple: [{ value_type: uint8«, require: { max: 9 }|» }, uint8]",
    RULE,
  ],
  "keys of any type in no order": [
    "structure_type: «set|array», tuple: [uint8, bool], require: { max_length: 4 }",
    [RANDOM, ...RULE],
  ],
  "a field that may be left out": [
    "value_type: uint8",
    [WRITING],
    "borsh\nrequire_fields: «true|false»",
  ],
};

for (
  const [how, [field, failing, format = "bitcoin"]] of Object.entries(DRIFT)
) {
  Deno.test(`generated tests catch ${how}`, async () => {
    const [right, wrong] = ["$1", "$2"].map((side) =>
      `
format: ${format}
types:
  T: { fields: [{ name: A, ${field} }] }
  Kind: { enum: { values: [Left, Right] } }
  One: { value_type: bytes, require: { min_length: 1, max_length: 4 } }
  Two: { value_type: bytes, require: { min_length: 2, max_length: 4 } }
`.replace(/«(.*?)\|(.*?)»/g, side)
    ) as [string, string];
    assertEquals(failures(await load(right), right), []);
    const found = failures(await load(wrong), right);
    assertEquals(failing.filter((name) => !found.includes(name)), []);
  });
}

const SCHEMA = `
format: borsh
types:
  T:
    fields:
      - { name: Data, value_type: bytes, require: { max_length: 4 } }
      - { name: Items, ${LIST}, value_type: Item }
      - { name: Tags, ${SET}, value_type: uint8 }
      - { name: Note, value_type: uint8, optional: true, require: { max: 9 } }
  Item: { fields: [{ name: N, value_type: uint8 }] }
  Choice: { interface: { cases: [{ Nothing: { fields: [] } }, { 5: Item }] } }
`;

type Untyped = Generated[string];

/** A faulty method, which is given its receiver and the right method. */
type Fault = (self: Untyped, right: Untyped, ...args: Untyped[]) => unknown;

const copyWith = (key: string): Fault => (self, clone) =>
  Object.assign(clone(), { [key]: self[key] });

const METHODS: Record<string, [method: string, Fault]> = {
  "a clone that is its source": ["T.prototype.clone", (self) => self],
  "a clone of nothing that is its source": [
    "Nothing.prototype.clone",
    (self) => self,
  ],
  "a shallow clone": [
    "T.prototype.clone",
    (self) => new self.constructor({ ...self }),
  ],
  "a clone that shares a set": ["T.prototype.clone", copyWith("tags")],
  "a clone that shares an array": ["T.prototype.clone", copyWith("items")],
  "a clone that shares items": [
    "T.prototype.clone",
    (self, clone) => Object.assign(clone(), { items: [...self.items] }),
  ],
  "a clone with a view of its source": [
    "T.prototype.clone",
    (self, clone) => Object.assign(clone(), { data: self.data.subarray() }),
  ],
  "an equals that skips a field": [
    "T.prototype.equals",
    (self, _, other) =>
      `${[self.data, ...self.tags]}` === `${[other.data, ...other.tags]}` &&
      other.constructor === self.constructor && self.note === other.note &&
      self.items.length === other.items.length,
  ],
  "an unmarshal that keeps an old optional": [
    "T.prototype.unmarshal",
    (self, unmarshal, data) => {
      const { note } = self;
      unmarshal(data).note ??= note;
      return self;
    },
  ],
  "an unmarshal that changes its receiver and fails": [
    "T.prototype.unmarshal",
    (self, unmarshal, data) => {
      self.unmarshalFrom(data);
      return unmarshal(data);
    },
  ],
  "an unmarshal that borrows its input": [
    "T.unmarshal",
    (_, unmarshal, data, options) =>
      unmarshal(data, { ...options, copy: false }),
  ],
  "a fromJSON that checks no rule": [
    "T.fromJSON",
    (_, fromJSON, json) =>
      json.Note > 9 ? fromJSON({ ...json, Note: 9 }) : fromJSON(json),
  ],
  "a fromObject that checks no rule": [
    "T.fromObject",
    (_, fromObject, object) => fromObject(object.note > 9 ? {} : object),
  ],
  "a fromObject that drops unknown keys": [
    "Item.fromObject",
    (_, fromObject, { n }) => fromObject({ n }),
  ],
  "a toObject that shares a set": [
    "T.toObject",
    (_, toObject, value) => ({ ...toObject(value), tags: value.tags }),
  ],
  "a toObject that keeps instances": [
    "T.toObject",
    (_, __, value) => ({ ...value.clone() }),
  ],
  "a union written with no tag": [
    "Choice.marshal",
    (_, __, value) => value.marshal(),
  ],
  "a union whose size lacks its tag": [
    "Choice.size",
    (_, __, value) => value.size(),
  ],
  "a union that is always lenient": [
    "Choice.unmarshal",
    (_, unmarshal, data) => unmarshal(data, { lenient: true }),
  ],
};

Deno.test("generated tests catch each faulty method", async () => {
  const generated = await load(SCHEMA);
  const wrapped = new Set<string>();
  for (const [how, [path, fault]] of Object.entries(METHODS)) {
    const codec: Generated = { ...generated, Choice: { ...generated.Choice } };
    const [type, ...steps] = path.split(".") as [string, ...string[]];
    const owner = steps.length > 1 ? codec[type].prototype : codec[type];
    const method = steps.at(-1)!;
    const right = owner[method];
    const replaceWith = (call: Fault) =>
      owner[method] = function (...args: unknown[]) {
        return call(this, right.bind(this), ...args);
      };
    // Being wrapped is no fault in itself.
    if (wrapped.size < wrapped.add(path).size) {
      replaceWith((_, right, ...args) => right(...args));
      assertEquals(failures(codec, SCHEMA, type), []);
    }
    replaceWith(fault);
    assert(failures(codec, SCHEMA, type).length > 0, `missed ${how}`);
    owner[method] = right;
  }
});

Deno.test("the fuzzer reads a union that no struct holds", async () => {
  const codec = await load(SCHEMA);
  const unmarshal = (data: Uint8Array) =>
    codec.Choice.unmarshal(data.with(0, data[0]! & 7));
  const input = bytes("00 0d01");
  assertEquals(new Fuzzer(codec, layoutFor(SCHEMA)).fuzz(input), 0);
  const faulty = { ...codec, Choice: { ...codec.Choice, unmarshal } };
  assertThrows(
    () => new Fuzzer(faulty, layoutFor(SCHEMA)).fuzz(input),
    Error,
    "marshal of what was accepted",
  );
});
