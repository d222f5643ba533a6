import { components } from "@ranger/runtime/reference";
import type {
  Field,
  NamedType,
  NodeId,
  Range,
  SequenceShape,
  Shape,
  Tie,
} from "./model.ts";
import { greatest, product, smallest, sum, times } from "./figures.ts";
import type { TypeGraph } from "./graph.ts";
import { shapesOf } from "./parts.ts";

/** How many characters take one, two, three and four bytes of UTF-8. */
const CHARACTERS_BY_WIDTH = [0x80, 0x780, 0xf000, 0x100000];
/** Past this length there are more keys than any count can reach. */
const LONGEST_COUNTED = { string: 3, bytes: 8, array: 64 };

/** The lengths that valid values have, given their limits, keys and ties. */
export class Lengths {
  /** How many values each type has. */
  readonly #counts: number[];
  readonly #ties = new Map<NodeId, Tie>();

  constructor(wire: TypeGraph, types: readonly NamedType[]) {
    this.#counts = types.map(() => Infinity);
    for (const id of wire.groups.flat()) {
      if (!wire.isRecursive(id)) {
        this.#counts[id] = this.#countValues(types[id]!);
      }
    }
    for (const type of types) {
      if (type.kind === "struct") this.#tie(type.fields);
    }
  }

  /** `least` is over `most` if no length will do. */
  of(shape: SequenceShape): Range {
    const { min, max = Infinity } = shape.length;
    const keys = "key" in shape ? this.keyCount(shape.key) : Infinity;
    return { least: min, most: Math.min(Number(max), keys) };
  }

  tieOf({ id }: Field): Tie | undefined {
    return this.#ties.get(id);
  }

  /** How many different values a key has. For a recursive one, there is no end. */
  keyCount(key: Shape): number {
    const count = (part: Shape): number => this.keyCount(part);
    switch (key.kind) {
      case "integer":
        return key.equals === undefined ? Number(key.max - key.min + 1n) : 1;
      case "bool":
        return key.equals === undefined ? 2 : 1;
      case "float":
        return 2 ** key.bits;
      case "bytes":
        return key.equals === undefined
          ? countAll(key.length, LONGEST_COUNTED.bytes, (size) => 256 ** size)
          : 1;
      case "string":
        return countAll(key.length, LONGEST_COUNTED.string, countStrings);
      case "array": {
        const each = count(key.item);
        if (each === 1) {
          return Number(key.length.max ?? Infinity) - key.length.min + 1;
        }
        return countAll(
          key.length,
          LONGEST_COUNTED.array,
          (size) => each ** size,
        );
      }
      case "map":
      case "set": {
        const keys = count(key.key);
        const each = key.kind === "map" ? count(key.item) : 1;
        const max = Math.min(Number(key.length.max ?? Infinity), keys);
        return countAll(
          { min: key.length.min, max },
          LONGEST_COUNTED.array,
          (size) => times(subsets(keys, size), each ** size),
        );
      }
      case "optional":
        return 1 + count(key.item);
      case "tuple":
        return product(key.items.map(count));
      case "named":
        return this.#counts[key.type]!;
    }
  }

  /** A type that was refused for having no values counts as endless. */
  #countValues(type: NamedType): number {
    switch (type.kind) {
      case "enum":
        return type.values.length || Infinity;
      case "union":
        return sum(
          type.cases.map(({ shape, isOther }) =>
            (shape ? this.keyCount(shape) : 1) *
            (isOther ? 2 ** type.tag!.bits - type.cases.length + 1 : 1)
          ),
        ) || Infinity;
      case "struct":
      case "alias":
        return product(shapesOf(type).map((shape) => this.keyCount(shape)));
      case "external":
        return Infinity;
    }
  }

  #tie(fields: readonly Field[]): void {
    if (fields.every(({ matches }) => matches === undefined)) return;
    const positions = new Map(fields.map(({ id }, index) => [id, index]));
    const links = fields.map((): number[] => []);
    for (const [index, { matches }] of fields.entries()) {
      if (matches === undefined) continue;
      links[index]!.push(positions.get(matches)!);
      links[positions.get(matches)!]!.push(index);
    }
    for (const group of components(new Map(links.entries()))) {
      if (group.length === 1) continue;
      const tied = group.sort((a, b) => a - b).map((index) => fields[index]!);
      const ranges = tied.flatMap(({ shape }) =>
        "length" in shape ? this.of(shape) : []
      );
      const tie = {
        fields: tied.map(({ id }) => id),
        range: {
          least: greatest(ranges.map(({ least }) => least)),
          most: smallest(ranges.map(({ most }) => most)),
        },
      };
      for (const id of tie.fields) this.#ties.set(id, tie);
    }
  }
}

function countAll(
  { min, max }: { min: number; max: bigint | number | undefined },
  longestCounted: number,
  countOfLength: (length: number) => number,
): number {
  if (max === undefined || max > longestCounted) return Infinity;
  let count = 0;
  for (let length = min; length <= max; length++) {
    count += countOfLength(length);
  }
  return count;
}

/** How many ways there are to pick `size` of `count` things. */
function subsets(count: number, size: number): number {
  return size === 0 ? 1 : subsets(count, size - 1) * (count - size + 1) / size;
}

function countStrings(length: number): number {
  if (length === 0) return 1;
  return sum(
    CHARACTERS_BY_WIDTH.slice(0, length).map((characters, extraBytes) =>
      characters * countStrings(length - 1 - extraBytes)
    ),
  );
}
