/** The integer types. A new width is one row. */
const INTEGER_TYPES = {
  uint8: { bits: 8, signed: false },
  uint16: { bits: 16, signed: false },
  uint32: { bits: 32, signed: false },
  uint64: { bits: 64, signed: false },
  uint128: { bits: 128, signed: false },
  uint256: { bits: 256, signed: false },
  int8: { bits: 8, signed: true },
  int16: { bits: 16, signed: true },
  int32: { bits: 32, signed: true },
  int64: { bits: 64, signed: true },
  int128: { bits: 128, signed: true },
  int256: { bits: 256, signed: true },
} as const;

export type IntegerName = keyof typeof INTEGER_TYPES;

export const INTEGER_NAMES = Object.keys(INTEGER_TYPES) as IntegerName[];

export const BYTE_ORDERS = ["little", "big"] as const;

export type ByteOrder = typeof BYTE_ORDERS[number];

/** How a whole number is written. */
export interface IntegerEncoding {
  readonly bits: typeof INTEGER_TYPES[IntegerName]["bits"];
  /** A signed varint is zigzag, and a signed fixed one two's complement. */
  readonly signed: boolean;
  /** Always `fixed` for 8 bits. */
  readonly form: "fixed" | "varint";
  /**
   * The bytes that a fixed one takes, or 0 for a varint. Where that is more than
   * `bits` need, it is written as a wider integer, and keeps its range.
   */
  readonly width: number;
  /** Only a `width` of 2 or more can be `big`. */
  readonly byteOrder: ByteOrder;
}

/** How full-width numbers are laid out in one place of a schema. */
export interface Words {
  readonly byteOrder: ByteOrder;
  /** Every size is a multiple of this many bytes. */
  readonly unit: number;
}

export function integerEncoding(
  name: IntegerName,
  form: IntegerEncoding["form"],
  { byteOrder, unit }: Words = { byteOrder: "little", unit: 1 },
): IntegerEncoding {
  const { bits, signed } = INTEGER_TYPES[name];
  const isFixed = bits === 8 || form === "fixed";
  const width = isFixed ? Math.max(bits / 8, unit) : 0;
  return {
    bits,
    signed,
    form: isFixed ? "fixed" : "varint",
    width,
    byteOrder: width > 1 ? byteOrder : "little",
  };
}

/** How a bool or an optional's flag is written. */
export function flagAt(words: Words): IntegerEncoding {
  return integerEncoding("uint8", "fixed", words);
}

/** The least and greatest values that an encoding holds. */
export function integerRange(
  { bits, signed }: IntegerEncoding,
): { min: bigint; max: bigint } {
  const count = 1n << BigInt(bits);
  const min = signed ? -count / 2n : 0n;
  return { min, max: min + count - 1n };
}

/** The bytes of a value. */
export function integerBytes(
  { form, width, byteOrder, signed }: IntegerEncoding,
  value: bigint,
): number[] {
  const bytes: number[] = [];
  if (form === "fixed") {
    for (let shift = 0n; shift < width * 8; shift += 8n) {
      bytes.push(Number(value >> shift & 0xffn));
    }
    return byteOrder === "big" ? bytes.reverse() : bytes;
  }
  let rest = !signed ? value : value < 0n ? -2n * value - 1n : 2n * value;
  for (; rest > 0x7fn; rest >>= 7n) bytes.push(Number(rest & 0x7fn | 0x80n));
  return [...bytes, Number(rest)];
}
