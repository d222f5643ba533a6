// Maps and sets whose keys can't be looked up by value, such as structs. A set is
// held as a list of its keys, and a map as a list of `[key, item]`.

import { bytesFromJSON } from "../bytes/hex.ts";
import type { Codec } from "../core/codec.ts";
import { type Step, within } from "../core/fault.ts";
import { Source } from "../core/source.ts";
import { checkTuple } from "../lengths/length.ts";
import {
  checkAscending,
  compareRanges,
  moveEntries,
  orderOfRanges,
} from "./key_order.ts";

/** Writes `count` entries in the order of their keys' bytes, and refuses a repeated key. */
export function writeListed<K, V>(
  data: Uint8Array,
  at: number,
  entries: readonly unknown[],
  count: number,
  step: Step,
  depth: number,
  writeKey: Codec<K>["write"],
  writeItem?: Codec<V>["write"],
): number {
  const starts: number[] = [];
  const keyEnds: number[] = [];
  const writeAll = (data: Uint8Array, at: number): number => {
    for (let index = 0; index < count; index++) {
      const entry = entries[index] as [K, V];
      if (writeItem) checkTuple(entry, 2, index);
      starts[index] = at;
      at = writeKey(data, at, writeItem ? entry[0] : entry as K, index, depth);
      keyEnds[index] = at;
      if (writeItem) at = writeItem(data, at, entry[1], index, depth);
    }
    return at;
  };
  try {
    const end = writeAll(data, at);
    if (count < 2) return end;
    // Bytes past the end of `data` were dropped, but only bytes show a repeat.
    const written = end <= data.length ? data : new Uint8Array(end - at);
    const last = written === data ? end : writeAll(written, 0);
    const order = orderOfRanges(written, starts, last);
    for (let place = 1; place < count; place++) {
      const [a, b] = [order[place - 1]!, order[place]!];
      checkAscending(
        compareRanges(
          written,
          starts[a]!,
          keyEnds[a]!,
          written,
          starts[b]!,
          keyEnds[b]!,
        ),
        Math.max(a, b),
      );
    }
    moveEntries(written, starts, last, order);
    return end;
  } catch (error) {
    throw within(error, step);
  }
}

/** Reads `count` entries, whose keys must ascend by their bytes. */
export function readListed<T, K>(
  source: Source,
  count: number,
  step: Step,
  depth: number,
  writeKey: Codec<K>["write"],
  readKey: Codec<K>["read"],
  readItem?: Codec<unknown>["read"],
): T[] {
  const entries: unknown[] = [];
  let previous: [Uint8Array, number, number] | undefined;
  try {
    for (let index = 0; index < count; index++) {
      const start = source.at;
      const key = readKey(source, index, depth);
      let bytes: typeof previous = [source.data, start, source.at];
      if (source.lenient && count > 1) {
        // Padding must not let a key in twice, or change its place.
        const bare = new Uint8Array(source.at - start);
        bytes = [bare, 0, writeKey(bare, 0, key, index, depth)];
      }
      if (previous) {
        checkAscending(compareRanges(...previous, ...bytes), index, start);
      }
      previous = bytes;
      entries.push(readItem ? [key, readItem(source, index, depth)] : key);
    }
    return entries as T[];
  } catch (error) {
    throw within(error, step);
  }
}

/** Decodes the keys of a default value, which stand in a row in `hex`. */
export function keysFromHex<K>(hex: string, readKey: Codec<K>["read"]): K[] {
  const data = bytesFromJSON(hex, "");
  const source = new Source(data, 0, data.length, false, true);
  const keys: K[] = [];
  while (source.at < source.end) keys.push(readKey(source, "", 0));
  return keys;
}
