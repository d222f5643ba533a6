import type { TypeGraph } from "../graph.ts";
import type {
  IntegerEncoding,
  NamedType,
  SequenceShape,
  Shape,
  TypeId,
  UnionCase,
  UnionType,
} from "../model.ts";
import { partsOf, shapesOf } from "../parts.ts";
import { integerRange } from "../rules.ts";
import { padded } from "../sizes.ts";
import { integerPattern, prefixPattern } from "./number_patterns.ts";
import {
  anyBytes,
  bytesAmong,
  either,
  inRow,
  MOST_KNOWN_OFFSETS,
  type Pattern,
  repeated,
  UNKNOWN,
} from "./pattern.ts";

/** Each round looks one type further into a cycle. */
const MOST_ROUNDS = 16;

/** What the values of some unions' cases start with. */
export class Patterns {
  readonly #ofType = new Map<TypeId, Pattern>();

  constructor(
    unions: readonly UnionType[],
    types: readonly NamedType[],
    wire: TypeGraph,
  ) {
    const reached = new Set(unions.flatMap(({ id }) => wire.held(id)));
    for (const id of reached) {
      for (const held of wire.held(id)) reached.add(held);
    }
    for (const group of wire.groups) {
      if (!reached.has(group[0]!)) continue;
      // A round uses only the last one's results, so the types' order can't matter.
      const rounds = wire.isRecursive(group[0]!)
        ? Math.min(2 * group.length, MOST_ROUNDS)
        : 1;
      for (let round = 0; round < rounds; round++) {
        const found = group.map((id) => this.#type(types[id]!));
        for (const [index, id] of group.entries()) {
          this.#ofType.set(id, found[index]!);
        }
      }
    }
  }

  /** What a case holds, without its tag. */
  ofCase({ shape }: UnionCase): Pattern {
    return shape ? this.#shape(shape) : anyBytes(0);
  }

  #type(type: NamedType): Pattern {
    switch (type.kind) {
      case "struct":
      case "alias":
        return this.#row(shapesOf(type));
      case "union":
        return either(
          type.cases.map((each) =>
            inRow([tagPattern(type.tag, each), this.ofCase(each)])
          ),
        );
      case "enum":
        return either(
          type.values.map(({ tag }) => integerPattern(type.tag, tag, tag)),
        );
      case "external":
        return UNKNOWN;
    }
  }

  /** Works out no part that comes after one of unknown size. */
  #row(shapes: readonly Shape[]): Pattern {
    return inRow(this.#each(shapes));
  }

  *#each(shapes: readonly Shape[]): Iterable<Pattern> {
    for (const shape of shapes) yield this.#shape(shape);
  }

  #shape(shape: Shape): Pattern {
    switch (shape.kind) {
      case "integer": {
        const { encoding, equals, min, max } = shape;
        return integerPattern(encoding, equals ?? min, equals ?? max);
      }
      case "bool": {
        const { flag, equals } = shape;
        return integerPattern(flag, BigInt(equals ?? 0), BigInt(equals ?? 1));
      }
      case "float":
        return anyBytes(shape.bits / 8);
      case "bytes":
      case "string":
        return sequencePattern(
          shape,
          (length) =>
            shape.kind === "bytes" && shape.equals
              ? hexPattern(shape.equals)
              : anyBytes(length),
        );
      case "array":
      case "map":
      case "set":
        return sequencePattern(
          shape,
          (count) =>
            count === 0
              ? anyBytes(0)
              : repeated(this.#row(partsOf(shape)), count),
        );
      case "optional":
        return either([
          integerPattern(shape.flag, 0n, 0n),
          inRow([integerPattern(shape.flag, 1n, 1n), this.#shape(shape.item)]),
        ]);
      case "tuple":
        return this.#row(shape.items);
      case "named":
        return this.#ofType.get(shape.type) ?? UNKNOWN;
    }
  }
}

function tagPattern(
  encoding: IntegerEncoding | undefined,
  { tag, isOther }: UnionCase,
): Pattern {
  if (!encoding) return anyBytes(0);
  const { min, max } = isOther
    ? integerRange(encoding)
    : { min: tag, max: tag };
  return integerPattern(encoding, min, max);
}

function sequencePattern(
  shape: SequenceShape,
  contents: (length: number) => Pattern,
): Pattern {
  const { range } = shape.length;
  const { least, most } = range;
  // A length that no value can have is an error, which is reported already.
  if (least > most) return UNKNOWN;
  const zeros = "padTo" in shape ? padded(least, shape.padTo) - least : 0;
  return inRow([
    prefixPattern(shape.length, range),
    contents(least),
    least === most ? repeated(bytesAmong([[0]]), zeros) : UNKNOWN,
  ]);
}

function hexPattern(hex: string): Pattern {
  const known = hex.slice(0, 2 * MOST_KNOWN_OFFSETS).match(/../g)!;
  return inRow([
    bytesAmong(known.map((digits) => [parseInt(digits, 16)])),
    anyBytes(hex.length / 2 - known.length),
  ]);
}
