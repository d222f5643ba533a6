// How many bytes valid values take.

import { uvarintSize } from "@ranger/runtime";
import type {
  IntegerEncoding,
  IntegerShape,
  LengthPrefix,
  NamedType,
  Range,
  Shape,
  TypeId,
  UnionCase,
} from "./model.ts";
import { greatest, smallest, sum, times } from "./figures.ts";
import type { FigureOf, TypeGraph } from "./graph.ts";
import { partsOf, repeatsOf, shapesOf } from "./parts.ts";
import { integerBytes, integerRange } from "./rules.ts";

type End = keyof Range;

/** Returns a function that gives the size of any shape or type. */
export function sizesIn(wire: TypeGraph): (node: Shape | TypeId) => Range {
  const least = wire.least((type, of) => typeSize(type, "least", of));
  const most = wire.least((type, of) => typeSize(type, "most", of));
  return (node) =>
    typeof node === "number" ? { least: least(node), most: most(node) } : {
      least: shapeSize(node, "least", least),
      most: shapeSize(node, "most", most),
    };
}

function typeSize(type: NamedType, end: End, of: FigureOf): number {
  const pick = end === "least" ? smallest : greatest;
  switch (type.kind) {
    case "struct":
    case "alias":
      return sum(shapesOf(type).map((shape) => shapeSize(shape, end, of)));
    case "union":
      // One with no cases was refused, and must not pass for taking no bytes.
      if (type.cases.length === 0) return 1;
      return pick(type.cases.map((each) =>
        tagSize(type.tag, each, end) +
        (each.shape ? shapeSize(each.shape, end, of) : 0)
      ));
    case "enum":
      return pick(type.values.map(({ tag }) => integerSize(type.tag, tag))) ||
        1;
    case "external":
      return end === "least" ? 1 : Infinity;
  }
}

function shapeSize(shape: Shape, end: End, of: FigureOf): number {
  const count = repeatsOf(shape)[end];
  const parts = times(
    count,
    sum(partsOf(shape).map((part) => shapeSize(part, end, of))),
  );
  switch (shape.kind) {
    case "integer": {
      const { encoding, equals } = shape;
      const [min, max] = [equals ?? shape.min, equals ?? shape.max];
      return end === "most"
        ? Math.max(integerSize(encoding, min), integerSize(encoding, max))
        : integerSize(encoding, min > 0n ? min : max < 0n ? max : 0n);
    }
    case "float":
      return shape.bits / 8;
    case "bool":
    case "optional":
      return shape.flag.width + parts;
    case "bytes":
    case "string":
      return prefixSize(shape.length.prefix, count) +
        padded(count, shape.padTo);
    case "array":
    case "map":
    case "set":
      return prefixSize(shape.length.prefix, count) + parts;
    case "tuple":
      return parts;
    case "named":
      return of(shape.type);
  }
}

function tagSize(
  encoding: IntegerEncoding | undefined,
  { tag, isOther }: UnionCase,
  end: End,
): number {
  if (!encoding) return 0;
  const isWidest = isOther && end === "most";
  return integerSize(encoding, isWidest ? integerRange(encoding).max : tag);
}

/** A size, with the zeros that bring it to a multiple of `padTo`. */
export function padded(size: number, padTo: number): number {
  return Math.ceil(size / padTo) * padTo;
}

/** The size of one value of an integer encoding. */
export function integerSize(encoding: IntegerEncoding, value: bigint): number {
  return encoding.width || integerBytes(encoding, value).length;
}

/** An integer with no rules, which no schema spells out: a tag, or a byte of a string. */
export function integerShape(encoding: IntegerEncoding): IntegerShape {
  const { min, max } = integerRange(encoding);
  const size = {
    least: integerSize(encoding, 0n),
    most: integerSize(encoding, max),
  };
  const id = Number.MIN_SAFE_INTEGER;
  return {
    kind: "integer",
    id,
    alias: undefined,
    size,
    encoding,
    min,
    max,
    equals: undefined,
  };
}

/** The size of the prefix for one length. */
export function prefixSize(prefix: LengthPrefix, length: number): number {
  switch (prefix) {
    case "none":
      return 0;
    case "uint8":
      return 1;
    case "uint16":
      return 2;
    case "uint32":
      return 4;
    case "varint":
      return uvarintSize(length);
    case "compact_size":
      if (length < 0xfd) return 1;
      return length <= 0xffff ? 3 : length <= 0xffffffff ? 5 : 9;
  }
}
