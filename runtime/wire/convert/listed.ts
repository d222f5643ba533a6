// The converters of maps and sets that are held as arrays, in any order.

import { newPool } from "../bytes/byte_pool.ts";
import { byValue, type SortKeys } from "../collections/key_order.ts";
import { type Step, within } from "../core/fault.ts";
import { countItems } from "../lengths/length.ts";
import { type Converter, converter, type Untyped } from "./converter.ts";
import { entryOf, type Keyed, keysOf, orderOf } from "./keyed.ts";
import { arrayOf } from "./lists.ts";

/** The converter of `[key, value]`. Both have the entry's index as their step. */
function pairOf(keyed: Keyed, item: Converter): Converter {
  const { key } = keyed;
  return converter(
    (name) => (part, step, depth, pool) => {
      const entry = entryOf(keyed, part, step as number);
      return [
        key[name](entry[0], step, depth, pool),
        item[name](entry[1], step, depth, pool),
      ];
    },
    (left, right, step, depth) =>
      key.equals(left[0], right[0], step, depth) &&
      item.equals(left[1], right[1], step, depth),
  );
}

/** An order for keys that break a rule, and so have no bytes. */
function byJSON({ key }: Keyed, keys: unknown[]): number[] {
  const pool = newPool();
  return byValue(
    keys.map((each, index) => JSON.stringify(key.toJSON(each, index, 0, pool))),
  );
}

/** `parts` in the wire's order, or else in one that does not depend on theirs. */
function sorted(keyed: Keyed, parts: unknown[], step: Step): unknown[] {
  const count = countItems(parts, step);
  try {
    const keys = keysOf(keyed, parts);
    if (count < 2) return parts;
    const order = orderOf(keyed, keys) ?? byJSON(keyed, keys);
    return order.map((index) => parts[index]);
  } catch (error) {
    throw within(error, step);
  }
}

/** The converter of such a set, or with `item`, of such a map. */
export function listedOf(
  key: Converter,
  sort: SortKeys<Untyped>,
  item?: Converter,
): Converter {
  const keyed: Keyed = item ? { key, item, sort } : { key, sort };
  const list = arrayOf(item ? pairOf(keyed, item) : key);
  return converter(
    (name) =>
      name === "toJSON"
        ? (parts, step, depth, pool) =>
          list.toJSON(sorted(keyed, parts, step), step, depth, pool)
        : list[name],
    (left, right, step, depth) =>
      list.equals(
        sorted(keyed, left, step),
        sorted(keyed, right, step),
        step,
        depth,
      ),
  );
}
