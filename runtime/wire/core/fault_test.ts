import { assertEquals, assertMatch } from "@std/assert";
import { assertRefused } from "../../../checks/codecs/bytes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";

const SCHEMA = {
  Inner: "",
  Other: "",
  Outer: "Data:bytes<2 List:[]uint32<2 Inner:Inner",
  Blob: "=bytes<4294967295",
  Blobs: "Blobs:[]Blob<4294967295",
};
const { Outer, Other, Blobs } = await loadShort(SCHEMA);

Deno.test("clone, toJSON, toObject and equals refuse a wrong type as marshal does", () => {
  for (
    const init of [
      { data: "12" },
      { data: [1, 300] },
      { data: new ArrayBuffer(2) },
      { list: Uint32Array.of(1) },
      { list: ["1"] },
      { inner: {} },
    ]
  ) {
    const value = new Outer(init);
    const { message } = assertRefused(() => value.marshal(), "ErrBadValue");
    for (
      const run of [
        () => value.clone(),
        () => value.toJSON(),
        () => Outer.toObject(value),
        () => value.equals(new Outer(init)),
        () => new Outer(init.list && { list: [1] }).equals(value),
      ]
    ) assertEquals(assertRefused(run, "ErrBadValue").message, message);
  }
});

Deno.test("a value that is only over a limit still clones and compares", () => {
  const value = new Outer({ data: new Uint8Array(3), list: [1, 2, 3] });
  assertRefused(() => value.marshal(), "ErrTooMany");
  assertEquals(value.clone(), value);
  assertEquals([value.equals(value.clone()), value.equals(new Outer())], [
    true,
    false,
  ]);
});

Deno.test("a wrong object is named, with a fix", async () => {
  const copy = await loadShort(SCHEMA);
  const reasons: [object, RegExp][] = [
    [{ data: new ArrayBuffer(1) }, /ArrayBuffer; wrap it in .*Uint8Array/],
    [{ data: Promise.resolve() }, /Promise; await it/],
    [{ data: new Uint16Array(1) }, /Uint16Array; convert it/],
    [{ list: new Uint32Array(1) }, /Uint32Array; convert it with Array.from/],
    [{ inner: new Other() }, /found an instance of Other; make one with new/],
    [{ inner: {} }, /a plain object; make one with new Inner/],
    [{ inner: new copy.Inner() }, /another copy, so import both from one/],
  ];
  for (const [init, reason] of reasons) {
    const error = assertRefused(() => new Outer(init).marshal(), "ErrBadValue");
    assertMatch(error.reason, reason);
  }
});

Deno.test("a valid value that is too large to allocate is ErrTooMany", () => {
  // 256 TiB, more than a process can address, from one array that is never read.
  const blobs = Array(2 ** 18).fill(new Uint8Array(2 ** 30));
  assertRefused(() => new Blobs({ blobs }).marshal(), "ErrTooMany", "Blobs");
});
