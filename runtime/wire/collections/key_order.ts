// The keys of a map or set ascend strictly, by their bytes or by their values.

import type { Codec } from "../core/codec.ts";
import { Fault, type Step } from "../core/fault.ts";
import { NOWHERE } from "../core/marshal.ts";
import type { Source } from "../core/source.ts";
import { viewRange } from "../bytes/view_range.ts";

/** An integer, a string, bytes as hex, or an enum's tag. */
export type Key = number | bigint | string;

/** Gives the indexes of `keys` in the order of the wire. */
export type SortKeys<K = never> = (keys: K[]) => number[];

export function compareRanges(
  data: Uint8Array,
  left: number,
  leftEnd: number,
  other: Uint8Array,
  right: number,
  rightEnd: number,
): number {
  for (; left < leftEnd && right < rightEnd; left++, right++) {
    const difference = data[left]! - other[right]!;
    if (difference !== 0) return difference;
  }
  return (leftEnd - left) - (rightEnd - right);
}

/** Numbers go by size, and strings as their UTF-8 bytes do. */
function compareValues(left: Key, right: Key): number {
  if (left === right) return 0;
  if (typeof left !== "string" || typeof right !== "string") {
    return left < right ? -1 : 1;
  }
  let index = 0;
  while (left.charCodeAt(index) === right.charCodeAt(index)) index++;
  // Code points, since UTF-16 puts U+10000 before U+E000.
  return (left.codePointAt(index) ?? -1) - (right.codePointAt(index) ?? -1);
}

/** `starts` holds where each range begins, and the last stops at `end`. */
export function orderOfRanges(
  data: Uint8Array,
  starts: number[],
  end: number,
): number[] {
  const endOf = (entry: number): number => starts[entry + 1] ?? end;
  return starts.map((_, entry) => entry).sort((a, b) =>
    compareRanges(data, starts[a]!, endOf(a), data, starts[b]!, endOf(b))
  );
}

/** Sorts keys by their values. */
export function byValue(keys: Key[]): number[] {
  return keys.map((_, index) => index).sort((a, b) =>
    compareValues(keys[a]!, keys[b]!)
  );
}

/** Sorts keys by the bytes that `write` gives them. */
export function byBytes<K>(
  write: Codec<K>["write"],
): SortKeys<K> {
  return (keys) => {
    const writeAll = (data: Uint8Array): number[] => {
      const starts = [0];
      for (const [index, key] of keys.entries()) {
        starts.push(write(data, starts[index]!, key, index, 0));
      }
      return starts;
    };
    const data = new Uint8Array(writeAll(NOWHERE).pop()!);
    return orderOfRanges(data, writeAll(data).slice(0, -1), data.length);
  };
}

/**
 * Puts written entries in order: by the values of `keys` if they are given, and
 * otherwise by their bytes. `starts` holds where each entry begins. Keys differ
 * and delimit themselves, so the bytes of a map's values never decide.
 */
export function sortEntries(
  data: Uint8Array,
  starts: number[],
  end: number,
  keys?: Key[],
): void {
  if (starts.length < 2 || end > data.length) return;
  const order = keys ? byValue(keys) : orderOfRanges(data, starts, end);
  moveEntries(data, starts, end, order);
}

/** Puts the entries that begin at `starts` in `order`. */
export function moveEntries(
  data: Uint8Array,
  starts: number[],
  end: number,
  order: number[],
): void {
  if (order.every((entry, place) => entry === place)) return;
  const first = starts[0]!;
  const unsorted = new Uint8Array(viewRange(data, first, end));
  let at = first;
  for (const entry of order) {
    const start = starts[entry]! - first;
    const size = (starts[entry + 1] ?? end) - first - start;
    data.set(unsorted.subarray(start, start + size), at);
    at += size;
  }
}

export function checkAscending(
  order: number,
  step: Step,
  offset?: number,
): void {
  if (order >= 0) {
    const reason = `key is ${order ? "out of order" : "repeated"}`;
    throw new Fault("ErrNonCanonical", reason, step, offset);
  }
}

/** Holds the keys of one map or set to the order of their values as they are read. */
export class ValueOrder {
  #previous: Key | undefined;

  /** Checks the key that was just read from `offset`. */
  check(offset: number, step: Step, key: Key): void {
    if (this.#previous !== undefined) {
      checkAscending(compareValues(this.#previous, key), step, offset);
    }
    this.#previous = key;
  }
}

/** Holds the keys of one map or set to the order of their bytes as they are read. */
export class KeyOrder {
  readonly #source: Source;
  readonly #mayBePadded: boolean;
  #previous: Uint8Array | undefined;
  #previousStart = 0;
  #previousEnd = 0;

  /** `startsWithVarint` holds for string keys and varint keys. */
  constructor(source: Source, startsWithVarint: boolean) {
    this.#source = source;
    this.#mayBePadded = startsWithVarint && source.lenient;
  }

  /** Checks the key that was just read from `offset`. */
  check(offset: number, step: Step): void {
    let { data, at: end } = this.#source;
    let start = offset;
    if (this.#mayBePadded) {
      // Padding must not let a key in twice, or change its place.
      data = withoutPadding(viewRange(data, start, end));
      start = 0;
      end = data.length;
    }
    const order = this.#previous === undefined ? -1 : compareRanges(
      this.#previous,
      this.#previousStart,
      this.#previousEnd,
      data,
      start,
      end,
    );
    checkAscending(order, step, offset);
    this.#previous = data;
    this.#previousStart = start;
    this.#previousEnd = end;
  }
}

function withoutPadding(key: Uint8Array): Uint8Array {
  const varintEnd = key.findIndex((byte) => byte < 0x80) + 1;
  let last = varintEnd - 1;
  while (last > 0 && (key[last]! & 0x7f) === 0) last--;
  if (last + 1 === varintEnd) return key;
  const bare = new Uint8Array(key).copyWithin(last + 1, varintEnd);
  bare[last]! &= 0x7f;
  return bare.subarray(0, key.length - (varintEnd - last - 1));
}
