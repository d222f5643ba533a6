import { type Figure, type FigureOf, Graph } from "./graph.ts";
import { keysOf } from "./keys.ts";
import {
  type Field,
  type Layout,
  type NamedType,
  packageOf,
  type Shape,
  type Tagged,
  type TaggedType,
} from "./layout.ts";
import { heldBy, isSequence, namesUsedBy, partsOf, shapesOf } from "./parts.ts";
import { type LengthRange, type Tie, tieFields } from "./ties.ts";
import { toNumber } from "../wire/numbers/to_number.ts";

/** What follows from a layout: recursion, tied lengths and default values. */
export class Catalog {
  /** How deep the schema's own recursive structs and oneofs may nest. */
  readonly maxDepth: number;
  /** Types that reach each other, each group after the groups that it uses. */
  readonly groups: NamedType[][];
  readonly #graph: Graph<string, NamedType>;
  readonly #types: Map<string, NamedType>;
  readonly #importedDepths: Map<string, number>;
  readonly #defaultCases = new Map<string, Tagged>();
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
    this.#graph = new Graph(this.#types, namesUsedBy);
    this.groups = this.#graph.groups.map(([name]) => this.groupOf(name!));
    this.#depths = this.smallest((type, of) => this.#depth(type, of));
    this.#weights = this.smallest((type, of) => this.#typeWeight(type, of));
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

  /** How deep the recursive structs and oneofs of the type's file may nest. */
  maxDepthOf(name: string): number {
    return this.#importedDepths.get(packageOf(name)) ?? this.maxDepth;
  }

  /** Whether a value of the type can hold another. */
  isRecursive(name: string): boolean {
    return this.#graph.isRecursive(name);
  }

  /** Whether a value of the type counts toward `max_depth`. */
  isLevel(name: string): boolean {
    const { kind } = this.type(name);
    return (kind === "struct" || kind === "oneof") &&
      this.isRecursive(name);
  }

  /** The type, and each other that it can both hold and be held by. */
  groupOf(name: string): NamedType[] {
    return this.#graph.groupOf(name).map((each) => this.type(each));
  }

  /** Whether two types are the same, or each can hold the other. */
  inOneCycle(name: string, other: string): boolean {
    return this.#graph.inOneGroup(name, other);
  }

  /** The lengths left by a shape's limits and those of the fields tied to it. */
  lengths(shape: Shape & { tie?: Tie }): LengthRange {
    if (shape.tie) return shape.tie;
    if (!isSequence(shape)) return { least: 0, most: Infinity };
    const { length, min = 0, max = Infinity } = shape;
    if (length !== undefined) return { least: length, most: length };
    const keys = "key" in shape ? keysOf(this, shape.key) : undefined;
    return {
      least: min,
      most: Math.min(toNumber(max), keys?.count ?? Infinity),
    };
  }

  /** The fields that must all have this one's length, itself included. */
  tiedTo(field: Shape & { tie?: Tie }): Field[] | undefined {
    return field.tie?.fields;
  }

  /** The levels of its own file in the default value, or Infinity. */
  defaultDepth(name: string): number {
    return this.#depths.get(name)!;
  }

  /** About how many values and bytes the default value holds. */
  weight(name: string): number {
    return this.#weights.get(name)!;
  }

  /** The same for the default value of a shape. */
  weightOf(shape: Shape): number {
    return this.#weight(shape, (name) => this.weight(name));
  }

  /** The first case of a union or oneof, or the first that ends its recursion soonest. */
  defaultCase(type: TaggedType): Tagged {
    let found = this.#defaultCases.get(type.name);
    if (found === undefined) {
      const depths = this.#caseDepths(type, (name) => this.defaultDepth(name));
      found = type.tags[depths.indexOf(leastOf(depths))]!;
      this.#defaultCases.set(type.name, found);
    }
    return found;
  }

  /** The least figure for each type. One with no finite value gets Infinity. */
  smallest(figure: Figure<string, NamedType>): Map<string, number> {
    const of = this.#graph.least(figure);
    return new Map([...this.#types.keys()].map((name) => [name, of(name)]));
  }

  /** The shapes that every value of a shape holds. */
  #alwaysHeld(shape: Shape): Shape[] {
    const isFilled = shape.kind === "tuple" || this.lengths(shape).least > 0;
    return isFilled ? partsOf(shape) : [];
  }

  /** The levels of the file of `owner` in the deepest of the shapes' defaults. */
  #deepest(owner: NamedType, shapes: Shape[], of: FigureOf<string>): number {
    const depthOf = (shape: Shape): number => {
      if (shape.kind !== "named") {
        return this.#deepest(owner, this.#alwaysHeld(shape), of);
      }
      // The count starts again in each file.
      return packageOf(shape.type) === packageOf(owner.name)
        ? of(shape.type)
        : 0;
    };
    return shapes.reduce((most, shape) => Math.max(most, depthOf(shape)), 0);
  }

  /** The depth of each case that may be the default. */
  #caseDepths(type: TaggedType, of: FigureOf<string>): number[] {
    const cases = this.isRecursive(type.name)
      ? type.tags
      : type.tags.slice(0, 1);
    return cases.map((each) => {
      const held = heldBy(type, each);
      return held ? this.#deepest(type, [held], of) : 0;
    });
  }

  #depth(type: NamedType, of: FigureOf<string>): number {
    const own = this.isLevel(type.name) ? 1 : 0;
    return own +
      ("tags" in type
        ? leastOf(this.#caseDepths(type, of))
        : this.#deepest(type, shapesOf(type), of));
  }

  #weight(shape: Shape, of: FigureOf<string>): number {
    if (shape.kind === "named") return of(shape.type);
    // A key that a Map can hold is too light to count.
    const held = this.#alwaysHeld(shape).filter((_, index) =>
      index > 0 || shape.kind !== "map" || !keysOf(this, shape.key)
    );
    const each = held.reduce((sum, part) => sum + this.#weight(part, of), 0);
    if (shape.kind === "tuple") return 1 + each;
    return 1 + this.lengths(shape).least * (each || 1);
  }

  #typeWeight(type: NamedType, of: FigureOf<string>): number {
    switch (type.kind) {
      case "struct":
        return type.fields.reduce(
          (sum, field) => sum + this.#weight(field, of),
          1,
        );
      case "union":
      case "oneof": {
        const held = heldBy(type, this.defaultCase(type));
        return held ? this.#weight(held, of) : 1;
      }
      case "alias":
        return this.#weight(type.shape, of);
      case "enum":
      case "external":
        return 1;
    }
  }
}

function leastOf(figures: number[]): number {
  return figures.reduce((least, figure) => Math.min(least, figure), Infinity);
}
