// Large schemas. These would not finish if the work grew much faster than they do.

import { assert, assertEquals } from "@std/assert";
import { changesBetween } from "../../checks/codecs/short_schema.ts";

function types(count: number, entry: (index: number) => [string, string]) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => entry(index)),
  );
}

Deno.test("compare: many look-alike types are all renamed", () => {
  const named = (prefix: string) =>
    types(1000, (index) => [`${prefix}${index}`, "N:uint8"]);
  const changes = changesBetween(named("Old"), named("New"));
  assertEquals(changes.length, 1000);
  assert(changes.every((change) => change.startsWith("safe")));
});

Deno.test("compare: a long chain of renamed types is broken at its end", () => {
  const chain = (prefix: string, last: string) =>
    types(
      2000,
      (
        index,
      ) => [
        `${prefix}${index}`,
        index < 1999 ? `In:${prefix}${index + 1}` : last,
      ],
    );
  assertEquals(
    changesBetween(chain("Old", "N:uint8"), chain("New", "N:bool"))
      .filter((change) => !change.startsWith("safe")),
    ["breaking Old1999.N: retyped from uint8 to bool"],
  );
});

Deno.test("compare: structs that multiply are not opened without end", () => {
  const tree = (name: string, fields: string[], levels: number) =>
    types(levels, (level) => [
      `${name}${level}`,
      fields.map((field) => `${field}:${level ? name + (level - 1) : "bool"}`)
        .join(" "),
    ]);
  const trees = {
    ...tree("Two", ["A", "B"], 26),
    ...tree("Three", ["A", "B", "C"], 17),
  };
  assertEquals(
    changesBetween({ T: "X:Two25", ...trees }, { T: "X:Three16", ...trees }),
    ["breaking T.X: retyped from Two25 to Three16"],
  );
});

Deno.test("compare: recursion that is out of step in the two schemas ends", () => {
  const shared = {
    X: "V:Xs?",
    Xs: "=[]X<2",
    Y: "V:[]MaybeY<2",
    MaybeY: "=Y?",
    max_depth: 9,
  };
  const changes = changesBetween({ T: "A:X", ...shared }, {
    T: "A:Y?",
    ...shared,
  });
  assert(changes.some((change) => change.includes("fields regrouped")));
});
