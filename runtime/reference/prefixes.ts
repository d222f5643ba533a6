import { integerRange, staticBytes, uvarintBytes } from "./integers.ts";
import { last } from "./last.ts";
import type { Limits } from "./layout.ts";

/** The long forms of a `compact_size`, each with the least value that needs it. */
export const COMPACT_FORMS: { marker: number; bits: number; least: bigint }[] =
  [
    { marker: 0xfd, bits: 16, least: 0xfdn },
    { marker: 0xfe, bits: 32, least: 1n << 16n },
    { marker: 0xff, bits: 64, least: 1n << 32n },
  ];

/** The bytes that stand for `length`, or undefined if the prefix can't hold it. */
export function prefixBytes(
  limits: Limits,
  length: bigint,
): number[] | undefined {
  const { prefix = "varint" } = limits;
  if (length >> 64n) return undefined;
  switch (prefix) {
    case "none":
      return [];
    case "varint":
      return uvarintBytes(length);
    case "uint8":
    case "uint16":
    case "uint32": {
      const { bits, max } = integerRange(prefix);
      return length > max ? undefined : staticBytes(length, bits, limits);
    }
    case "compact_size": {
      const form = last(COMPACT_FORMS.filter(({ least }) => length >= least));
      return form
        ? [form.marker, ...staticBytes(length, form.bits)]
        : [Number(length)];
    }
  }
  return prefix satisfies never;
}

/** How many zeros follow bytes or a string of this size. */
export function paddingAfter(
  size: number,
  { align = 1 }: { align?: number },
): number {
  return (align - size % align) % align;
}
