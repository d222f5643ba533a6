import { assertEquals, assertThrows } from "@std/assert";
import { Catalog, encode } from "@ranger/runtime/reference";
import { bytes } from "../../../checks/codecs/bytes.ts";
import { parse, SchemaError } from "../../../mod.ts";
import type { Choice, IntegerShape } from "../model.ts";
import { layoutOf } from "../projection.ts";
import { modelOf } from "../schema.ts";
import { integerPattern } from "./number_patterns.ts";

/** A choice in short: `@offset(bytes:next …)`, and `case+offset=byte…` at each end. */
function sketch(choice: Choice): string {
  if ("index" in choice) {
    return choice.index +
      (choice.expects ?? []).flatMap(([offset, hex]) =>
        Array.from(bytes(hex), (byte, at) => `+${offset + at}=${byte}`)
      ).join("");
  }
  const branches = choice.branches.map(({ ends, next }) => {
    const ranges = ends.flatMap((least, at) =>
      at % 2
        ? []
        : least === ends[at + 1]
        ? `${least}`
        : `${least}-${ends[at + 1]}`
    );
    return `${ranges}:${sketch(next)}`;
  });
  return `@${choice.offset}(${branches.join(" ")})`;
}

/** The choice among cases that hold each of `shapes`. */
function choiceAmong(shapes: string[], format = "borsh", more = ""): Choice {
  const cases = shapes.map((shape, index) => `{ C${index}: ${shape} }`);
  const [union] = modelOf(parse(`format: ${format}
max_length: 70000
types:
  U: { oneof: { input: none, cases: [${cases}] } }
  ${more}`)).types;
  return (union as { choice: Choice }).choice;
}

const magic = (hex: string) =>
  `{ value_type: bytes, require: { length: ${
    hex.length / 2
  }, equals: "${hex}" } }`;
const ruled = (type: string, rules: string) =>
  `{ value_type: ${type}, require: { ${rules} } }`;
const row = (...items: string[]) => `{ tuple: [${items}] }`;

// What tells the cases apart, the cases, their choice, and a format and other types.
const CHOICES: [string, string[], string, string?, string?][] = [
  ["the whole discriminator of a lone case", [magic("0102")], "0+0=1+1=2"],
  [
    "discriminators of different lengths",
    [magic("010203"), magic("02"), magic("0103")],
    "@0(1:@1(2:0+2=3 3:2) 2:1)",
  ],
  [
    "a discriminator far behind fixed sizes, but no later constant",
    ["0102", "0103"].map((hex) =>
      row(ruled("bytes", "length: 100000"), magic(hex), "uint8", magic("ff"))
    ),
    "@100001(2:0+100000=1 3:1+100000=1)",
  ],
  [
    "a count of at least one, against a marker of zero",
    [
      row("uint32", ruled("bytes", "min_length: 1")),
      row("uint32", magic("0001")),
    ],
    "@4(0:1+5=1 1-254:0)",
    "bitcoin",
  ],
  ["the sign of an integer", [
    ruled("int16", "max: -1"),
    ruled("int16", "min: 0"),
  ], "@1(0-127:1 128-255:0)"],
  [
    "the last byte of a wide bool",
    ["bool", ruled("uint8", "equals: 2")],
    "@3(0-1:0+0=0+1=0+2=0 2:1+0=0+1=0+2=0)",
    "xdr",
  ],
  [
    "the tags of an enum, an optional and a union",
    ["E", "{ value_type: string, optional: true }", "V"],
    "@0(0-1:1 2,4:0 7-8:2)",
    "borsh",
    "E: { enum: { values: [{ A: 2 }, { B: 4 }] } }\n  V: { oneof: { cases: [{ A: 7 }, { B: string }] } }",
  ],
  [
    "the cases of another union with no tag",
    ["V", magic("03")],
    "@0(1-2:0 3:1)",
    "borsh",
    `V: { oneof: { input: none, cases: [{ A: ${magic("01")} }, { B: ${
      magic("0209")
    } }] } }`,
  ],
  [
    "the start of a type that holds the union",
    ["P", magic("03")],
    "@0(1:0 3:1)",
    "borsh",
    `P: { fields: [{ name: A, value_type: Q }] }\n  Q: { fields: [{ name: A, value_type: ${
      magic("01")
    } }, { name: B, value_type: U }] }`,
  ],
  [
    "a different offset for each pair",
    [
      row(magic("00"), "uint8", magic("01")),
      row(magic("01"), magic("00"), "uint8"),
      row("uint8", magic("01"), magic("00")),
    ],
    "@0(0:@2(0:2+1=1 1:0) 1:@1(0:1 1:2+2=0) 2-255:2)",
  ],
];

for (const [what, shapes, expected, format, more] of CHOICES) {
  Deno.test(`a union with no tag goes by ${what}`, () => {
    assertEquals(sketch(choiceAmong(shapes, format, more)), expected);
  });
}

Deno.test("a thousand discriminators take two switches each", () => {
  const depthOf = (choice: Choice): number =>
    "index" in choice
      ? 0
      : 1 + Math.max(...choice.branches.map(({ next }) => depthOf(next)));
  const shapes = Array.from(
    { length: 1000 },
    (_, index) => magic(index.toString(16).padStart(16, "0")),
  );
  assertEquals(depthOf(choiceAmong(shapes)), 2);
});

Deno.test("cases whose switches would multiply are refused", () => {
  // Each pair differs at an offset of its own, where every other case has any byte.
  const numbers = [...Array(12).keys()];
  const pairs = numbers.flatMap((a) => numbers.slice(0, a).map((b) => [a, b]));
  const shapes = numbers.map((own) =>
    row(
      ...pairs.map((pair) =>
        pair.includes(own) ? magic(`0${pair.indexOf(own)}`) : "uint8"
      ),
    )
  );
  assertThrows(
    () => choiceAmong(shapes),
    SchemaError,
    "would take too many steps",
  );
});

Deno.test("an integer's pattern has just the bytes that its values have", () => {
  const ranges = [[0, 0], [-3, 2], [-70, -60], [120, 135], [250, 515], [
    -32768,
    -32700,
  ]];
  for (const format of ["ranger", "borsh", "xdr"]) {
    for (const [min, max] of ranges as [number, number][]) {
      for (const type of min < 0 ? ["int16"] : ["int16", "uint32"]) {
        const model = modelOf(
          parse(
            `format: ${format}\ntypes: { A: ${
              ruled(type, `min: ${min}, max: ${max}`)
            } }`,
          ),
        );
        const catalog = new Catalog(layoutOf(model));
        const all = Array.from(
          { length: max - min + 1 },
          (_, step) => encode(catalog, "A", min + step),
        );
        const { encoding } = (model.types[0] as { shape: IntegerShape }).shape;
        const { length, bytes } = integerPattern(
          encoding,
          BigInt(min),
          BigInt(max),
        );
        const place = `${format} ${type} ${min} ${max}`;
        assertEquals(
          length,
          Math.min(...all.map((each) => each.length)),
          place,
        );
        for (let offset = 0; offset < length; offset++) {
          assertEquals(
            new Set(bytes.get(offset) ?? Array(256).keys()),
            new Set(all.map((each) => each[offset])),
            place,
          );
        }
      }
    }
  }
});
