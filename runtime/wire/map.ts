import { badValue, Fault, type Step } from "./fault.ts";
import type { Source } from "./source.ts";

/** The entries of what must be a `Map`, from this realm or another. */
export function mapEntries<K, V>(map: Map<K, V>, step: Step): [K, V][] {
  try {
    return [...Map.prototype.entries.call(map)];
  } catch {
    throw badValue("a Map", map, step);
  }
}

function compareRanges(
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

/**
 * Puts written entries in the order of their bytes. `starts` holds where each
 * begins. Keys differ and delimit themselves, so no value is ever compared.
 */
export function sortEntries(
  data: Uint8Array,
  starts: number[],
  end: number,
): void {
  if (starts.length < 2 || end > data.length) return;
  const endOf = (entry: number): number => starts[entry + 1] ?? end;
  const order = starts.map((_, entry) => entry).sort((a, b) =>
    compareRanges(data, starts[a]!, endOf(a), data, starts[b]!, endOf(b))
  );
  if (order.every((entry, place) => entry === place)) return;
  const first = starts[0]!;
  const unsorted = new Uint8Array(data.subarray(first, end));
  let at = first;
  for (const entry of order) {
    data.set(
      unsorted.subarray(starts[entry]! - first, endOf(entry) - first),
      at,
    );
    at += endOf(entry) - starts[entry]!;
  }
}

/** Holds the keys of one map to a strictly ascending order as they are read. */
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
      data = withoutPadding(data.subarray(start, end));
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
    if (order >= 0) {
      const reason = `map key is ${order ? "out of order" : "repeated"}`;
      throw new Fault("ErrNonCanonical", reason, step, offset);
    }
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

/** A map's entries in the order of the wire, for its JSON form. */
export function sortedEntries<K, V>(
  map: Map<K, V>,
  keyBound: (key: K) => number,
  writeKey: (data: Uint8Array, at: number, key: K) => number,
): [K, V][] {
  const entries = [...map];
  const data = new Uint8Array(
    entries.reduce((total, [key]) => total + keyBound(key), 0),
  );
  let at = 0;
  return entries
    .map((entry) => ({
      entry,
      start: at,
      end: at = writeKey(data, at, entry[0]),
    }))
    .sort((a, b) => compareRanges(data, a.start, a.end, data, b.start, b.end))
    .map(({ entry }) => entry);
}
