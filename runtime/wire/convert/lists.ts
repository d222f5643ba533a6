// The converters of arrays and tuples. Plain loops keep each level of nesting to few stack frames.

import { countTyped } from "../bytes/typed_length.ts";
import { type Step, within } from "../core/fault.ts";
import { checkTuple, countItems } from "../lengths/length.ts";
import {
  type Compare,
  type Convert,
  type Converter,
  converter,
} from "./converter.ts";
import { keeps } from "./scalars.ts";

/** Refuses what is no list of its kind, and returns its length. */
type Count = (list: unknown[], step: Step) => number;

/** Converts each item of a list with its own of `converts`, or else with the first. */
function eachItem(converts: Convert[], countOf: Count): Convert {
  const first = converts[0]!;
  const isAlike = converts.length === 1;
  return (items: unknown[], step, depth, pool) => {
    const count = countOf(items, step);
    if (isAlike && count > 0 && keepsAll(first, items, count)) {
      return [...items];
    }
    const converted: unknown[] = new Array(count);
    try {
      for (let index = 0; index < count; index++) {
        const convert = isAlike ? first : converts[index]!;
        const item = items[index];
        converted[index] = keeps(convert, item)
          ? item
          : convert(item, index, depth, pool);
      }
    } catch (error) {
      throw within(error, step);
    }
    return converted;
  };
}

function keepsAll(convert: Convert, items: unknown[], count: number): boolean {
  let index = 0;
  while (index < count && keeps(convert, items[index])) index++;
  return index === count;
}

function equalItems(items: Converter[], countOf: Count): Compare {
  const isAlike = items.length === 1;
  return (left: unknown[], right: unknown[], step, depth) => {
    const count = countOf(left, step);
    if (count !== countOf(right, step)) return false;
    try {
      for (let index = 0; index < count; index++) {
        const { clone, equals } = items[isAlike ? 0 : index]!;
        const item = left[index];
        const other = right[index];
        if (keeps(clone, item) && item === other) continue;
        if (!equals(item, other, index, depth)) return false;
      }
    } catch (error) {
      throw within(error, step);
    }
    return true;
  };
}

function listOf(items: Converter[], countOf: Count): Converter {
  return converter(
    (name) => eachItem(items.map((item) => item[name]), countOf),
    equalItems(items, countOf),
  );
}

/** The converter of an array. */
export function arrayOf(item: Converter): Converter {
  return listOf([item], countItems);
}

/** The converter of a tuple. */
export function tupleOf(...items: Converter[]): Converter {
  return listOf(items, (tuple, step) => checkTuple(tuple, items.length, step));
}

/** The converter of a typed array. `check` refuses an item that the array would wrap. */
export function typedArrayOf<T>(
  type: { readonly name: string; new (items: ArrayLike<T>): unknown },
  item: Converter,
  check: (data: Uint8Array, at: number, item: T, step: Step) => number,
): Converter {
  const spare = new Uint8Array(16);
  const copy = (items: ArrayLike<T>, step: Step): ArrayLike<T> => {
    countTyped(items, type.name, step);
    return new type(items) as ArrayLike<T>;
  };
  const itemsToJSON = eachItem([item.toJSON], countItems);
  const fitting: Convert = (json, step, depth, pool) => {
    const value = item.fromJSON(json, step, depth, pool) as T;
    check(spare, 0, value, step);
    return value;
  };
  const itemsFromJSON = eachItem([fitting], countItems);
  const toJSON: Convert = (items, step, depth, pool) =>
    itemsToJSON(Array.from(copy(items, step)), step, depth, pool);
  const fromJSON: Convert = (json, step, depth, pool) =>
    new type(itemsFromJSON(json, step, depth, pool) as T[]);
  return converter(
    (name) =>
      name === "toJSON" ? toJSON : name === "fromJSON" ? fromJSON : copy,
    (left, right, step) => {
      const count = countTyped(left, type.name, step);
      if (count !== countTyped(right, type.name, step)) return false;
      let index = 0;
      while (index < count && Object.is(left[index], right[index])) index++;
      return index === count;
    },
  );
}
