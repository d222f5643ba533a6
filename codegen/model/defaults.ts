import type { Field, NamedType, Shape, TypeId, UnionCase } from "./model.ts";
import { partsOf } from "./parts.ts";
import { isLevel } from "./rules.ts";
import { greatest, smallest, sum, times } from "./figures.ts";
import type { FigureOf, TypeGraph } from "./graph.ts";
import type { Lengths } from "./lengths.ts";

/** The default value of each type: its union cases, its depth and its weight. */
export class Defaults {
  /** The levels of recursive structs and oneofs, of any file. Infinity if there is no end. */
  readonly depth: FigureOf;
  /** The levels that count against the `max_depth` of the type's own file. */
  readonly depthInFile: FigureOf;
  /** About how many values and bytes are on the wire. */
  readonly weight: FigureOf;
  /** The same, with the fields that are off the wire. */
  readonly wholeWeight: FigureOf;
  readonly #wire: TypeGraph;
  readonly #lengths: Lengths;
  readonly #cases = new Map<TypeId, number>();

  constructor(
    types: readonly NamedType[],
    wire: TypeGraph,
    all: TypeGraph,
    lengths: Lengths,
  ) {
    this.#wire = wire;
    this.#lengths = lengths;
    const inFileOf = ({ file }: NamedType, of: FigureOf): FigureOf => (id) =>
      types[id]!.file === file ? of(id) : 0;
    this.depthInFile = wire.least((type, of) =>
      this.#depth(type, inFileOf(type, of))
    );
    for (const type of types) {
      if (type.kind !== "union") continue;
      const depthOf = inFileOf(type, this.depthInFile);
      const first = type.cases.findIndex((each) =>
        this.#ownLevel(type) + this.#depthOfCase(each, depthOf) ===
          depthOf(type.id)
      );
      if (first >= 0) this.#cases.set(type.id, first);
    }
    this.depth = wire.least((type, of) => this.#depth(type, of));
    this.weight = wire.least((type, of) => this.#weight(type, of, false));
    this.wholeWeight = all.least((type, of) => this.#weight(type, of, true));
  }

  /** The index of a union's first case, or of the first that ends its recursion soonest. */
  caseOf(union: TypeId): number | undefined {
    return this.#cases.get(union);
  }

  /** The named types that a field's default value holds. */
  alwaysHeldBy(field: Field): TypeId[] {
    return this.#alwaysIn(field.shape, this.#lengths.tieOf(field)?.range.least);
  }

  /** About how many values and bytes a field's default value has. */
  weightOfField(field: Field, of: FigureOf): number {
    return this.#weigh(
      field.shape,
      of,
      this.#lengths.tieOf(field)?.range.least,
    );
  }

  #alwaysIn(shape: Shape, tied?: number): TypeId[] {
    if (shape.kind === "named") return [shape.type];
    const isFilled = shape.kind === "tuple" ||
      ("length" in shape && (tied ?? shape.length.min) > 0);
    return isFilled
      ? partsOf(shape).flatMap((part) => this.#alwaysIn(part))
      : [];
  }

  #ownLevel(type: NamedType): number {
    return Number(isLevel(type) && this.#wire.isRecursive(type.id));
  }

  #depthOfCase({ shape }: UnionCase, of: FigureOf): number {
    return shape ? greatest(this.#alwaysIn(shape).map(of)) : 0;
  }

  #depth(type: NamedType, of: FigureOf): number {
    switch (type.kind) {
      case "struct": {
        const held = type.fields.flatMap((field) =>
          field.onWire ? this.alwaysHeldBy(field) : []
        );
        return this.#ownLevel(type) + greatest(held.map(of));
      }
      case "union": {
        const chosen = this.caseOf(type.id);
        const depths = type.cases.map((each) => this.#depthOfCase(each, of));
        const isOpen = chosen === undefined && this.#wire.isRecursive(type.id);
        return this.#ownLevel(type) +
          (isOpen ? smallest(depths) : depths[chosen ?? 0] ?? 0);
      }
      case "alias":
        return greatest(this.#alwaysIn(type.shape).map(of));
      case "enum":
      case "external":
        return 0;
    }
  }

  #weight(type: NamedType, of: FigureOf, offWireToo: boolean): number {
    switch (type.kind) {
      case "struct":
        return 1 + sum(
          type.fields.map((field) =>
            field.onWire || offWireToo ? this.weightOfField(field, of) : 0
          ),
        );
      case "union": {
        const chosen = this.caseOf(type.id);
        const shape = chosen === undefined
          ? undefined
          : type.cases[chosen]!.shape;
        return shape ? Number(isLevel(type)) + this.#weigh(shape, of) : 1;
      }
      case "alias":
        return this.#weigh(type.shape, of);
      case "enum":
      case "external":
        return 1;
    }
  }

  #weigh(shape: Shape, of: FigureOf, tied?: number): number {
    const length = tied ?? ("length" in shape ? shape.length.min : 0);
    switch (shape.kind) {
      case "integer":
      case "bool":
      case "float":
      case "optional":
        return 1;
      case "bytes":
      case "string":
        return 1 + length;
      case "array":
        return 1 + times(length, this.#weigh(shape.item, of));
      case "map": {
        // A key counts only for the bytes that it must have.
        const key = this.#weigh(shape.key, of) - 1;
        return 1 + times(length, key + this.#weigh(shape.item, of));
      }
      case "set":
        return 1 + times(length, this.#weigh(shape.key, of));
      case "tuple":
        return 1 + sum(shape.items.map((item) => this.#weigh(item, of)));
      case "named":
        return of(shape.type);
    }
  }
}
