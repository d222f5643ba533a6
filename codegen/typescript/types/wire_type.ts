import type { NamedType, Range } from "../../model/model.ts";
import { type Code, code, type Part } from "../code.ts";

/** The exact size, or the bound: a cheaper one that is never under it. */
export type Pass = "size" | "bound";

/** Where a shape first stands in a module. */
export interface Place {
  /** The module's type that holds it. */
  holder: NamedType;
  /** What its functions are named after. */
  name: string;
  /** Whether it is a map's key or a set's item. */
  isKey?: boolean;
}

/**
 * Writes the code for one kind of value. The methods return expressions, which
 * may use these variables of the function around them: `data` and `at` when
 * writing, `source` when reading, and `depth` if the type nests. A `step` is the
 * field's name or the item's index, for the path of an error.
 */
export interface WireType {
  /** The size of a valid value. */
  readonly sizes: Range;
  /** Whether it can hold a recursive type of this file, so that its code passes `depth`. */
  readonly nests: boolean;
  /** Its TypeScript type on an instance. */
  type(): Code;
  /** A new, valid value. A tie may ask for a `length` above its own least. */
  defaultValue(length?: number): Code;
  /** Call through `Module.size`, which folds constant sizes. */
  size(value: Code, pass: Pass): Code;
  /** Checks and writes `value`, and gives the position after it. */
  write(value: Code, step: Part): Code;
  /** Checks and reads a value. With `length_prefix: none`, it needs its `length`. */
  read(step: Part, length?: Code): Code;
  /** The runtime's function that puts its keys in the wire's order, if it has keys. */
  sorter?(): Code;
  /** Its exported declarations, if it is an enum or an external type. */
  declare?(): Code;
  /** The length that `length_of_field` compares, if it has one. */
  length?(value: Code): Code;
  /** The class of its values, if it is a struct or an external type. */
  classOf?(): Code;
  /** Distinct values by a number from 0, if it can be a key. */
  nthKey?(index: Code): Code;
  /** Its writer and reader as functions, if it is a number. */
  functions?(): { write: Code; read: Code };
  /**
   * Faster code that writes items of the long array `value`, if there is any. It
   * moves `index` past them, and leaves an invalid one to the plain loop.
   */
  writeMany?(): Code | undefined;
  /** Faster code that reads `count` of it into a plain array, if there is any. */
  readMany?(): Code | undefined;
}

/** A size: known now, or an expression of the value. */
export type Size = number | Code;

export function plus(left: Size, right: Size): Size {
  if (typeof left === "number" && typeof right === "number") {
    return left + right;
  }
  return left === 0 ? right : code`${left} + ${right}`;
}

/** The sum of the sizes that are known now. */
export function knownSum(sizes: Size[]): number {
  return sizes.reduce<number>(
    (sum, size) => sum + (typeof size === "number" ? size : 0),
    0,
  );
}
