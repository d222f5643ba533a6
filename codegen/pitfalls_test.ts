// Kinds of fault that comparable codecs have shipped.

import { Buffer } from "node:buffer";
import { runInNewContext } from "node:vm";
import { assert, assertEquals } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
  hex,
} from "../checks/codecs/bytes.ts";
import { generateCode, parse } from "../mod.ts";
import { importText, load } from "../checks/codecs/generate.ts";
import { repoPath } from "../checks/system/paths.ts";
import { deno, succeed } from "../checks/system/process.ts";
import { Bulk, Chain, Maps, Settings } from "../testdata/generated/extras.ts";
import {
  Blobs,
  Lists,
  Statics,
  Texts,
  Varints,
} from "../testdata/generated/primitives.ts";
import { Note, Pairs, Point, Tree } from "../testdata/generated/shapes.ts";

Deno.test("views: static integers at an odd offset", () => {
  const data = bytes("ffffff 01 0203 04050607 08090a0b0c0d0e0f ffff").subarray(
    3,
    18,
  );
  assertEquals(
    Statics.unmarshal(data),
    new Statics({
      tiny: 1,
      short: 0x0302,
      word: 0x07060504,
      long: 0x0f0e0d0c0b0a0908n,
    }),
  );
});

Deno.test("shared output: an earlier result is unchanged, and alone in its buffer", () => {
  const first = new Note({ text: "first" }).marshal();
  new Note({ text: "other" }).marshal();
  assertBytes(new Uint8Array(first.buffer), "05 6669727374");
});

Deno.test("aliased input: fields survive their Buffer", () => {
  const input = Buffer.from(new Blobs({ payload: bytes("0102") }).marshal());
  const [whole, first] = [Blobs.unmarshal(input), new Blobs()];
  first.unmarshalFrom(input);
  const copy = new Blobs({ payload: input.subarray(-2) }).clone();
  input.fill(0);
  assertEquals([whole.payload, first.payload, copy.payload], [
    bytes("0102"),
    bytes("0102"),
    bytes("0102"),
  ]);
});

/** Short and long, alone and after enough others to be read in bulk. */
function* placements(text: string) {
  for (const padding of [0, 40, 300, 5000]) {
    for (const before of [[], ["a", "b", "c", "d"]]) {
      yield [...before, text + "x".repeat(padding), "z"];
    }
  }
}

Deno.test("a byte-order mark and a real U+FFFD round-trip", () => {
  for (
    const texts of [
      ...placements("\ufeffa"),
      ...placements("\ufffd"),
      ...placements("é😀"),
    ]
  ) {
    assertEquals(Bulk.unmarshal(new Bulk({ texts }).marshal()).texts, texts);
  }
});

Deno.test("a lone surrogate is ErrBadString", () => {
  for (
    const texts of [...placements("\ud83d"), ...placements("\ude00\ud83d")]
  ) {
    assertRefused(
      () => new Bulk({ texts }).marshal(),
      "ErrBadString",
      `Bulk.Texts[${texts.length - 2}]`,
    );
  }
});

Deno.test("bad UTF-8 is ErrBadString, even when lenient", () => {
  for (
    const bad of [
      "c746",
      "c080",
      "eda080",
      "f4908080",
      "80",
      "e4b8",
      "f09f98",
      "ff",
    ]
  ) {
    const stand = "?".repeat(bad.length / 2);
    for (const texts of placements(stand)) {
      const data = Buffer.from(new Bulk({ texts }).marshal());
      data.set(bytes(bad), data.indexOf(stand));
      assertRefused(
        () => Bulk.unmarshal(data, { lenient: true }),
        "ErrBadString",
        `Bulk.Texts[${texts.length - 2}]`,
      );
    }
  }
});

Deno.test("a padded varint as a value, length or count", () => {
  assertRefused(
    () => Point.unmarshal(bytes("8000 0000")),
    "ErrNonCanonical",
    "Point.X",
  );
  assertRefused(
    () => Note.unmarshal(bytes("8000")),
    "ErrNonCanonical",
    "Note.Text",
  );
  assertRefused(
    () => Pairs.unmarshal(bytes("8000 00")),
    "ErrNonCanonical",
    "Pairs.Points",
  );
});

Deno.test("32- and 53-bit edges are exact", () => {
  const edges = [
    [2 ** 31, 2n ** 53n + 1n, "0000 8080808008 8180808080808010"],
    [2 ** 32 - 1, 2n ** 64n - 1n, "0000 ffffffff0f ffffffffffffffffff01"],
  ] as const;
  for (const [word, long, expected] of edges) {
    assertBytes(new Varints({ word, long }).marshal(), expected);
    assertEquals(
      Varints.unmarshal(bytes(expected)),
      new Varints({ word, long }),
    );
  }
});

