import { components } from "./components.ts";
import { keysOf } from "./keys.ts";
import { last } from "./last.ts";
import {
  type Field,
  type Layout,
  type NamedType,
  packageOf,
  type Shape,
} from "./layout.ts";
import { isSequence, namesUsedBy, partsOf } from "./parts.ts";
import { type LengthRange, type Tie, tieFields } from "./ties.ts";

/** What follows from a layout: recursion, tied lengths and default values. */
export class Catalog {
  /** How deep the schema's own recursive structs may nest. */
  readonly maxDepth: number;
  /** Types that reach each other, each group after the groups that it uses. */
  readonly groups: NamedType[][];
  readonly #types: Map<string, NamedType>;
  readonly #importedDepths: Map<string, number>;
  readonly #groupIndexes = new Map<string, number>();
  readonly #recursive = new Set<string>();
  readonly #users = new Map<string, NamedType[]>();
  readonly #defaultCases = new Map<string, string>();
  readonly #depths: Map<string, number>;
  readonly #weights: Map<string, number>;

  /** Every type that `layout` uses must be in it. */
  constructor({ maxDepth, imports = [], types }: Layout) {
    this.maxDepth = maxDepth;
    this.#importedDepths = new Map(
      imports.map((file) => [file.package, file.maxDepth]),
    );
    this.#types = new Map(types.map((type) => [type.name, type]));
    for (const type of types) {
      if (type.kind !== "struct") continue;
      const fields = type.fields.map((field) =>
        ({ ...field, ...this.resolve(field) }) as Field
      );
      tieFields(fields, (field) => this.lengths(field));
      this.#types.set(type.name, { ...type, fields });
    }
    const edges = new Map(
      types.map(({ name }) => [name, namesUsedBy(this.type(name))]),
    );
    this.groups = components(edges).map((names) =>
      names.map((name) => this.type(name))
    );
    for (const [index, group] of this.groups.entries()) {
      for (const { name } of group) {
        this.#groupIndexes.set(name, index);
        this.#users.set(name, []);
      }
    }
    for (const [user, names] of edges) {
      for (const name of new Set(names)) {
        if (!this.inOneCycle(name, user)) continue;
        this.#recursive.add(name);
        this.#users.get(name)!.push(this.type(user));
      }
    }
    this.#depths = this.smallest((type, of) => this.#depth(type, of));
    this.#weights = this.smallest((type, of) => this.#weight(type, of));
  }

  /** The type called `name`. A struct's fields have their aliases resolved. */
  type(name: string): NamedType {
    return this.#types.get(name)!;
  }

  /** The shape itself, or the one that its alias stands for. */
  resolve(shape: Shape): Shape {
    const type = shape.kind === "named" ? this.type(shape.type) : undefined;
    return type?.kind === "alias" ? this.resolve(type.shape) : shape;
  }

  /** How deep the recursive structs of the type's own file may nest. */
  maxDepthOf(name: string): number {
    return this.#importedDepths.get(packageOf(name)) ?? this.maxDepth;
  }

  /** Whether a value of the type can hold another. */
  isRecursive(name: string): boolean {
    return this.#recursive.has(name);
  }

  /** The type, and each other that it can both hold and be held by. */
  groupOf(name: string): NamedType[] {
    return this.groups[this.#groupIndexes.get(name)!]!;
  }

  /** Whether two types are the same, or each can hold the other. */
  inOneCycle(name: string, other: string): boolean {
    return this.#groupIndexes.get(name) === this.#groupIndexes.get(other);
  }

  /** The lengths left by a shape's limits and those of the fields tied to it. */
  lengths(shape: Shape & { tie?: Tie }): LengthRange {
    if (shape.tie) return shape.tie;
    if (!isSequence(shape)) return { least: 0, most: Infinity };
    const { length, min = 0, max = Infinity } = shape;
    if (length !== undefined) return { least: length, most: length };
    const keys = "key" in shape ? keysOf(this, shape.key).count : Infinity;
    return { least: min, most: Math.min(Number(max), keys) };
  }

  /** The fields that must all have this one's length, itself included. */
  tiedTo(field: Shape & { tie?: Tie }): Field[] | undefined {
    return field.tie?.fields;
  }

  /** The levels of its file's recursive structs in the default value, or Infinity. */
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
        (packageOf(name) === packageOf(union) ? this.defaultDepth(name) : 0) ===
          this.defaultDepth(union)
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

  #depth(type: NamedType, of: (name: string) => number): number {
    // The count starts again in each file.
    const here = (name: string): number =>
      packageOf(name) === packageOf(type.name) ? of(name) : 0;
    const within = (shape: Shape): number => {
      if (shape.kind === "named") return here(shape.type);
      const item = last(partsOf(shape));
      return item && this.lengths(shape).least > 0 ? within(item) : 0;
    };
    switch (type.kind) {
      case "struct":
        return (this.isRecursive(type.name) ? 1 : 0) +
          type.fields.reduce((most, field) => Math.max(most, within(field)), 0);
      case "union": {
        const depths = type.tags.map(({ name }) => here(name));
        if (!this.isRecursive(type.name)) return depths[0] ?? 0;
        return depths.reduce((a, b) => Math.min(a, b));
      }
      case "alias":
        return within(type.shape);
      case "enum":
      case "external":
        return 0;
    }
  }

  #weight(type: NamedType, of: (name: string) => number): number {
    const weigh = (shape: Shape): number => {
      if (shape.kind === "named") return of(shape.type);
      const { least } = this.lengths(shape);
      const item = last(partsOf(shape));
      return 1 + (item && least > 0 ? least * weigh(item) : least);
    };
    switch (type.kind) {
      case "struct":
        return type.fields.reduce((total, field) => total + weigh(field), 1);
      case "union":
        return type.tags.length > 0 ? of(this.defaultCase(type.name)) : 1;
      case "alias":
        return weigh(type.shape);
      case "enum":
      case "external":
        return 1;
    }
  }
}
