// Writers of long integer arrays, for generated code that has no loops of its own.

import type { Step } from "../core/fault.ts";
import { zigzag } from "../numbers/integer.ts";
import {
  LEAST_FOR_WORDS,
  LONGEST_VARINT,
  viewOf,
} from "../collections/integer_array.ts";
import { putWordVarint } from "../numbers/put_word.ts";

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
