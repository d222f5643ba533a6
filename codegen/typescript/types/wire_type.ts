import type { Range } from "../../model/model.ts";
import { type Code, code, hanging, type Part } from "../code.ts";
import type { Form } from "../names.ts";

/** Whether a sizer may give the bound: a cheaper size that is never under the true one. */
export const IS_BOUND: Code = code`isBound`;
export const DEPTH: Code = code`depth`;

/**
 * Writes the code for one kind of value. The methods return expressions, which
 * may use these variables of the function around them: `data` and `at` when
 * writing, `source` when reading, `depth` if the type nests, and `isBound` when
 * sizing one that has a bound. A `step` is the field's name or the item's
 * index, for the path of an error.
 */
export interface WireType {
  /** The size of a valid value. */
  readonly sizes: Range;
  /** Whether it can hold a recursive type of this file, so that its code passes `depth`. */
  readonly nests: boolean;
  /** Whether it has a bound that is much cheaper than its size. */
  readonly hasBound: boolean;
  /** Its TypeScript type, which is its alias if it has one. By default, that on an instance. */
  type(form?: Form): Code;
  /** The same, spelled out even if an alias declares it. */
  spell(form: Form): Code;
  /** The runtime's converter: its `clone`, `equals`, JSON and object form. */
  converter(): Code;
  /** A new, valid value. A tie may ask for a `length` above its own least. */
  defaultValue(length?: number): Code;
  /** Call through `Module.size`, which folds constant sizes. */
  size(value: Code): Code;
  /** Checks and writes `value`, and gives the position after it. */
  write(value: Code, step: Part): Code;
  /** Checks and reads a value. With `length_prefix: none`, it needs its `length`. */
  read(step: Part, length?: Code): Code;
  /** The names of the same three as functions, for the runtime to call. */
  sizer(): Code;
  writer(): Code;
  reader(): Code;
  /** A private constant that the call `make` gives. Bundlers drop it if it is unused. */
  constant(verb: string, make: () => Code): Code;
  /** The length that `length_of_field` compares, if it has one. */
  length?(value: Code): Code;
  /** Distinct values by a number from 0, if it can be the key of a `Map`. */
  nthKey?(index: Code): Code;
  /** Faster code for the long array `value` of this type, if there is any. */
  loops?(): FastLoops;
}

/**
 * Each moves `index` past the items that it handles, and leaves an unusual or
 * invalid one to the plain loop.
 */
export interface FastLoops {
  write?: Code;
  /** It fills `items`. */
  read?: Code;
}

/** A size: known now, or an expression of the value. */
export type Size = number | Code;

export function plus(left: Size, right: Size): Size {
  if (typeof left === "number" && typeof right === "number") {
    return left + right;
  }
  return left === 0 ? right : code`${left} +${hanging(right)}`;
}

/** The sum of the sizes that are known now. */
export function knownSum(sizes: Size[]): number {
  return sizes.reduce<number>(
    (sum, size) => sum + (typeof size === "number" ? size : 0),
    0,
  );
}

/** The statements that run `writes` in turn, and return the position after the last. */
export function returnEnd(writes: Code[], checks: Code[] = []): Code {
  const last = checks.length === 0 ? writes.at(-1) : undefined;
  const others = last ? writes.slice(0, -1) : writes;
  return code`
    ${others.map((write) => code`at = ${write};`)}
    ${checks}
    return ${last ?? code`at`};
  `;
}

/** The statements that return the sum of `sizes`. */
export function returnSum(sizes: Size[]): Code {
  const known = knownSum(sizes);
  const terms = sizes.filter((size) => typeof size !== "number");
  if (terms.length < 2) {
    return code`return ${terms[0] ? plus(known, terms[0]) : known};`;
  }
  return code`
    let total = ${known || terms.shift()!};
    ${terms.map((size) => code`total += ${size};`)}
    return total;
  `;
}
