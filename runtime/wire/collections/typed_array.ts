// Typed arrays of fixed-width items have the wire's bytes in memory, so they
// move in one copy, or in one pass of `reverse` if they are big-endian. Whatever
// these functions decline, a loop over the items does.

import { borrowInput } from "../bytes/field_buffer.ts";
import { viewRange } from "../bytes/view_range.ts";
import type { Step } from "../core/fault.ts";
import type { Source } from "../core/source.ts";
import { builtInGetter } from "../bytes/typed_length.ts";

/** What the typed arrays have in common. */
export type TypedArray = ArrayLike<number | bigint> & ArrayBufferView;

/** The class of a typed array. */
export interface TypedArrayClass<T> {
  /** The size of one item. */
  readonly BYTES_PER_ELEMENT: number;
  /** Makes a view. */
  new (buffer: ArrayBuffer, offset: number, count: number): T;
}

/** Copies items of `width` bytes, and changes their byte order. */
export type Reverse = (
  items: Uint8Array,
  target: Uint8Array,
  width: number,
) => void;

const IS_LITTLE_ENDIAN: boolean =
  /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();
/** Engines keep smaller arrays without a buffer, and making one costs more than a loop. */
const MOST_WITHOUT_BUFFER = 64;

const trueBuffer = /* @__PURE__ */ builtInGetter<ArrayBuffer>("buffer");
const trueOffset = /* @__PURE__ */ builtInGetter<number>("byteOffset");

/** Whether a `Float32Array` holds a NaN. */
export function hasNaN32(items: Float32Array): boolean {
  const count = items.length;
  let index = 0;
  // A sum is NaN if a term is, which saves three branches of every four.
  for (; index + 4 <= count; index += 4) {
    const sum = items[index]! + items[index + 1]! + items[index + 2]! +
      items[index + 3]!;
    if (sum !== sum) break;
  }
  while (index < count && items[index] === items[index]) index++;
  return index < count;
}

/** Whether a `Float64Array` holds a NaN. */
export function hasNaN64(items: Float64Array): boolean {
  return items.includes(NaN);
}

/** Copies the `size` bytes of `items` to `at`, unless it returns false. */
export function putTypedArray<T extends TypedArray>(
  data: Uint8Array,
  at: number,
  items: T,
  size: number,
  isSuspect?: (items: T) => boolean,
  reverse?: Reverse,
): boolean {
  if (!IS_LITTLE_ENDIAN || size <= MOST_WITHOUT_BUFFER || isSuspect?.(items)) {
    return false;
  }
  if (at + size > data.length) return true;
  const bytes = new Uint8Array(
    trueBuffer.call(items),
    trueOffset.call(items),
    size,
  );
  if (!reverse) data.set(bytes, at);
  else reverse(bytes, viewRange(data, at, at + size), size / items.length);
  return true;
}

/**
 * A view or copy of the next `count` items, unless it returns nothing. It checks
 * no item: if `isSuspect` holds, `readItem` goes over them to name any fault.
 */
export function readTypedArray<T>(
  source: Source,
  count: number,
  type: TypedArrayClass<T>,
  isSuspect?: (items: T) => boolean,
  readItem?: (source: Source, step: Step) => unknown,
  reverse?: Reverse,
): T | undefined {
  const { data, at } = source;
  const size = count * type.BYTES_PER_ELEMENT;
  if (!IS_LITTLE_ENDIAN || size > source.end - at) return undefined;
  const offset = data.byteOffset + at;
  let items: T;
  if (!reverse && !source.copy && offset % type.BYTES_PER_ELEMENT === 0) {
    items = new type(borrowInput(source) as ArrayBuffer, offset, count);
  } else if (size > MOST_WITHOUT_BUFFER) {
    const bytes = new Uint8Array(data.buffer, offset, size);
    const copy = reverse ? new Uint8Array(size) : new Uint8Array(bytes);
    reverse?.(bytes, copy, type.BYTES_PER_ELEMENT);
    items = new type(copy.buffer, 0, count);
  } else return undefined;
  if (isSuspect?.(items)) {
    for (let index = 0; index < count; index++) readItem!(source, index);
  }
  source.at = at + size;
  return items;
}

/** Marks every array as suspect, for items that have rules. */
export function always(): boolean {
  return true;
}

/** How many slots a typed array needs. Reading fails before it passes them. */
export function reserveTyped(source: Source, count: number): number {
  return Math.min(count, source.end - source.at);
}
