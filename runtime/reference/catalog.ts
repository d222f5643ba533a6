import { countStrings } from "../wire/nth_string.ts";
import { components } from "./components.ts";
import {
  type Field,
  type IntegerKind,
  integerRange,
  type Layout,
  type NamedType,
  namesUsedBy,
  type Shape,
} from "./layout.ts";

/** The lengths that a sized value may have. */
export interface LengthRange {
  /** The shortest. */
  least: number;
  /** The longest. Under `least` when the limits contradict each other. */
  most: number;
}

/** What follows from a layout: recursion, tied lengths and default values. */
export class Catalog {
  /** How deep recursive structs may nest. */
  readonly maxDepth: number;
  /** Types that reach each other, each group after the groups that it uses. */
  readonly groups: NamedType[][];
  readonly #types: Map<string, NamedType>;
  readonly #groupOf = new Map<string, NamedType[]>();
  readonly #recursive = new Set<string>();
  readonly #users = new Map<string, NamedType[]>();
  readonly #ties = new Map<Shape, LengthRange & { fields: Shape[] }>();
  readonly #defaultCases = new Map<string, string>();
  readonly #depths: Map<string, number>;
  readonly #weights: Map<string, number>;

  /** Every type that `layout` uses must be in it. */
  constructor(layout: Layout) {
    this.maxDepth = layout.maxDepth;
    this.#types = new Map(layout.types.map((type) => [type.name, type]));
    const edges = new Map(
      layout.types.map((type) => [type.name, namesUsedBy(type)]),
    );
    this.groups = components(edges).map((names) =>
      names.map((name) => this.type(name))
    );
    for (const group of this.groups) {
      for (const { name } of group) {
        this.#groupOf.set(name, group);
        this.#users.set(name, []);
      }
    }
    for (const type of layout.types) {
      for (const name of new Set(edges.get(type.name))) {
        if (!this.inOneCycle(name, type.name)) continue;
        this.#recursive.add(name);
        this.#users.get(name)!.push(type);
      }
      if (type.kind === "struct") this.#tieLengths(type.fields);
    }
    this.#depths = this.smallest((type, of) => this.#depth(type, of));
    this.#weights = this.smallest((type, of) => this.#weight(type, of));
  }

  /** The type called `name`. */
  type(name: string): NamedType {
    return this.#types.get(name)!;
  }

  /** Whether a value of the type can hold another. */
  isRecursive(name: string): boolean {
    return this.#recursive.has(name);
  }

  /** Whether two types are the same, or each can hold the other. */
  inOneCycle(name: string, other: string): boolean {
    return this.#groupOf.get(name) === this.#groupOf.get(other);
  }

  /** The lengths left by a shape's limits and those of the fields tied to it. */
  lengths(shape: Shape): LengthRange {
    const tied = this.#ties.get(shape);
    if (tied) return tied;
    if ("length" in shape && shape.length !== undefined) {
      return { least: shape.length, most: shape.length };
    }
    const max = Number(("max" in shape && shape.max) || Infinity);
    const keys = shape.kind === "map" ? this.#keyCount(shape.key) : Infinity;
    return { least: 0, most: Math.min(max, keys) };
  }

  /** The fields that must all have this one's length, itself included. */
  tiedTo(field: Shape): Shape[] | undefined {
    return this.#ties.get(field)?.fields;
  }

  /** The levels of recursive structs in the default value, or Infinity. */
  defaultDepth(name: string): number {
    return this.#depths.get(name)!;
  }

  /** About how many values and bytes the default value holds. */
  weight(name: string): number {
    return this.#weights.get(name)!;
  }

  /** A union's first case, or the first that ends its recursion soonest. */
  defaultCase(union: string): string {
    let found = this.#defaultCases.get(union);
    if (found === undefined) {
      found = namesUsedBy(this.type(union)).find((name) =>
        this.defaultDepth(name) === this.defaultDepth(union)
      )!;
      this.#defaultCases.set(union, found);
    }
    return found;
  }

  /**
   * The least figure for each type, where `figure` works one out from those of
   * the types that it holds. A type with no finite value gets Infinity.
   */
  smallest(
    figure: (type: NamedType, of: (name: string) => number) => number,
  ): Map<string, number> {
    const figures = new Map<string, number>();
    const of = (name: string): number => figures.get(name) ?? Infinity;
    for (const group of this.groups) {
      // A Set visits what is added while it is walked: a queue without repeats.
      const pending = new Set(group);
      for (const type of pending) {
        pending.delete(type);
        const found = figure(type, of);
        if (found < of(type.name)) {
          for (const user of this.#users.get(type.name)!) pending.add(user);
        }
        figures.set(type.name, Math.min(found, of(type.name)));
      }
    }
    return figures;
  }

  #keyCount(key: Shape): number {
    if (key.kind === "string") return countStrings(Number(key.max ?? Infinity));
    if (key.kind === "named") {
      const type = this.type(key.type);
      return "tags" in type ? type.tags.length : Infinity;
    }
    return 2 ** integerRange(key.kind as IntegerKind).bits;
  }

  #tieLengths(fields: Field[]): void {
    if (!fields.some(({ matches }) => matches !== undefined)) return;
    const byName = new Map(fields.map((field) => [field.name, field]));
    const ties = new Map(
      fields.map(({ name }): [string, string[]] => [name, []]),
    );
    for (const { name, matches } of fields) {
      if (matches === undefined) continue;
      ties.get(name)!.push(matches);
      ties.get(matches)!.push(name);
    }
    for (const names of components(ties)) {
      if (names.length === 1) continue;
      const shared = {
        least: 0,
        most: Infinity,
        fields: names.map((name) => byName.get(name)!),
      };
      for (const field of shared.fields) {
        const { least, most } = this.lengths(field);
        shared.least = Math.max(shared.least, least);
        shared.most = Math.min(shared.most, most);
        this.#ties.set(field, shared);
      }
    }
  }

  #depth(type: NamedType, of: (name: string) => number): number {
    if (type.kind === "union") {
      const depths = type.tags.map(({ name }) => of(name));
      if (!this.isRecursive(type.name)) return depths[0] ?? 0;
      return depths.reduce((a, b) => Math.min(a, b));
    }
    if (type.kind !== "struct") return 0;
    const within = (shape: Shape): number => {
      if (shape.kind === "named") return of(shape.type);
      const holdsItems = "item" in shape && this.lengths(shape).least > 0;
      return holdsItems ? within(shape.item) : 0;
    };
    const deepest = type.fields.reduce(
      (most, field) => Math.max(most, within(field)),
      0,
    );
    return deepest + (this.isRecursive(type.name) ? 1 : 0);
  }

  #weight(type: NamedType, of: (name: string) => number): number {
    if (type.kind === "union" && type.tags.length > 0) {
      return of(this.defaultCase(type.name));
    }
    if (type.kind !== "struct") return 1;
    const weigh = (shape: Shape): number => {
      if (shape.kind === "named") return of(shape.type);
      const { least } = this.lengths(shape);
      return 1 +
        (least > 0 && "item" in shape ? least * weigh(shape.item) : least);
    };
    return type.fields.reduce((total, field) => total + weigh(field), 1);
  }
}
