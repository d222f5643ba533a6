import { assertEquals, assertStringIncludes } from "@std/assert";
import { assertBytes, assertRefused } from "../../../checks/codecs/bytes.ts";
import { forwarding } from "../../../checks/random/disguises.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";

const { Counts, Marks } = await loadShort({
  Name: "=string<4",
  Counts: "Counts:{Name}uint8<4",
  Marks: "Marks:{}uint8<4",
});

/** A map that keeps its entries elsewhere, as a draft does. */
function mapListing(size: number, list: () => Iterable<unknown>) {
  return Object.defineProperties(new Map(), {
    size: { value: size },
    [Symbol.iterator]: { value: () => list()[Symbol.iterator]() },
    values: { value: () => [...list()].map((entry) => Object(entry)[1]) },
    keys: { value: () => [...list()].map((entry) => Object(entry)[0]) },
  });
}

Deno.test("a collection is read through its own methods", () => {
  for (
    const counts of [
      mapListing(1, () => [["a", 1]]),
      forwarding(new Map([["a", 1]])),
    ]
  ) {
    const value = new Counts({ counts });
    assertBytes(value.marshal(), "01 0161 01");
    assertEquals(
      [value.size(), value.toJSON(), value.clone().counts],
      [4, { Counts: [["a", 1]] }, new Map([["a", 1]])],
    );
  }
  const marks = forwarding(new Set([2, 1]));
  assertBytes(new Marks({ marks }).marshal(), "02 01 02");
});

Deno.test("a collection that contradicts itself is refused", () => {
  for (
    const counts of [
      mapListing(2, () => [["a", 1]]),
      mapListing(0, () => [["a", 1]]),
      mapListing(2, () => [["a", 1], ["a", 2]]),
      mapListing(1, () => [null]),
      mapListing(1, () => ["a1"]),
      new Proxy(new Map(), {}),
      Object.create(Map.prototype),
    ]
  ) {
    for (const method of ["marshal", "clone", "toJSON"]) {
      assertRefused(
        () => new Counts({ counts })[method](),
        "ErrBadValue",
        "Counts.Counts",
      );
    }
  }
});

Deno.test("what is no collection of the right kind is told how to become one", () => {
  const fixes = [
    [new Counts({ counts: { a: 1 } }), "new Map(Object.entries())"],
    [new Counts({ counts: new Set() }), "new Map()"],
    [new Counts({ counts: new WeakMap() }), "new Map()"],
    [new Marks({ marks: [1] }), "new Set()"],
    [new Marks({ marks: new Map() }), "new Set()"],
  ];
  for (const [value, fix] of fixes) {
    const { reason } = assertRefused(() => value.marshal(), "ErrBadValue");
    assertStringIncludes(reason, fix);
  }
});
