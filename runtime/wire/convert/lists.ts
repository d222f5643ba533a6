// The converters of arrays. Plain loops keep each level of nesting to few stack frames.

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

/** Converts each item of what must be an array. */
function eachItem(convert: Convert): Convert {
  return (items: unknown[], step, depth, pool) => {
    const count = countItems(items, step);
    if (count > 0 && keepsAll(convert, items, count)) return [...items];
    const converted: unknown[] = new Array(count);
    try {
      for (let index = 0; index < count; index++) {
        converted[index] = convert(items[index], index, depth, pool);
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

function equalItems({ clone, equals }: Converter): Compare {
  return (left: unknown[], right: unknown[], step, depth) => {
    const count = countItems(left, step);
    if (count !== countItems(right, step)) return false;
    try {
      for (let index = 0; index < count; index++) {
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

/** The converter of an array. */
export function arrayOf(item: Converter): Converter {
  return converter((name) => eachItem(item[name]), equalItems(item));
}

/** The converter of a tuple. Sharing the loops of arrays makes `equals` a tenth slower. */
export function tupleOf(...items: Converter[]): Converter {
  const count = items.length;
  return converter(
    (name) => {
      const converts = items.map((item) => item[name]);
      return (tuple: unknown[], step, depth, pool) => {
        checkTuple(tuple, count, step);
        const converted: unknown[] = new Array(count);
        try {
          for (let index = 0; index < count; index++) {
            const convert = converts[index]!;
            const item = tuple[index];
            converted[index] = keeps(convert, item)
              ? item
              : convert(item, index, depth, pool);
          }
        } catch (error) {
          throw within(error, step);
        }
        return converted;
      };
    },
    (left: unknown[], right: unknown[], step, depth) => {
      checkTuple(left, count, step);
      checkTuple(right, count, step);
      try {
        for (let index = 0; index < count; index++) {
          const { clone, equals } = items[index]!;
          const item = left[index];
          const other = right[index];
          if (keeps(clone, item) && item === other) continue;
          if (!equals(item, other, index, depth)) return false;
        }
      } catch (error) {
        throw within(error, step);
      }
      return true;
    },
  );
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
  const itemsToJSON = eachItem(item.toJSON);
  const itemsFromJSON = eachItem((json, step, depth, pool) => {
    const value = item.fromJSON(json, step, depth, pool) as T;
    check(spare, 0, value, step);
    return value;
  });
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
