import { components } from "@ranger/runtime/reference";
import { greatest } from "./figures.ts";
import type { NamedType, Shape, TypeId } from "./model.ts";
import { partsOf } from "./parts.ts";

/** The named types in a shape, at any depth. */
export function typesIn(shape: Shape): TypeId[] {
  return shape.kind === "named"
    ? [shape.type]
    : partsOf(shape).flatMap(typesIn);
}

/** The figure that is known so far for each type. */
export type FigureOf = (type: TypeId) => number;

/** Which types hold which. An alias holds types, but none holds it. */
export class TypeGraph {
  /** Types that reach each other, each group after those that it reaches. */
  readonly groups: TypeId[][];
  /** The types that each holds directly. */
  readonly held: TypeId[][];
  readonly #types: readonly NamedType[];
  readonly #groupOf: number[];
  /** For each type, the types of its own group that hold it. */
  readonly #holders: TypeId[][];

  constructor(
    types: readonly NamedType[],
    held: (type: NamedType) => TypeId[],
  ) {
    this.#types = types;
    this.held = types.map((type) => [...new Set(held(type))]);
    this.groups = components(new Map(this.held.entries()));
    this.#groupOf = types.map(() => 0);
    for (const [index, group] of this.groups.entries()) {
      for (const id of group) this.#groupOf[id] = index;
    }
    this.#holders = types.map(() => []);
    for (const [holder, ids] of this.held.entries()) {
      for (const id of ids) {
        if (this.inOneGroup(holder, id)) this.#holders[id]!.push(holder);
      }
    }
  }

  inOneGroup(type: TypeId, other: TypeId): boolean {
    return this.#groupOf[type] === this.#groupOf[other];
  }

  isRecursive(type: TypeId): boolean {
    return this.#holders[type]!.length > 0;
  }

  /**
   * A figure for each type, which `figure` works out from those of the types that
   * it holds. Types that hold each other count each other as 0, and then all get
   * what `combine` makes of their figures.
   */
  most(
    figure: (type: NamedType, of: FigureOf) => number,
    combine = greatest,
  ): FigureOf {
    const figures = this.#types.map(() => 0);
    const of: FigureOf = (id) => figures[id]!;
    for (const group of this.groups) {
      const found = combine(group.map((id) => figure(this.#types[id]!, of)));
      for (const id of group) figures[id] = found;
    }
    return of;
  }

  /**
   * The least figure for each type, where `figure` works one out from those of
   * the types that it holds. A type that always holds itself gets Infinity.
   */
  least(figure: (type: NamedType, of: FigureOf) => number): FigureOf {
    const figures = this.#types.map(() => Infinity);
    const of: FigureOf = (id) => figures[id]!;
    for (const group of this.groups) {
      // A Set visits what is added while it is walked: a queue without repeats.
      const pending = new Set(group.toReversed());
      for (const id of pending) {
        pending.delete(id);
        const found = figure(this.#types[id]!, of);
        if (!(found < of(id))) continue;
        figures[id] = found;
        for (const holder of this.#holders[id]!) pending.add(holder);
      }
    }
    return of;
  }
}
