import type { Catalog } from "./catalog.ts";
import type { Externals } from "./externals.ts";
import { integerRange, isVarint, varintBits } from "./integers.ts";
import type { IntegerShape, LengthPrefix, Shape } from "./layout.ts";
import { COMPACT_FORMS } from "./prefixes.ts";
import { utf8Text } from "./utf8.ts";
import { Walker } from "./walker.ts";

const CANONICAL_NAN = { float32: 0x7fc00000n, float64: 0x7ff8000000000000n };

/** Reads single numbers and runs of bytes, under the rules of their encodings. */
export class ByteReader extends Walker {
  at = 0;
  readonly data: Uint8Array;
  readonly lenient: boolean;
  readonly #view: DataView;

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
    this.#view = new DataView(data.buffer, data.byteOffset, data.length);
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
      this.fail("ErrShortRead", reason, start);
    }
    this.at += count;
    return this.at - count;
  }

  text(size: number): string {
    const start = this.take(size);
    return utf8Text(this.data.subarray(start, this.at)) ??
      this.fail("ErrBadString", "found invalid UTF-8", start);
  }

  bool(): boolean {
    const start = this.take(1);
    const byte = this.data[start]!;
    if (byte > 1) {
      this.fail("ErrNonCanonical", `expected 0 or 1, found ${byte}`, start);
    }
    return byte === 1;
  }

  integer(shape: IntegerShape): bigint {
    const { bits, min, max } = integerRange(shape.kind);
    if (!isVarint(shape)) {
      const value = this.#unsigned(bits);
      return value > max ? value + 2n * min : value;
    }
    const start = this.at;
    const value = this.#uvarint(varintBits(shape.kind));
    if (value > max - min) {
      const reason = `found ${value}, over the limit of ${max - min}`;
      this.fail("ErrTooLarge", reason, start);
    }
    if (min === 0n) return value;
    return value % 2n ? -(value + 1n) / 2n : value / 2n;
  }

  float({ kind, nan }: Shape & { kind: "float32" | "float64" }): number {
    const start = this.at;
    const bits = this.#unsigned(kind === "float64" ? 64 : 32);
    const value = kind === "float64"
      ? this.#view.getFloat64(start, true)
      : this.#view.getFloat32(start, true);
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

  prefix(prefix: Exclude<LengthPrefix, "none">): bigint {
    switch (prefix) {
      case "varint":
        return this.#uvarint(64);
      case "uint8":
      case "uint16":
      case "uint32":
        return this.#unsigned(integerRange(prefix).bits);
      case "compact_size":
        return this.#compactSize();
    }
  }

  #unsigned(bits: number, start: number = this.at): bigint {
    const first = this.take(bits / 8, start);
    let value = 0n;
    for (let at = this.at - 1; at >= first; at--) {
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
      if (byte === undefined) {
        this.fail("ErrShortRead", "varint is cut short", start);
      }
      value += BigInt(byte % 128) << BigInt(7 * (size - 1));
      if (byte >= 128 && size <= longest) continue;
      if (size > longest || value >> BigInt(bits)) {
        this.fail("ErrTooLarge", `varint is beyond ${bits} bits`, start);
      }
      if (byte === 0 && size > 1 && !this.lenient) {
        this.fail("ErrNonCanonical", `varint ${value} is padded`, start);
      }
      return value;
    }
  }

  #compactSize(): bigint {
    const start = this.take(1);
    const first = this.data[start]!;
    const form = COMPACT_FORMS.find(({ marker }) => marker === first);
    if (!form) return BigInt(first);
    const value = this.#unsigned(form.bits, start);
    if (value < form.least) {
      const reason = `compact size ${value} is not in its shortest form`;
      this.fail("ErrNonCanonical", reason, start);
    }
    return value;
  }
}
