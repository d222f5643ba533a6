import type {
  Field,
  IntegerEncoding,
  LengthPrefix,
  NamedType,
  Range,
  SequenceShape,
  Shape,
  TypeId,
  UnionCase,
} from "./model.ts";
import { greatest, smallest, sum, times } from "./figures.ts";
import type { FigureOf, TypeGraph } from "./graph.ts";
import type { Lengths } from "./lengths.ts";

import { integerRange } from "./rules.ts";

type End = keyof Range;

const LONGEST_PREFIXED = 2 ** 64;

/** How many bytes valid values take. */
export class Sizes {
  readonly #lengths: Lengths;
  readonly #ofType: Record<End, FigureOf>;

  constructor(wire: TypeGraph, lengths: Lengths) {
    this.#lengths = lengths;
    this.#ofType = {
      least: wire.least((type, of) => this.#type(type, "least", of)),
      most: wire.least((type, of) => this.#type(type, "most", of)),
    };
  }

  ofType(type: TypeId): Range {
    return this.#range((_, of) => of(type));
  }

  ofShape(shape: Shape): Range {
    return this.#range((end, of) => this.#shape(shape, end, of));
  }

  ofField(field: Field): Range {
    return this.#range((end, of) => this.#field(field, end, of));
  }

  #range(size: (end: End, of: FigureOf) => number): Range {
    const { least, most } = this.#ofType;
    return { least: size("least", least), most: size("most", most) };
  }

  #type(type: NamedType, end: End, of: FigureOf): number {
    const pick = end === "least" ? smallest : greatest;
    switch (type.kind) {
      case "struct":
        return sum(type.fields.map((field) => this.#field(field, end, of)));
      case "union": {
        // One with no cases was refused, and must not pass for taking no bytes.
        if (type.cases.length === 0) return 1;
        return pick(type.cases.map((each) =>
          tagSize(type.tag, each, end) +
          (each.shape ? this.#shape(each.shape, end, of) : 0)
        ));
      }
      case "enum":
        return pick(type.values.map(({ tag }) => integerSize(type.tag, tag))) ||
          1;
      case "external":
        return end === "least" ? 1 : Infinity;
      case "alias":
        return this.#shape(type.shape, end, of);
    }
  }

  #field(field: Field, end: End, of: FigureOf): number {
    if (!field.onWire) return 0;
    return this.#shape(field.shape, end, of, this.#lengths.tieOf(field)?.range);
  }

  #shape(shape: Shape, end: End, of: FigureOf, tied?: Range): number {
    const part = (inner: Shape): number => this.#shape(inner, end, of);
    const sequence = (whole: SequenceShape, itemSize: number): number => {
      const length = (tied ?? this.#lengths.of(whole))[end];
      const size = times(length, itemSize);
      return prefixSize(whole.length.prefix, length) +
        ("padTo" in whole ? padded(size, whole.padTo) : size);
    };
    switch (shape.kind) {
      case "integer": {
        const { encoding, equals } = shape;
        const [min, max] = [equals ?? shape.min, equals ?? shape.max];
        if (end === "most") {
          return Math.max(
            integerSize(encoding, min),
            integerSize(encoding, max),
          );
        }
        return integerSize(encoding, min > 0n ? min : max < 0n ? max : 0n);
      }
      case "bool":
        return shape.flag.width;
      case "float":
        return shape.bits / 8;
      case "bytes":
      case "string":
        return sequence(shape, 1);
      case "array":
        return sequence(shape, part(shape.item));
      case "map":
        return sequence(shape, part(shape.key) + part(shape.item));
      case "set":
        return sequence(shape, part(shape.key));
      case "optional":
        return shape.flag.width + (end === "least" ? 0 : part(shape.item));
      case "tuple":
        return sum(shape.items.map(part));
      case "named":
        return of(shape.type);
    }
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
  if (encoding.form === "fixed") return encoding.width;
  if (!encoding.signed) return varintSize(value);
  return varintSize(value < 0n ? -2n * value - 1n : 2n * value);
}

function varintSize(value: bigint): number {
  return Math.ceil(value.toString(2).length / 7);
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
      return varintSize(BigInt(Math.min(length, LONGEST_PREFIXED)));
    case "compact_size":
      if (length < 0xfd) return 1;
      return length <= 0xffff ? 3 : length <= 0xffffffff ? 5 : 9;
  }
}
