import { uvarintSize } from "@ranger/runtime";
import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { load } from "../../../checks/codecs/generate.ts";
import { Chain } from "../../../testdata/generated/extras.ts";
import * as ledger from "../../../testdata/generated/ledger.ts";
import {
  Blobs,
  Lists,
  Statics,
  Varints,
} from "../../../testdata/generated/primitives.ts";
import {
  Choices,
  Note,
  Pairs,
  Pin,
  Point,
  Tree,
} from "../../../testdata/generated/shapes.ts";

const {
  Transaction,
  TransactionInput,
  TransactionWitness,
  TransferTransaction,
} = ledger;

Deno.test("uvarintSize at each edge", () => {
  assertEquals([uvarintSize(0), uvarintSize(0n), uvarintSize(2n ** 64n - 1n)], [
    1,
    1,
    10,
  ]);
  for (let size = 1; size < 10; size++) {
    const edge = 1n << BigInt(7 * size);
    assertEquals([uvarintSize(edge - 1n), uvarintSize(edge)], [size, size + 1]);
    if (size < 8) {
      assertEquals([uvarintSize(Number(edge) - 1), uvarintSize(Number(edge))], [
        size,
        size + 1,
      ]);
    }
  }
});

Deno.test("minimum and maximum sizes follow from the format", () => {
  const sizes = [Varints, Statics, Blobs, Pin, Tree, Choices].map((
    type,
  ) => [type.minimumSize, type.maximumSize]);
  assertEquals(sizes, [
    [4, 1 + 3 + 5 + 10],
    [15, 15],
    [34, 33 + 2 + 300],
    [4, 5 + 17],
    [2, Infinity],
    [1 + 2 + 5 + 8, 18 + 19 + 21 + 13],
  ]);
});

Deno.test("a union's default is its first case, with a constant and a method", () => {
  const { body } = new Transaction();
  assert(body instanceof TransferTransaction);
  assertEquals(
    [body.txType(), ledger.TxTypeTransfer, ledger.TxTypeEscrowOpen],
    [0, 0, 3],
  );
});

Deno.test("a recursive union's default is a case that ends", async () => {
  const { Pair } = await load(`types:
  Term: { interface: { input: uint8, cases: [{ 0: Pair }, { 1: Leaf }] } }
  Pair: { fields: [{ name: Both, structure_type: array, value_type: Term, require: { length: 2 } }] }
  Leaf: { fields: [] }`);
  assertBytes(new Pair().marshal(), "0101");
  assertEquals(Pair.minimumSize, 2);
});

Deno.test("an error has the path, the limit and what was found", () => {
  const inputs = [0, 0, 521].map((length) =>
    new TransactionInput({ scriptSig: new Uint8Array(length) })
  );
  const witnesses = inputs.map(() => new TransactionWitness());
  const value = new Transaction({
    body: new TransferTransaction({ inputs, witnesses }),
  });
  const writing = assertRefused(
    () => value.marshal(),
    "ErrTooMany",
    "Transaction.Body.Inputs[2].ScriptSig",
  );
  assertEquals([writing.message, writing.offset], [
    "Transaction.Body.Inputs[2].ScriptSig: found 521, over the limit of 520",
    undefined,
  ]);
  const reading = assertRefused(
    () => new Transaction().unmarshalFrom(bytes("ffff 01 01 01 05 15"), 2),
    "ErrTooMany",
    "Transaction.Body.Outputs[0].ScriptPubKey",
  );
  assertEquals(reading.offset, 6);
});

Deno.test("a varint is judged: cut short, beyond 64 bits, padded, too large", () => {
  const verdicts = {
    "ffffffffffffffffffff": "ErrShortRead",
    "8080808080808080808000": "ErrTooLarge",
    "ffffffffffffffffff02": "ErrTooLarge",
    "ffffff8000": "ErrNonCanonical",
    "808004": "ErrTooLarge",
  } as const;
  for (const [hex, code] of Object.entries(verdicts)) {
    assertRefused(() => Point.unmarshal(bytes(hex)), code, "Point.X");
  }
  assertRefused(() => Note.unmarshal(bytes("11")), "ErrTooMany");
});

Deno.test("marshalTo touches nothing when there is too little room", () => {
  const target = new Uint8Array(4).fill(9);
  assertRefused(
    () => new Note({ text: "abc" }).marshalTo(target, 1),
    "ErrShortWrite",
    "Note",
  );
  assertBytes(target, "09090909");
});

