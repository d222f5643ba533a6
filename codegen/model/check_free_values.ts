// A free value takes no bytes, as an empty struct does, so a count alone can
// stand for very many.

import type { NamedType, Shape, TypeId } from "./model.ts";
import { partsOf, shapesOf } from "./parts.ts";
import { quote } from "../schema/diagnostic.ts";
import { FEW_BYTES, MAX_FREE_VALUES } from "../schema/limits.ts";
import type { Analysis } from "./analysis.ts";
import { greatest, sum, times } from "./figures.ts";
import { isLevel } from "./rules.ts";
import { type FigureOf, TypeGraph } from "./graph.ts";

/** Refuses types for which a few bytes could decode to too many free values. */
export function checkFreeValues(analysis: Analysis): void {
  const { types, wire } = analysis;
  const total = wire.most((type, of) =>
    wire.isRecursive(type.id) ? Infinity : totalOfType(type, of)
  );
  const direct = new TypeGraph(
    types,
    (type) => untaggedShapesOf(type).flatMap(heldWithNoByte),
  );
  // A union with no tag can close a cycle here. One byte may serve all its types.
  const perOwnByte = direct.most(
    (type, of) => perOwnByteOfType(type, { total, perOwnByte: of }),
    (total, figure) => total + figure,
  );
  // The most that come with any one byte, anywhere in a value.
  const perByte = wire.most((type, of) =>
    greatest([
      perOwnByte(type.id),
      ...shapesOf(type).map((shape) =>
        perByteWithin(shape, { total, perOwnByte })
      ),
      ...wire.held(type.id).map(of),
    ])
  );
  analysis.reportCauses(
    wire,
    ({ id, name }) =>
      Math.min(total(id), perByte(id) * FEW_BYTES) > MAX_FREE_VALUES &&
      `a few bytes could decode to over ${MAX_FREE_VALUES} values, as ${
        quote(name)
      } holds that many empty structs or tuples; lower a limit, or store a count`,
  );
}

/** How many free values each type has. */
interface Figures {
  /** The most in one value. */
  readonly total: FigureOf;
  /** The most that come with one of its own bytes: not an item's or a case's. */
  readonly perOwnByte: FigureOf;
}

function totalOfType(type: NamedType, of: FigureOf): number {
  const totals = shapesOf(type).map((shape) => totalOf(shape, of));
  const itself = Number(isLevel(type) && type.size.most === 0);
  return itself + (type.kind === "union" ? greatest(totals) : sum(totals));
}

function totalOf(shape: Shape, of: FigureOf): number {
  if (shape.kind === "named") return of(shape.type);
  const isItem = "length" in shape || shape.kind === "optional";
  const each = sum(
    partsOf(shape).map((part) =>
      totalOf(part, of) +
      Number(isItem && part.kind === "array" && isFree(part))
    ),
  );
  if (!("length" in shape)) return Number(isFree(shape)) + each;
  // Its own limit: a tied length is compared only after the items are made.
  // With no limit there is another error, which is reported already.
  return Number(mayBeFree(shape)) + times(Number(shape.length.max ?? 0), each);
}

function perOwnByteOfType(type: NamedType, known: Figures): number {
  if (type.size.most === 0) return known.total(type.id);
  const shapes = untaggedShapesOf(type);
  return type.kind === "union"
    ? greatest(shapes.map((shape) => perOwnByteOf(shape, known)))
    : perOwnByteInRow(shapes, known);
}

function perOwnByteInRow(shapes: readonly Shape[], known: Figures): number {
  // What may take no byte rides on a byte of some other field.
  const rides = shapes.map((shape) => isFree(shape) || mayBeFree(shape));
  const figures = shapes.map((shape) => perOwnByteOf(shape, known));
  return sum(figures.filter((_, index) => rides[index])) +
    greatest(figures.filter((_, index) => !rides[index]));
}

function perOwnByteOf(shape: Shape, known: Figures): number {
  if (shape.kind === "named") return known.perOwnByte(shape.type);
  if (isFree(shape.kind === "array" ? shape.item : shape)) {
    return totalOf(shape, known.total);
  }
  return Number(mayBeFree(shape)) + perOwnByteInRow(bareParts(shape), known);
}

function perByteWithin(shape: Shape, known: Figures): number {
  return greatest([
    perOwnByteOf(shape, known),
    ...partsOf(shape).map((part) => perByteWithin(part, known)),
  ]);
}

/** Its shapes that no tag comes before. */
function untaggedShapesOf(type: NamedType): Shape[] {
  return type.kind === "union" && type.tag ? [] : shapesOf(type);
}

/** Its parts, unless a length or a flag says how many there are. */
function bareParts(shape: Shape): readonly Shape[] {
  const isCounted = "length" in shape ? !shape.length.fixed : "flag" in shape;
  return isCounted ? [] : partsOf(shape);
}

function heldWithNoByte(shape: Shape): TypeId[] {
  return shape.kind === "named"
    ? [shape.type]
    : bareParts(shape).flatMap(heldWithNoByte);
}

function isFree(shape: Shape): boolean {
  return shape.size.most === 0;
}

/** Whether it has no prefix and may be empty, and so is a free value itself. */
function mayBeFree(shape: Shape): boolean {
  return "length" in shape && shape.length.prefix === "none" &&
    shape.length.min === 0;
}
