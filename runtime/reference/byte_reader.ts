import type { Catalog } from "./catalog.ts";
import type { Externals } from "./externals.ts";
import { CANONICAL_NAN, FLOAT_BITS, floatOf } from "./floats.ts";
import { integerRange, isVarint, varintBits } from "./integers.ts";
import type { FloatShape, IntegerShape, LengthPrefix, Word } from "./layout.ts";
import { COMPACT_FORMS, paddingAfter } from "./prefixes.ts";
import { utf8Text } from "./utf8.ts";
import { Walker } from "./walker.ts";

/** Reads single numbers and runs of bytes, under the rules of their encodings. */
export class ByteReader extends Walker {
  at = 0;
  /** Once the input has run out, the least length that would have let it go on. */
  wanted: number | undefined;
  readonly data: Uint8Array;
  readonly lenient: boolean;

  constructor(
    catalog: Catalog,
    root: string,
    data: Uint8Array,
    lenient: boolean,
    externals: Externals | undefined,
  ) {
    super(catalog, root, externals);
    this.data = data;
    this.lenient = lenient;
  }

  override offset(): number {
    return this.at;
  }

  /** Moves past `count` bytes, which belong to a part that began at `start`. */
  take(count: number, start: number = this.at): number {
    if (count > this.data.length - this.at) {
      const needed = this.at - start + count;
      const reason = `too few bytes: needs ${needed}, found ${
        this.data.length - start
      }`;
      this.runOut(reason, start, this.at + count);
    }
    this.at += count;
    return this.at - count;
  }

  runOut(
    reason: string,
    start: number,
    wanted: number = this.data.length + 1,
  ): never {
    this.wanted = wanted;
    this.fail("ErrShortRead", reason, start);
  }

  /** The next `size` bytes. Moves past their padding too. */
  padded(size: number, shape: { align?: number }): Uint8Array {
    const start = this.take(size + paddingAfter(size, shape));
    const end = start + size;
    if (this.data.subarray(end, this.at).some((byte) => byte !== 0)) {
      this.fail("ErrNonCanonical", "the padding is not zero", end);
    }
    return this.data.subarray(start, end);
  }

  text(bytes: Uint8Array, start: number): string {
    return utf8Text(bytes) ??
      this.fail("ErrBadString", "found invalid UTF-8", start);
  }

  bool(word: Word): boolean {
    const start = this.at;
    const value = this.#unsigned(8, word);
    if (value > 1n) {
      this.fail("ErrNonCanonical", `expected 0 or 1, found ${value}`, start);
    }
    return value === 1n;
  }

  integer(shape: IntegerShape): bigint {
    const { bits, min, max } = integerRange(shape.kind);
    const start = this.at;
    if (!isVarint(shape)) {
      const word = this.#unsigned(bits, shape);
      const value = min < 0n
        ? BigInt.asIntN(shape.wireBits ?? bits, word)
        : word;
      if (min <= value && value <= max) return value;
      const reason =
        `expected an integer from ${min} to ${max}, found ${value}`;
      this.fail("ErrTooLarge", reason, start);
    }
    const value = this.#uvarint(varintBits(shape.kind));
    if (value > max - min) {
      const reason = `found ${value}, over the limit of ${max - min}`;
      this.fail("ErrTooLarge", reason, start);
    }
    if (min === 0n) return value;
    return value % 2n ? -(value + 1n) / 2n : value / 2n;
  }

  float(shape: FloatShape): number {
    const { kind, nan } = shape;
    const start = this.at;
    const bits = this.#unsigned(FLOAT_BITS[kind], shape);
    const value = floatOf(shape, bits);
    if (!Number.isNaN(value)) return value;
    if (nan === "refused") this.refuseNaN(start);
    if (bits !== CANONICAL_NAN[kind]) {
      const reason = `found a NaN other than ${
        CANONICAL_NAN[kind].toString(16)
      }`;
      this.fail("ErrNonCanonical", reason, start);
    }
    return value;
  }

  prefix(prefix: Exclude<LengthPrefix, "none">, word: Word): bigint {
    switch (prefix) {
      case "varint":
        return this.#uvarint(64);
      case "uint8":
      case "uint16":
      case "uint32":
        return this.#unsigned(integerRange(prefix).bits, word);
      case "compact_size":
        return this.#compactSize();
    }
  }

  #unsigned(
    bits: number,
    { bigEndian, wireBits = bits }: Word,
    start: number = this.at,
  ): bigint {
    const size = wireBits / 8;
    const first = this.take(size, start);
    let value = 0n;
    for (let index = 0; index < size; index++) {
      const at = first + (bigEndian ? index : size - 1 - index);
      value = value * 256n + BigInt(this.data[at]!);
    }
    return value;
  }

  #uvarint(bits: number): bigint {
    const start = this.at;
    const longest = Math.ceil(bits / 7);
    let value = 0n;
    for (let size = 1;; size++) {
      const byte = this.data[this.at++];
      if (byte === undefined) this.runOut("varint is cut short", start);
      value += BigInt(byte % 128) << BigInt(7 * (size - 1));
      if (byte >= 128 && size <= longest) continue;
      if (size > longest || value >> BigInt(bits)) {
        this.fail("ErrTooLarge", `varint is beyond ${bits} bits`, start);
      }
      if (byte > 0 || size === 1) return value;
      this.noteFault();
      if (this.lenient) return value;
      this.fail("ErrNonCanonical", `varint ${value} is padded`, start);
    }
  }

  #compactSize(): bigint {
    const start = this.take(1);
    const first = this.data[start]!;
    const form = COMPACT_FORMS.find(({ marker }) => marker === first);
    if (!form) return BigInt(first);
    const value = this.#unsigned(form.bits, {}, start);
    if (value < form.least) {
      const reason = `compact size ${value} is not in its shortest form`;
      this.fail("ErrNonCanonical", reason, start);
    }
    return value;
  }
}