Deno.test("an invalid value has a size, and its own error in a buffer of that size", () => {
  for (
    const junk of [undefined, null, 5, "text", {}, [null], [Symbol()], {
      length: -1,
    }, new Array(2 ** 32 - 1)]
  ) {
    const value = Object.assign(new Pairs(), { notes: junk });
    assert(Number.isInteger(value.size()) && value.size() >= 0);
    const code = Array.isArray(junk) && junk.length > 4
      ? "ErrTooMany"
      : "ErrBadValue";
    assertRefused(() => value.marshal(), code);
    assertRefused(() => value.marshalTo(new Uint8Array(value.size())), code);
  }
});

Deno.test("a bad offset or buffer is ErrBadValue", () => {
  for (const offset of [-1, 0.5, NaN, 9, "1"] as number[]) {
    assertRefused(
      () => new Point().marshalTo(new Uint8Array(8), offset),
      "ErrBadValue",
    );
    assertRefused(
      () => new Point().unmarshalFrom(new Uint8Array(8), offset),
      "ErrBadValue",
    );
  }
  for (
    const data of [
      undefined,
      [0, 0, 0],
      new ArrayBuffer(3),
      new Int8Array(3),
    ] as never[]
  ) {
    assertRefused(() => Point.unmarshal(data), "ErrBadValue");
    assertRefused(() => new Point().marshalTo(data), "ErrBadValue");
  }
});

Deno.test("a struct must be an instance, and a union one of its cases", () => {
  assertRefused(
    () => new Pin({ point: { x: 1, y: 2 } as never }).marshal(),
    "ErrBadValue",
    "Pin.Point",
  );
  assertRefused(
    () => new Choices({ d: new Note() as never }).marshal(),
    "ErrBadInterface",
    "Choices.D",
  );
});

Deno.test("a failed unmarshal leaves the receiver as it was", () => {
  const point = new Point({ x: 1, y: 2 });
  assertRefused(() => point.unmarshal(bytes("0506")), "ErrShortRead");
  assertRefused(() => point.unmarshal(bytes("05060000")), "ErrLeftOverBytes");
  assertRefused(() => point.unmarshalFrom(bytes("0506")), "ErrShortRead");
  assertEquals([point.x, point.y], [1, 2]);
});

Deno.test("marshal: false fields survive unmarshal, in nested structs too", async () => {
  const { Outer } = await load(`types:
  Outer: { fields: [{ name: Inner, value_type: Inner, embedded: true }, { name: Tags, structure_type: map, key_type: string, value_type: bytes, marshal: false }] }
  Inner: { fields: [{ name: A, value_type: uint8 }, { name: Cache, value_type: string, marshal: false }] }`);
  const outer = new Outer({ tags: new Map([["k", bytes("01")]]) });
  outer.cache = "kept";
  outer.unmarshal(bytes("07"));
  assertEquals([outer.a, outer.cache, outer.tags.size, outer.toJSON()], [
    7,
    "kept",
    1,
    { Inner: { A: 7 } },
  ]);
  const copy = outer.clone();
  assertEquals([copy.cache, copy.tags], ["kept", outer.tags]);
  assert(
    copy.tags.get("k") !== outer.tags.get("k") &&
      outer.equals(Outer.unmarshal(bytes("07"))),
  );
});

Deno.test("clone shares a marshal: false field that leads back", () => {
  const parent = new Chain();
  parent.next = new Chain({ parent });
  assert(parent.clone().next!.parent === parent);
});

Deno.test("a marshal: false field adds nothing to the depth", async () => {
  const { Outer } = await load(`max_depth: 2
types:
  Inner: { fields: [{ name: Next, value_type: Inner, optional: true }] }
  Outer: { fields: [{ name: Next, value_type: Outer, optional: true }, { name: Cache, value_type: Inner, marshal: false }] }`);
  assertBytes(Outer.unmarshal(bytes("0100")).clone().marshal(), "0100");
});

Deno.test("embedded fields are promoted as in Go", async () => {
  const { Outer } = await load(`types:
  Deep: { fields: [{ name: Far, value_type: uint8 }, { name: Near, value_type: uint8 }] }
  Left: { fields: [{ name: Deep, value_type: Deep, embedded: true }, { name: Both, value_type: uint8 }, { name: Own, value_type: uint8 }] }
  Right: { fields: [{ name: Both, value_type: uint8 }, { name: Near, value_type: uint8 }] }
  Outer: { fields: [{ name: Left, value_type: Left, embedded: true }, { name: Right, value_type: Right, embedded: true }, { name: Own, value_type: uint8 }] }`);
  const outer = Outer.unmarshal(bytes("01020304 0506 07"));
  assertEquals([outer.far, outer.near, outer.own, "both" in outer], [
    1,
    6,
    7,
    false,
  ]);
  outer.far = 9;
  assertEquals(outer.left.deep.far, 9);
});

