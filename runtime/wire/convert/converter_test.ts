import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { external, loadShort } from "../../../checks/codecs/load_short.ts";

const { Ids, Id, Keys, Outer, Blobs, Names } = await loadShort({
  Id: external("Id"),
  Ids: "One:Id Maybe:Id? Many:[]Id<2",
  Word: "=string<2",
  Hash: "=bytes<1",
  Digit: "=uint8,max=9",
  Keys: "Words:{}Word<9 Hashes:{Hash}bool<9 Digits:{}Digit<9",
  Slot: "=uint8?",
  Inner: "Note:uint8? Slots:[]Slot<2",
  Outer: "+Inner:Inner",
  Blob: "=bytes<99999",
  Blobs: "Blobs:[]Blob<999",
  Names: "constructor:uint8 toString:Id __proto__:Empty",
  Empty: "",
});

Deno.test("fromJSON misses a key even if its external would take undefined", () => {
  const good = new Ids().toJSON();
  for (
    const [json, path] of [
      [{ Maybe: null, Many: [] }, "Ids.One"],
      [{ One: 0, Many: [] }, "Ids.Maybe"],
      [{ ...good, One: undefined }, "Ids.One"],
      [{ ...good, Many: new Array(1) }, "Ids.Many[0]"],
    ] as const
  ) {
    const error = assertRefused(() => Ids.fromJSON(json), "ErrBadValue", path);
    assertEquals(error.reason, "key is missing");
  }
});

Deno.test("a key that every object inherits is a key like any other", () => {
  const text = '{"constructor":1,"toString":2,"__proto__":{}}';
  assertEquals(JSON.stringify(Names.fromJSON(JSON.parse(text))), text);
  for (const key of ["constructor", "toString", "__proto__"]) {
    const json = JSON.parse(text);
    delete json[key];
    assertRefused(() => Names.fromJSON(json), "ErrBadValue", `Names.${key}`);
  }
});

Deno.test("toJSON refuses a present optional that would come back as absent", () => {
  for (const byte of [null, undefined, NaN]) {
    const id = Object.assign(new Id(), { byte });
    assertRefused(
      () => new Ids({ maybe: id }).toJSON(),
      "ErrBadValue",
      "Ids.Maybe",
    );
  }
  const id = Object.assign(new Id(), { byte: null });
  assertEquals(new Ids({ one: id }).toJSON().One, null);
});

Deno.test("no value operation checks the rules of a key", () => {
  const make = () =>
    new Keys({
      words: new Set(["long", "b", "aa", "a"]),
      hashes: new Map([["0102", true], ["ff", false]]),
      digits: new Set([10, 2]),
    });
  const value = make();
  assertRefused(() => value.marshal(), "ErrTooMany");
  assertEquals(value.toJSON(), {
    Words: ["a", "b", "aa", "long"],
    Hashes: [["ff", false], ["0102", true]],
    Digits: [2, 10],
  });
  assertEquals([value.clone(), Keys.toObject(value)], [make(), { ...make() }]);
  assertEquals(
    [value.equals(make()), value.equals(new Keys()), new Keys().equals(value)],
    [true, false, false],
  );
});

Deno.test("null is an absent optional everywhere", () => {
  const value = new Outer();
  value.note = null;
  value.slots.push(null);
  assertBytes(value.marshal(), "00 01 00");
  assertEquals(value.size(), 3);
  assertEquals(value.toJSON(), { Inner: { Note: null, Slots: [null] } });
  const plain = { note: undefined, slots: [undefined] };
  assertEquals([{ ...value.clone().inner }, Outer.toObject(value).inner], [
    plain,
    plain,
  ]);
  assert(value.equals(Outer.unmarshal(bytes("00 01 00"))));
  const cleared = Outer.fromObject({ inner: { note: 5 }, note: null });
  assertEquals(cleared.note, undefined);
});

Deno.test("the byte fields of a copy share buffers with nothing but each other", () => {
  const lengths = [0, 1, 511, 1, 2048, 2049, ...Array(200).fill(999)];
  const value = new Blobs({
    blobs: lengths.map((length, index) => new Uint8Array(length).fill(index)),
  });
  const json = value.toJSON();
  const copies = [0, 1].flatMap(() => [value.clone(), Blobs.fromJSON(json)]);
  const buffers = [value, ...copies].map(({ blobs }) =>
    new Set(blobs.map((blob: Uint8Array) => blob.buffer))
  );
  for (const copy of copies) assertEquals(copy, value);
  assertEquals(
    new Set(buffers.flatMap((each) => [...each])).size,
    buffers.reduce((sum, { size }) => sum + size, 0),
  );
  assert(buffers[1]!.size < 10 && buffers[2]!.size < 10);
});

Deno.test("decoding into a value that drops writes fails, and a setter's error passes", () => {
  const data = bytes("0107 00");
  const dropping = new Proxy(new Outer(), { set: () => true });
  assertRefused(() => dropping.unmarshal(data), "ErrBadValue", "Outer");
  assertRefused(() => dropping.unmarshalFrom(data), "ErrBadValue", "Outer");
  const guarded = Object.defineProperty(new Outer(), "inner", {
    set() {
      throw new TypeError("not now");
    },
  });
  assertThrows(() => guarded.unmarshal(data), TypeError, "not now");
});
