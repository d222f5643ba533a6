import { countStrings } from "@ranger/runtime/reference";
import { groupBy } from "../maps.ts";
import type { Field, NamedType, Range, SequenceShape, Shape } from "./model.ts";
import { product, sum, times } from "./figures.ts";
import type { TypeGraph } from "./graph.ts";
import { fillInTies } from "./ties.ts";

/** This many choices between two things give more values than any count can reach. */
const MOST_CHOICES = 64;

/** The lengths that valid values have, given their limits and keys. It fills in the ties. */
export class Lengths {
  /** How many values each type has. */
  readonly #counts: number[];

  constructor(wire: TypeGraph, types: readonly NamedType[]) {
    this.#counts = types.map(() => Infinity);
    for (const id of wire.groups.flat()) {
      const type = types[id]!;
      if (type.kind === "struct") {
        fillInTies(type.fields, (shape) => this.of(shape));
      }
      if (!wire.isRecursive(id)) this.#counts[id] = this.#countValues(type);
    }
  }

  /** `least` is over `most` if no length will do. */
  of(shape: SequenceShape): Range {
    const { min, max = Infinity } = shape.length;
    const keys = "key" in shape ? this.keyCount(shape.key) : Infinity;
    return { least: min, most: Math.min(Number(max), keys) };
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
      case "string":
      case "array":
      case "map":
      case "set": {
        const countOfLength = this.#counter(key);
        const { min, max = Infinity } = key.length;
        return countAll({ least: min, most: Number(max) }, countOfLength);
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
        return this.#countOfFields(type.fields.filter(({ onWire }) => onWire));
      case "alias":
        return this.keyCount(type.shape);
      case "external":
        return Infinity;
    }
  }

  /** Tied fields are counted together, length by length. */
  #countOfFields(fields: readonly Field[]): number {
    return product(
      [...groupBy(fields, ({ tie }) => tie)].map(([tie, group]) => {
        if (!tie) {
          return product(group.map(({ shape }) => this.keyCount(shape)));
        }
        const counters = group.map(({ shape }) =>
          this.#counter(shape as SequenceShape)
        );
        return countAll(
          tie.range,
          (length) => product(counters.map((count) => count(length))),
        );
      }),
    );
  }

  /** Returns how many values of each length there are. */
  #counter(shape: SequenceShape): (length: number) => number {
    if (shape.kind === "string") {
      return (length) => countStrings(length, length);
    }
    if (shape.kind === "bytes") {
      return (length) => shape.equals ? 1 : 256 ** length;
    }
    const items = "item" in shape ? this.keyCount(shape.item) : 1;
    if (shape.kind === "array") return (length) => items ** length;
    const keys = this.keyCount(shape.key);
    return (length) => times(subsets(keys, length), items ** length);
  }
}

/** Past the first lengths, each has one value, or none, or more than can be reached. */
function countAll(
  { least, most }: Range,
  countOfLength: (length: number) => number,
): number {
  const counts = Array.from(
    { length: Math.min(most - least + 1, MOST_CHOICES) },
    (_, step) => countOfLength(least + step),
  );
  // Lengths that no value has are another error, which is reported by itself.
  if (sum(counts) === 0) return Infinity;
  const uncounted = most - least + 1 - counts.length;
  return sum(counts) + times(uncounted, counts.at(-1)!);
}

/** How many ways there are to pick `size` of `count` things. */
function subsets(count: number, size: number): number {
  const fewer = Math.min(size, count - size);
  if (fewer <= 0) return fewer === 0 ? 1 : 0;
  if (fewer > MOST_CHOICES) return Infinity;
  return subsets(count, fewer - 1) * (count - fewer + 1) / fewer;
}
