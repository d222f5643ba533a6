// A free value takes no bytes, as an empty struct does, so a count alone can
// stand for very many.

import type { NamedType, Shape } from "./model.ts";
import { partsOf, shapesOf } from "./parts.ts";
import { quote } from "../schema/diagnostic.ts";
import { FEW_BYTES, MAX_FREE_VALUES } from "../schema/limits.ts";
import type { Analysis } from "./analysis.ts";
import { greatest, sum, times } from "./figures.ts";
import { isLevel } from "./rules.ts";
import { TypeGraph } from "./graph.ts";

/** Refuses types for which a few bytes could decode to too many free values. */
export function checkFreeValues(analysis: Analysis): void {
  const free = new FreeValues(analysis);
  analysis.reportCauses(
    analysis.wire,
    ({ id, name }) =>
      Math.min(free.total[id]!, free.perByte[id]! * FEW_BYTES) >
        MAX_FREE_VALUES &&
      `a few bytes could decode to over ${MAX_FREE_VALUES} values, as ${
        quote(name)
      } holds that many empty structs or tuples; lower a limit, or store a count`,
  );
}

/** Figures for each type, none of which depends on the order of the types. */
class FreeValues {
  /** The most in one value. */
  readonly total: number[];
  /** The most that come with any one byte, anywhere in a value. */
  readonly perByte: number[];
  /** The most that come with one of its own bytes: not an item's or a case's. */
  readonly #perOwnByte: number[];
  readonly #analysis: Analysis;

  constructor(analysis: Analysis) {
    const { types, wire } = analysis;
    this.#analysis = analysis;
    this.total = types.map(({ id }) => wire.isRecursive(id) ? Infinity : 0);
    this.perByte = types.map(() => 0);
    this.#perOwnByte = types.map(() => 0);
    for (const id of wire.groups.flat()) {
      this.total[id] ||= this.#totalOfType(types[id]!);
    }
    // A valid type can't hold itself without a byte between, so this has no cycle.
    const direct = new TypeGraph(
      types,
      (type) => untaggedShapesOf(type).flatMap(heldWithNoByte),
    );
    for (const id of direct.groups.flat()) {
      this.#perOwnByte[id] = this.#perOwnByteOfType(types[id]!);
    }
    for (const group of wire.groups) {
      const most = greatest(group.flatMap((id) => [
        this.#perOwnByte[id]!,
        ...shapesOf(types[id]!).map((shape) => this.#perByteWithin(shape)),
        ...wire.held[id]!.map((held) => this.perByte[held]!),
      ]));
      for (const id of group) this.perByte[id] = most;
    }
  }

  #totalOfType(type: NamedType): number {
    const totals = shapesOf(type).map((shape) => this.#total(shape));
    const itself = Number(isLevel(type) && type.size.most === 0);
    return itself + (type.kind === "union" ? greatest(totals) : sum(totals));
  }

  #total(shape: Shape): number {
    if (shape.kind === "named") return this.total[shape.type]!;
    const isItem = "length" in shape || shape.kind === "optional";
    const each = sum(
      partsOf(shape).map((part) =>
        this.#total(part) +
        Number(isItem && part.kind === "array" && isFree(part))
      ),
    );
    if (shape.kind === "tuple") return Number(isFree(shape)) + each;
    if (!("length" in shape)) return each;
    // Its own limit: a tied length is compared only after the items are made.
    // With no limit there is another error, which is reported already.
    return Number(mayBeFree(shape)) +
      times(Number(shape.length.max ?? 0), each);
  }

  #perOwnByteOfType(type: NamedType): number {
    if (type.size.most === 0) return this.total[type.id]!;
    const shapes = untaggedShapesOf(type);
    return type.kind === "union"
      ? greatest(shapes.map((shape) => this.#perOwnByteOfShape(shape)))
      : this.#perOwnByteInRow(shapes);
  }

  #perOwnByteInRow(shapes: readonly Shape[]): number {
    // What may take no byte rides on a byte of some other field.
    const rides = shapes.map((shape) => isFree(shape) || mayBeFree(shape));
    const figures = shapes.map((shape) => this.#perOwnByteOfShape(shape));
    return sum(figures.filter((_, index) => rides[index])) +
      greatest(figures.filter((_, index) => !rides[index]));
  }

  #perOwnByteOfShape(shape: Shape): number {
    if (shape.kind === "named") return this.#perOwnByte[shape.type]!;
    if (shape.kind === "tuple") {
      return isFree(shape)
        ? this.#total(shape)
        : this.#perOwnByteInRow(shape.items);
    }
    if (shape.kind !== "array") return Number(mayBeFree(shape));
    if (isFree(shape.item)) return this.#total(shape);
    return shape.length.fixed
      ? this.#perOwnByteOfShape(shape.item)
      : Number(mayBeFree(shape));
  }

  #perByteWithin(shape: Shape): number {
    return greatest([
      this.#perOwnByteOfShape(shape),
      ...partsOf(shape).map((part) => this.#perByteWithin(part)),
    ]);
  }
}

/** Its shapes that no tag comes before. */
function untaggedShapesOf(type: NamedType): Shape[] {
  return type.kind === "union" && type.tag ? [] : shapesOf(type);
}

function heldWithNoByte(shape: Shape): number[] {
  if (shape.kind === "named") return [shape.type];
  const hasNoPrefix = shape.kind === "tuple" ||
    (shape.kind === "array" && shape.length.fixed);
  return hasNoPrefix ? partsOf(shape).flatMap(heldWithNoByte) : [];
}

function isFree(shape: Shape): boolean {
  return shape.size.most === 0;
}

/** Whether it has no prefix and may be empty, and so is a free value itself. */
function mayBeFree(shape: Shape): boolean {
  return "length" in shape && shape.length.prefix === "none" &&
    shape.length.min === 0;
}
