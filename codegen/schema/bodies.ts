// Reading makes the model's own nodes. Whatever is refused gets a stand-in, so
// that checking can go on, and figures are filled in once every type is read.

import type {
  NamedType,
  Range,
  Shape,
  ShapeNode,
  TypeNode,
} from "../model/model.ts";

type Without<Union, Common> = Union extends unknown ? Omit<Union, keyof Common>
  : never;

/** What a shape of one kind has that the others lack. */
export type ShapeBody = Without<Shape, ShapeNode>;

/** What a type of one kind has that the others lack. */
export type TypeBody = Without<NamedType, TypeNode>;

/** Holds the place of a size or a range of lengths until it is measured. */
export const UNMEASURED: Range = { least: 0, most: Infinity };