Deno.test("numbers are checked", () => {
  for (const tiny of [256, -1, 2 ** 32]) {
    assertRefused(() => new Varints({ tiny }).marshal(), "ErrTooLarge");
  }
  for (const tiny of [1.5, NaN, "1", 1n, true, Symbol()] as never[]) {
    assertRefused(() => new Varints({ tiny }).marshal(), "ErrBadValue");
  }
  assertRefused(
    () => new Varints({ long: 1 as never }).marshal(),
    "ErrBadValue",
  );
});

Deno.test("allocation follows the input, not its counts, under a 256 MB heap", async () => {
  const script = `
    import { Bulk, Forest } from ${
    JSON.stringify(repoPath("testdata/generated/extras.ts"))
  };
    const twentyMillion = [0x80, 0xda, 0xc4, 0x09];
    const codeOf = (run) => { try { run(); } catch (error) { return error.code; } };
    const greedy = new Uint8Array(16 << 20).map((_, at) => twentyMillion[at % 4]);
    const wide = new Forest({ trees: Array.from({ length: 500_000 }, () => new Forest()) }).marshal();
    console.log(
      codeOf(() => Bulk.unmarshal(Uint8Array.from(twentyMillion))),
      codeOf(() => Bulk.unmarshal(Uint8Array.from([0, ...twentyMillion]))),
      codeOf(() => Forest.unmarshal(greedy)),
      Forest.unmarshal(wide).trees.length,
    );`;
  const { stdout } = await succeed(
    deno([
      "run",
      "-A",
      "--no-config",
      "--v8-flags=--max-old-space-size=256",
      "-",
    ], { input: script }),
  );
  assertEquals(stdout, "ErrShortRead ErrShortRead ErrTooDeep 500000\n");
});

Deno.test("depth: 256 levels pass, and more are ErrTooDeep", () => {
  const nested = (levels: number) => bytes(`${"01".repeat(levels - 1)}00`);
  assertEquals(hex(Chain.unmarshal(nested(256)).marshal()), hex(nested(256)));
  for (const levels of [257, 10_000]) {
    assertEquals(
      assertRefused(() => Chain.unmarshal(nested(levels)), "ErrTooDeep").offset,
      256,
    );
  }
  assertRefused(
    () => new Chain({ next: Chain.unmarshal(nested(256)) }).marshal(),
    "ErrTooDeep",
  );
});

Deno.test("depth: the highest max_depth fits the stack", async () => {
  const { Node } = await load(`max_depth: 1024
types:
  Node: { fields: [{ name: Next, structure_type: map, key_type: uint8, value_type: Link, optional: true, require: { max_length: 1 } }] }
  Link: { interface: { input: uint8, cases: [{ 0: Node }] } }`);
  const data = bytes(`${"01010000".repeat(1023)}00`);
  const value = Node.unmarshal(data);
  assert(Node.fromJSON(value.clone().toJSON()).equals(value));
  assertEquals(value.marshal(), data);
});

Deno.test("depth: a stack that ends before max_depth is ErrTooDeep too", async () => {
  const { Chain } = await importText(
    generateCode(
      parse(
        "types: { Chain: { fields: [{ name: Next, value_type: Chain, optional: true }] } }",
      ),
    ).replaceAll("256", "1e9"),
  );
  const ring = new Chain();
  ring.next = ring;
  const json = { Next: {} };
  json.Next = json;
  for (
    const run of [
      () => Chain.unmarshal(new Uint8Array(1e6).fill(1)),
      () => ring.marshal(),
      () => ring.clone(),
      () => Chain.fromJSON(json),
    ]
  ) {
    assertRefused(run, "ErrTooDeep", "Chain");
  }
});

Deno.test("depth: a cyclic value overflows no stack, however it branches", () => {
  const tree = new Tree();
  tree.children = [tree, tree, tree];
  assertEquals(typeof tree.size(), "number");
  for (
    const run of [
      () => tree.marshal(),
      () => tree.marshalTo(new Uint8Array(9)),
      () => tree.equals(tree),
      () => tree.clone(),
      () => tree.toJSON(),
    ]
  ) {
    assertRefused(run, "ErrTooDeep", `Tree${".Children[0]".repeat(256)}`);
  }
  const json = { Next: {} };
  json.Next = json;
  assertRefused(() => Chain.fromJSON(json), "ErrTooDeep");
});

Deno.test("long strings round-trip", () => {
  for (
    const text of [
      "a".repeat(300_000),
      "é".repeat(150_000),
      "a中".repeat(4 << 20),
    ]
  ) {
    const data = new Bulk({ texts: [text] }).marshal();
    assert(Buffer.from(data).includes(text));
    assert(Bulk.unmarshal(data).texts[0] === text);
  }
});

