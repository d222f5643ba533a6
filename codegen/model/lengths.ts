import { components } from "@ranger/runtime/reference";
import type {
  Field,
  KeyShape,
  Length,
  NamedType,
  NodeId,
  Range,
  SequenceShape,
  Tie,
} from "./model.ts";
import { greatest, smallest, sum } from "./figures.ts";

/** How many characters take one, two, three and four bytes of UTF-8. */
const CHARACTERS_BY_WIDTH = [0x80, 0x780, 0xf000, 0x100000];
/** Past this length there are more keys than any count can reach. */
const LONGEST_COUNTED = { string: 3, bytes: 8 };

/** The lengths that valid values have, given their limits, keys and ties. */
export class Lengths {
  readonly #types: readonly NamedType[];
  readonly #ties = new Map<NodeId, Tie>();

  constructor(types: readonly NamedType[]) {
    this.#types = types;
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

  /** How many different keys there are. */
  keyCount(key: KeyShape): number {
    switch (key.kind) {
      case "integer":
        return key.equals === undefined ? Number(key.max - key.min + 1n) : 1;
      case "bytes":
        return key.equals === undefined
          ? countAll(key.length, LONGEST_COUNTED.bytes, (size) => 256 ** size)
          : 1;
      case "string":
        return countAll(key.length, LONGEST_COUNTED.string, countStrings);
      case "named": {
        const type = this.#types[key.type]!;
        return (type.kind === "enum" && type.values.length) || Infinity;
      }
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
  { min, max }: Length,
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

function countStrings(length: number): number {
  if (length === 0) return 1;
  return sum(
    CHARACTERS_BY_WIDTH.slice(0, length).map((characters, extraBytes) =>
      characters * countStrings(length - 1 - extraBytes)
    ),
  );
}