Deno.test("names that can't stand get an underscore, and the rest keep theirs", async () => {
  const codec = await load(`types:
  Error: { fields: [{ name: Size, value_type: uint8 }, { name: ID, value_type: uint8 }, { name: Id, value_type: uint8 }, { name: Kind, value_type: uint8 }] }
  class: { fields: [] }
  value: { fields: [] }
  U: { interface: { output: Kind, input: uint8, cases: [{ Error: Error }] } }`);
  assertEquals(Object.keys(codec), ["Error", "Error_", "U", "class_", "value"]);
  assertEquals(Object.keys(new codec.Error()), ["size_", "id", "id_", "kind_"]);
});

Deno.test("byte fields are views only with copy: false", () => {
  const data = new Uint8Array(1 << 16);
  new Blobs({ payload: bytes("0102") }).marshalTo(data, 100);
  const [borrowed, owned] = [new Blobs(), new Blobs()];
  borrowed.unmarshalFrom(data, 100, { copy: false });
  assertEquals(owned.unmarshalFrom(data, 100), 36);
  assert(borrowed.payload.buffer === data.buffer);
  const lenient = Blobs.unmarshal(data.subarray(100), { lenient: true });
  for (const { payload } of [owned, lenient]) {
    assert(payload.buffer.byteLength <= 9 * 36);
  }
});

Deno.test("clone is deep, and equals sees each difference", () => {
  const value = new Lists({
    octets: [1],
    longs: [2n],
    names: ["a"],
    chunks: [bytes("03")],
  });
  const edits = [
    (copy: Lists) => copy.octets.push(0),
    (copy: Lists) => copy.longs[0]!++,
    (copy: Lists) => copy.names[0] = "b",
    (copy: Lists) => copy.chunks[0]![0]!++,
  ];
  for (const edit of edits) {
    const copy = value.clone();
    assert(copy.equals(value));
    edit(copy);
    assert(!copy.equals(value) && !value.equals(copy));
  }
  assert(
    !value.equals(null) &&
      !new Choices({ a: new Point() }).equals(new Choices({ a: new Note() })),
  );
});

Deno.test("fromJSON refuses, with the path", () => {
  const good = { Tiny: 1, Short: 2, Word: 3, Long: "4" };
  const refuses = (
    change: object,
    code: Parameters<typeof assertRefused>[1],
    path: string,
  ) =>
    assertRefused(() => Varints.fromJSON({ ...good, ...change }), code, path);
  refuses({ Tiny: "1" }, "ErrBadValue", "Varints.Tiny");
  refuses({ Tiny: 256 }, "ErrTooLarge", "Varints.Tiny");
  refuses({ Word: undefined }, "ErrBadValue", "Varints.Word");
  for (const Long of [2 ** 53, "0x10", "", " 1", "01", 1.5]) {
    refuses({ Long }, "ErrBadValue", "Varints.Long");
  }
  refuses({ Long: "18446744073709551616" }, "ErrTooLarge", "Varints.Long");
  assertStringIncludes(
    refuses({ Extra: 1 }, "ErrBadValue", "Varints").message,
    '"Extra"',
  );
  assertStringIncludes(
    refuses(JSON.parse('{"__proto__": {}}'), "ErrBadValue", "Varints").message,
    '"__proto__"',
  );
  for (const json of [null, [], "text"]) {
    assertRefused(() => Varints.fromJSON(json), "ErrBadValue", "Varints");
  }
  for (const hex of ["0", "zz", 5]) {
    assertRefused(
      () => Lists.fromJSON({ ...new Lists().toJSON(), Chunks: ["", hex] }),
      "ErrBadValue",
      "Lists.Chunks[1]",
    );
  }
  assertRefused(
    () => Pairs.fromJSON({ Points: [{ X: 0, Y: 0 }], Notes: [] }),
    "ErrLengthMismatch",
    "Pairs.Points",
  );
  assertRefused(
    () =>
      Choices.fromJSON({
        ...new Choices().toJSON(),
        B: { case: "toString", value: {} },
      }),
    "ErrBadInterface",
    "Choices.B",
  );
  assertEquals(Varints.fromJSON({ ...good, Long: 5 }).long, 5n);
});

Deno.test("a field called __proto__ is just a key", async () => {
  const { T } = await load(
    "types: { T: { fields: [{ name: __proto__, value_type: uint8 }] } }",
  );
  assertEquals(
    JSON.stringify(T.fromJSON(JSON.parse('{"__proto__":7}'))),
    '{"__proto__":7}',
  );
  assertRefused(() => T.fromJSON({}), "ErrBadValue", "T.__proto__");
});