Deno.test("a string's prefix grows when its bytes outnumber its characters", () => {
  const target = new Uint8Array(133).fill(7);
  assertEquals(new Texts({ body: "é".repeat(64) }).marshalTo(target, 1), 131);
  assertBytes(target, `07 00 8001 ${"c3a9".repeat(64)} 07`);
});

Deno.test("a failure leaves no state", () => {
  assertRefused(() => Texts.unmarshal(bytes("0161 02c080")), "ErrBadString");
  assertRefused(
    () => new Texts({ label: "a", body: "\ud800" }).marshal(),
    "ErrBadString",
  );
  assertBytes(Texts.unmarshal(bytes("0162 0163")).marshal(), "0162 0163");
});

function withGetter<T extends object>(
  value: T,
  property: keyof T,
  get: () => unknown,
): T {
  return Object.defineProperty(value, property, { get });
}

Deno.test("re-entry: a getter marshals another message midway", () => {
  const value = withGetter(
    new Texts({ label: "ab" }),
    "body",
    () => hex(new Texts({ label: "zzzz" }).marshal()).slice(0, 2),
  );
  assertBytes(value.marshal(), "026162 023034");
});

Deno.test("re-entry: a getter changes its answer", () => {
  for (
    const [first, later] of [[1, 3], [3, 1], [1, 400_000], [
      400_000,
      1,
    ]] as const
  ) {
    for (const room of [undefined, 64]) {
      let calls = 0;
      const value = withGetter(
        new Bulk(),
        "data",
        () => new Uint8Array(calls++ ? later : first),
      );
      const target = new Uint8Array(room ?? 0);
      let written;
      try {
        written = room
          ? target.subarray(0, value.marshalTo(target))
          : value.marshal();
      } catch (error) {
        assertEquals((error as { code: string }).code, "ErrMarshalLength");
        continue;
      }
      const { length } = Bulk.unmarshal(written).data;
      assertEquals(length, calls === 1 ? first : later);
    }
  }
});

Deno.test("re-entry: a getter can't split a value from its presence byte or its tie", () => {
  let calls = 0;
  assertBytes(
    withGetter(new Settings(), "note", () => calls++ % 2 ? undefined : "a")
      .marshal(),
    "00 00 00 010161 00",
  );
  calls = 0;
  assertRefused(
    () =>
      withGetter(new Pairs(), "notes", () => calls++ % 2 ? [] : [new Note()])
        .marshal(),
    "ErrLengthMismatch",
  );
});

Deno.test("defaults share no arrays, bytes or maps", () => {
  assert(
    new Lists().octets !== new Lists().octets &&
      new Maps().counts !== new Maps().counts,
  );
  assert(new Blobs().digest.buffer !== new Blobs().digest.buffer);
});

Deno.test("values from another realm are accepted", () => {
  assertEquals(
    Point.unmarshal(runInNewContext("Uint8Array.of(1, 2, 0)")),
    new Point({ x: 1, y: 2 }),
  );
  assertBytes(
    new Lists({ chunks: runInNewContext("[Uint8Array.of(9)]") }).marshal(),
    "0000000000 010109 00",
  );
  assertBytes(
    new Maps({ switches: runInNewContext("new Map([[1, true]])") }).marshal(),
    "00 010101 00",
  );
});

Deno.test("marshal's result suits web APIs", async () => {
  const digest = await crypto.subtle.digest("SHA-256", new Note().marshal());
  assertEquals(hex(new Uint8Array(digest)).slice(0, 16), "6e340b9cffb37a98");
});

Deno.test("shapes that the Go original can't compile", async () => {
  const { T, A, B } = await load(`types:
  A: { fields: [] }
  B: { fields: [{ name: V, value_type: uint8 }] }
  U: { interface: { input: uint16, cases: [{ 1: A }, { 2: B }] } }
  T:
    fields:
      - { name: Fixed, structure_type: array, value_type: uint16, require: { length: 2 } }
      - { name: Statics, structure_type: array, value_type: uint16, static: true, require: { max_length: 2 } }
      - { name: Unions, structure_type: array, value_type: U, require: { max_length: 2 } }`);
  const value = new T({
    fixed: [1, 300],
    statics: [258],
    unions: [new B({ v: 7 }), new A()],
  });
  assertBytes(value.marshal(), "01ac02 01 0201 02 020007 0100");
  assertEquals(T.unmarshal(value.marshal()), value);
  assertRefused(
    () => new T({ fixed: [1] }).marshal(),
    "ErrLengthMismatch",
    "T.Fixed",
  );
  assertRefused(
    () => new Lists({ chunks: [new Uint8Array(7)] }).marshal(),
    "ErrTooMany",
    "Lists.Chunks[0]",
  );
});
