import type { IntegerEncoding, IntegerName, Words } from "./integers.ts";

/** Each `length_prefix`, and the greatest length that it holds. */
export const LENGTH_PREFIXES = {
  varint: 2n ** 64n - 1n,
  uint8: 2n ** 8n - 1n,
  uint16: 2n ** 16n - 1n,
  uint32: 2n ** 32n - 1n,
  compact_size: 2n ** 64n - 1n,
  none: 2n ** 64n - 1n,
} as const;

/** How a length is written. With `none` it is fixed, or an earlier field's. */
export type LengthPrefix = keyof typeof LENGTH_PREFIXES;

export const KEY_ORDERS = ["bytes", "value"] as const;

/** What the keys of a map or set ascend by. */
export type KeyOrder = typeof KEY_ORDERS[number];

/** What a file's `format` decides, where the schema does not say otherwise. */
export interface Format extends Words {
  readonly name: string;
  readonly integers: IntegerEncoding["form"];
  readonly prefix: LengthPrefix;
  /** Set if the format allows less than its own prefix could hold. */
  readonly longest?: bigint;
  /** Without one, each union and enum needs an `input`. */
  readonly tag: [IntegerName, IntegerEncoding["form"]] | undefined;
  readonly order: KeyOrder;
  /** Names the format's own software, if that orders keys by value and `order` doesn't. */
  readonly orderedByValueIn?: string;
  /** How NaN is treated. Without a rule, the format has no floats. */
  readonly nan: "canonical" | "refused" | undefined;
}

/** The formats, of which the first is the default. A new format is one row. */
export const FORMATS: readonly [Format, ...Format[]] = [
  {
    name: "ranger",
    byteOrder: "little",
    unit: 1,
    integers: "varint",
    prefix: "varint",
    tag: undefined,
    order: "bytes",
    nan: "canonical",
  },
  {
    name: "bcs",
    byteOrder: "little",
    unit: 1,
    integers: "fixed",
    prefix: "varint",
    longest: 2n ** 31n - 1n,
    tag: ["uint32", "varint"],
    order: "bytes",
    nan: undefined,
  },
  {
    name: "borsh",
    byteOrder: "little",
    unit: 1,
    integers: "fixed",
    prefix: "uint32",
    tag: ["uint8", "fixed"],
    order: "value",
    nan: "refused",
  },
  {
    name: "bitcoin",
    byteOrder: "little",
    unit: 1,
    integers: "fixed",
    prefix: "compact_size",
    tag: ["uint8", "fixed"],
    order: "bytes",
    orderedByValueIn: "Bitcoin Core",
    nan: "canonical",
  },
  {
    name: "xdr",
    byteOrder: "big",
    unit: 4,
    integers: "fixed",
    prefix: "uint32",
    tag: ["int32", "fixed"],
    order: "bytes",
    nan: "canonical",
  },
];
