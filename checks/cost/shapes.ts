// The shapes that cost most to decode, as the bytes of one item each.

import { oneof } from "../codecs/short_schema.ts";
import { varint } from "../codecs/varint.ts";
import type { WayName } from "./ways.ts";

/** The types that the items are made of, in short form, beside the externals. */
export const PARTS = {
  Byte: "V:uint8",
  Nothing: "",
  Heavy: "Cells:[]Byte=1000",
  Key: "=string<100000",
  Ring: "Data:bytes<100000000 Next:OuterRing?",
  Node: "Kids:[]Node<4096",
  Deep: "Kids:[]Deep1<4294967295",
  ...Object.fromEntries(
    Array.from({ length: 12 }, (_, level) => [
      `Deep${level + 1}`,
      `=[]Deep${level < 11 ? level + 2 : ""}<4294967295`,
    ]),
  ),
  Tagged: oneof("Nothing Data:bytes<99"),
  Term: oneof("End All:[]Term<4294967295"),
  Triple: "A:uint8 B:uint8 C:uint8",
  Bag: "Bags:{}Bag<4294967295 Items:[]uint8<4294967295",
  Grove: "Kids:[]Grove<4096 Next:OuterGrove?",
};

export interface Shape {
  title: string;
  /** The fields of one item, in short form. */
  fields: string;
  /** The bytes of one item, for an input of about `size` bytes. */
  item(size: number): number[];
  /** Decode through a subclass of the item's class. */
  isSubclassed?: boolean;
  /** For an exception: the way that shows it, if not the iterator. */
  way?: WayName;
  /** The input is refused. */
  fails?: boolean;
}

const letters = (count: number): number[] =>
  varint(count).concat(Array(count).fill(0x61));

/** A count, then as many entries as fill `size` bytes. */
function filled(size: number, entry: (index: number) => number[]): number[] {
  const count = Math.floor(size / entry(0).length);
  return varint(count).concat(
    Array.from({ length: count }, (_, index) => entry(index)).flat(),
  );
}

/** Three bytes that ascend with `index`, and are ASCII. */
const ascending = (
  index: number,
) => [index >> 14, index >> 7 & 127, index & 127];

/** A set of numbers as strings, which count from `first` and share their low 15 bits. */
const digits = (first: number) => (size: number) =>
  filled(size, (index) => {
    const text = new TextEncoder().encode(`${first + index * 2 ** 15}`);
    return [text.length, ...text];
  });

function shape(title: string, fields: string, item: Shape["item"]): Shape {
  return { title, fields, item };
}

export const SHAPES = {
  Small: shape("A struct of one byte", "V:uint8", () => [1]),
  Name: shape("A string of 13 letters", "V:string<99", () => letters(13)),
  Accent: shape('The string "é"', "V:string<99", () => [2, 0xc3, 0xa9]),
  Row: shape(
    "An external, then 13 letters",
    "Id:OuterByte Name:string<99",
    () => [1, ...letters(13)],
  ),
  Nested: shape(
    "63 nested externals, with bytes",
    "V:OuterRing",
    () => [...Array(62).fill([1, 7, 1]).flat(), ...letters(9000), 0],
  ),
  Bytes: shape("An empty byte field", "V:bytes<99", () => [0]),
  Mixed: shape(
    "An external, then an empty byte field",
    "Id:OuterByte V:bytes<99",
    () => [1, 0],
  ),
  List: shape("An empty array", "V:[]uint32<99", () => [0]),
  Typed: shape(
    "An empty typed array",
    "V:[]float64<99,typed_array=true",
    () => [0],
  ),
  Longs: shape(
    "One long typed array of varints",
    "V:[]uint64<100000000,typed_array=true",
    (size) => filled(size, () => [1]),
  ),
  Maps: shape("An empty map", "V:{uint8}uint8<99", () => [0]),
  Table: shape(
    "One large map with string keys",
    "V:{Key}uint8<100000000",
    (size) => filled(size, (index) => [3, ...ascending(index), 1]),
  ),
  Cases: shape(
    "A oneof that holds an empty byte field",
    "V:Tagged",
    () => [1, 0],
  ),
  Tuples: shape("A tuple of one byte", "V:(uint8)", () => [1]),
  Listed: shape(
    "One large map with struct keys",
    "V:{Triple}uint8<100000000",
    (size) => filled(size, (index) => [...ascending(index), 1]),
  ),
  Digits: shape(
    "A set of strings of 11 digits",
    "V:{}Key<100000000",
    digits(2 ** 34),
  ),
} satisfies Record<string, Shape>;

/** A shape whose input is `pattern` over and over, in which 4,096 is `80 20`. */
function claims(title: string, fields: string, pattern: number[]): Shape {
  const item = (size: number) =>
    Array(Math.floor(size / pattern.length)).fill(pattern).flat();
  return { title, fields, item, fails: true };
}

/** Inputs that claim items which they don't hold. */
export const CLAIMS = {
  Claims: claims("Nested false counts of 4,096", "V:Node", [0x80, 0x20]),
  Aliased: claims("False counts through 12 aliases", "V:Deep", [0x80, 0x20]),
  Few: claims("False counts of 16, through 12 aliases", "V:Deep", [16]),
  Terms: claims("False counts through a oneof", "V:Term", [1, 0x80, 0x20]),
  Foreign: claims(
    "False counts through externals",
    "V:Grove",
    [0x80, 0x20, 0x80, 0x20, 0, 1],
  ),
} satisfies Record<string, Shape>;

/** Shapes whose cost the size of the input does not bound. */
export const EXCEPTIONS = {
  Colliding: shape(
    "A set of `uint128` that share their low 64 bits",
    "V:{}uint128!<100000000",
    (size) =>
      filled(size, (index) => [...Array(13).fill(0), ...ascending(index)]),
  ),
  Indexes: shape(
    "A set of strings of 10 digits",
    "V:{}Key<100000000",
    digits(2 ** 30),
  ),
  LongKeys: shape(
    "A set of strings of 17,000 letters",
    "V:{}Key<100000000",
    (size) =>
      filled(
        size,
        (index) => [...letters(17_000).slice(0, -3), ...ascending(index)],
      ),
  ),
  Bags: {
    ...shape("Sets within keys, 400 deep, with `lenient`", "V:Bag", (size) => [
      ...Array(400).fill([2, 0, 0]).flat(),
      0,
      ...filled(size - 1600, () => [1]),
      ...Array(400).fill(0),
    ]),
    way: "lenient",
  },
  OffWire: shape(
    "One byte, and `uint32[1000]` off the wire",
    "V:uint8 -Cache:[]uint32=1000",
    () => [1],
  ),
  Empties: shape(
    "One byte, and 100 empty structs",
    "V:uint8 Empties:[]Nothing=100",
    () => [1],
  ),
  Light: shape("A union's light case, as its class", "V:Choice", () => [1]),
  Subclassed: {
    ...shape("The same, as a subclass", "V:Choice", () => [1]),
    isSubclassed: true,
  },
} satisfies Record<string, Shape>;

export const ALL_SHAPES: Record<string, Shape> = {
  ...SHAPES,
  ...CLAIMS,
  ...EXCEPTIONS,
};
