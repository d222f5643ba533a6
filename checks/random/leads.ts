// What the cases of a union with no tag may start with.

import type { Draft } from "./schema.ts";
import type { Draw } from "./draw.ts";

/** Makes a part that differs for each `mark` from 0 to 3. */
type Family = (mark: number) => Draft;

const ruled = (value_type: string, require: Draft, more?: Draft): Draft => (
  { value_type, require, ...more }
);

const constant = (hex: string): Draft =>
  ruled("bytes", { length: hex.length / 2, equals: hex });

const FAMILIES: Family[] = [
  (mark) => ruled("uint8", { equals: 0x7e + mark }),
  (mark) => ruled("uint8", { min: 64 * mark, max: 64 * mark + 63 }),
  (mark) => ruled("int8", { min: 2 * mark - 4, max: 2 * mark - 3 }),
  (mark) => ruled("uint32", { equals: 127 + 128 * mark }),
  (mark) => ruled("int64", { equals: mark - 2 }),
  (mark) =>
    ruled("uint16", { min: 256 * mark, max: 256 * mark + 9 }, { static: true }),
  (mark) => constant(`aabbcc0${mark}`),
  (mark) => constant(`0${mark}`.padEnd(2 + 6 * mark, "e")),
  (mark) => ({
    tuple: [mark & 1, mark & 2].map((bit) =>
      ruled("bool", { equals: bit > 0 })
    ),
  }),
  // As a Bitcoin transaction starts with a zero, or with a count that is none.
  (mark) =>
    ruled("uint8", { min_length: 2 * mark, max_length: 2 * mark + 1 }, {
      structure_type: "array",
    }),
  (mark) => ruled("string", { min_length: 3 * mark, max_length: 3 * mark + 2 }),
];

const SHARED_STARTS: Draft[][] = [
  [],
  [],
  [{ value_type: "int32", static: true }],
  [constant("cafe"), { value_type: "bool" }],
];

/** The first parts of each of up to four cases, which tell them apart. */
export function distinctLeads(draw: Draw, count: number): Draft[][] {
  const shared = draw.pick(SHARED_STARTS);
  const family = draw.pick(FAMILIES);
  return draw.some([0, 1, 2, 3], count).map((
    mark,
  ) => [...shared, family(mark)]);
}

const NUMBERS = [0, 1, 2, 127, 128, 129, 253, 255, 256, 300, 16384, 65535];
const HEX_BYTES = ["00", "01", "02", "7f", "80", "fd", "ff"];

/** A part with few values, most of them near those of other such parts. */
export function narrowPart(draw: Draw, named: string[], depth = 0): Draft {
  const inner = (): Draft => narrowPart(draw, named, depth + 1);
  const makers = [
    () => narrowInteger(draw),
    () => narrowInteger(draw),
    () => narrowInteger(draw),
    () => constant(draw.some(HEX_BYTES, 1 + draw.below(3)).join("")),
    () => ruled("bool", { equals: draw.pick([undefined, true, false]) }),
    () => ({ value_type: draw.pick(named) }),
    () => ({ value_type: draw.pick(named) }),
    () => ({
      value_type: draw.pick(["bytes", "string"]),
      ...narrowLength(draw),
    }),
    () => ruled("bytes", { length: 1 + draw.below(2) }),
  ];
  const holders = [
    () => ({ tuple: [inner()], optional: true }),
    () => ({ tuple: Array.from({ length: draw.below(3) }, inner) }),
    () =>
      ruled("", { length: 2 }, {
        structure_type: "array",
        value_type: inner(),
      }),
    () => ({
      structure_type: "array",
      value_type: inner(),
      ...narrowLength(draw),
    }),
    () => ({
      structure_type: "set",
      value_type: inner(),
      key_order: "bytes",
      ...narrowLength(draw, [0, 1, 2]),
    }),
  ];
  const part = draw.pick(depth < 2 && draw.oneIn(4) ? holders : makers)();
  return draw.oneIn(5) ? { ...part, byte_order: "big" } : part;
}

function narrowInteger(draw: Draw): Draft {
  const [bits, sign] = [draw.pick([8, 8, 16, 32]), draw.pick([1, 1, -1])];
  const most = 2 ** (sign < 0 ? bits - 1 : bits) - 1;
  const min = draw.pick(NUMBERS.filter((number) => number <= most)) *
    draw.pick([1, sign]);
  const max = Math.min(most, min + draw.pick([0, 0, 1, 2, 130]));
  return ruled(
    `${sign < 0 ? "int" : "uint"}${bits}`,
    min === max ? { equals: min } : { min, max },
    { static: draw.oneIn(2) },
  );
}

function narrowLength(
  draw: Draw,
  least = [0, 0, 1, 1, 2, 127, 128, 253],
): Draft {
  const min_length = draw.pick(least);
  return {
    require: {
      min_length,
      max_length: Math.max(1, min_length + draw.below(3)),
    },
    length_prefix: draw.pick([
      undefined,
      "varint",
      "uint8",
      "uint16",
      "compact_size",
    ]),
  };
}
