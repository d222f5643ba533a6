// Long integer arrays, for generated code that has no loops of its own.

import type { Step } from "../core/fault.ts";
import type { Source } from "../core/source.ts";
import { unzigzag, zigzag } from "../numbers/integer.ts";
import {
  reserveNumbers,
  viewOf,
  wordVarint,
  wordVarintSize,
} from "../collections/integer_array.ts";
import { putWordVarint } from "../numbers/put_word.ts";

/** Under this many items, making a `DataView` costs more than it saves. */
const LEAST_FOR_WORDS = 32;
const LONGEST_VARINT = 5;

/** Reads one integer. */
export type ReadInteger = (source: Source, step: Step) => number;

/** Writes one integer. */
export type WriteInteger = (
  data: Uint8Array,
  at: number,
  value: number,
  step: Step,
) => number;

function fits32Bits(value: number, signed: boolean): boolean {
  return typeof value === "number" &&
    (signed ? value | 0 : value >>> 0) === value;
}

/** Writes `count` varints, which are zigzag if `signed`, and fit `width` bits. */
export function writeVarints(
  data: Uint8Array,
  start: number,
  items: number[],
  count: number,
  width: number,
  signed: boolean,
  writeOne: WriteInteger,
): number {
  let at = start;
  let index = 0;
  if (count >= LEAST_FOR_WORDS) {
    const view = viewOf(data);
    const last = data.length - LONGEST_VARINT;
    // Each store runs past its varint, onto bytes that the next items rewrite.
    for (; index < count - LONGEST_VARINT && at <= last; index++) {
      const value = items[index]!;
      if (!fits32Bits(value, signed)) break;
      const bits = signed ? zigzag(value) : value | 0;
      if (Math.clz32(bits) < 32 - width) break;
      at = putWordVarint(view, at, bits);
    }
  }
  for (; index < count; index++) at = writeOne(data, at, items[index]!, index);
  return at;
}

/** Writes `count` static 32-bit integers. */
export function writeWords(
  data: Uint8Array,
  start: number,
  items: number[],
  count: number,
  signed: boolean,
  writeOne: WriteInteger,
): number {
  let index = 0;
  if (count >= LEAST_FOR_WORDS && start + 4 * count <= data.length) {
    for (const view = viewOf(data); index < count; index++) {
      const value = items[index]!;
      if (!fits32Bits(value, signed)) break;
      view.setInt32(start + 4 * index, value | 0, true);
    }
  }
  let at = start + 4 * index;
  for (; index < count; index++) at = writeOne(data, at, items[index]!, index);
  return at;
}

/** Reads `count` varints, which are zigzag if `signed`, and fit `width` bits. */
export function readVarints(
  source: Source,
  count: number,
  width: number,
  signed: boolean,
  readOne: ReadInteger,
): number[] {
  const items = new Array<number>(reserveNumbers(source, count));
  let index = 0;
  if (count >= LEAST_FOR_WORDS) {
    const view = viewOf(source.data);
    let { at } = source;
    for (; index < count && at <= source.end - LONGEST_VARINT; index++) {
      const size = wordVarintSize(view, at);
      const bits = wordVarint(view, at, size, width);
      if (bits < 0) break;
      items[index] = signed ? unzigzag(bits) : bits;
      at += size;
    }
    source.at = at;
  }
  for (; index < count; index++) items[index] = readOne(source, index);
  return items;
}

/** Reads `count` static 32-bit integers. */
export function readWords(
  source: Source,
  count: number,
  signed: boolean,
  readOne: ReadInteger,
): number[] {
  const items = new Array<number>(reserveNumbers(source, count));
  let index = 0;
  if (count >= LEAST_FOR_WORDS && 4 * count <= source.end - source.at) {
    const view = viewOf(source.data);
    let { at } = source;
    for (; index < count; index++, at += 4) {
      const bits = view.getInt32(at, true);
      items[index] = signed ? bits : bits >>> 0;
    }
    source.at = at;
  }
  for (; index < count; index++) items[index] = readOne(source, index);
  return items;
}
