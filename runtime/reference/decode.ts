import type { Json } from "../marshaler.ts";
import { externalToJSON, readExternal } from "../wire/external.ts";
import { type Step, walkError } from "../wire/fault.ts";
import { bytesToJSON } from "../wire/hex.ts";
import { Source } from "../wire/source.ts";
import type { Catalog } from "./catalog.ts";
import { encodeShape } from "./encode.ts";
import {
  type IntegerKind,
  integerRange,
  isVarint,
  type Shape,
} from "./layout.ts";
import { type Externals, Walker } from "./walker.ts";

/** A range of the input, and what it means. */
export interface Span {
  /**
   * `length`, `tag`, `presence` and `value` tile the input. `start` is empty
   * and opens a struct or fixed array; `field` and `key` cover a whole one.
   */
  role: "length" | "tag" | "presence" | "value" | "start" | "field" | "key";
  /** The position of its first byte. */
  start: number;
  /** The position after its last byte. */
  end: number;
  /** The steps to it. The array is reused: copy it to keep it. */
  path: readonly Step[];
  /** The shape that it is part of. */
  shape: Shape;
  /** What it says, in the JSON form. */
  value: Json;
}

/** Options for {@linkcode decode}. */
export interface DecodeOptions {
  /** Accept padded varints and trailing bytes. */
  lenient?: boolean | undefined;
  /** Without its class, reaching an external type fails. */
  externals?: Externals | undefined;
  /** Called for each range as soon as it is read. */
  onSpan?: ((span: Span) => void) | undefined;
}

/** Reads a value of the type `name` into its JSON form. */
export function decode(
  catalog: Catalog,
  name: string,
  data: Uint8Array,
  options: DecodeOptions = {},
): { json: Json; size: number } {
  const decoder = new Decoder(catalog, name, data, options);
  let json: Json;
  try {
    json = decoder.value({ kind: "named", type: name });
  } catch (error) {
    throw walkError(error, name, decoder.at);
  }
  const left = data.length - decoder.at;
  if (left > 0 && !options.lenient) {
    decoder.fail(
      "ErrLeftOverBytes",
      `found ${left} bytes after the value`,
      decoder.at,
    );
  }
  return { json, size: decoder.at };
}

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

class Decoder extends Walker {
  at = 0;
  readonly #data: Uint8Array;
  readonly #view: DataView;
  readonly #options: DecodeOptions;

  constructor(
    catalog: Catalog,
    name: string,
    data: Uint8Array,
    options: DecodeOptions,
  ) {
    super(catalog, name, options.externals);
    this.#data = data;
    this.#view = new DataView(data.buffer, data.byteOffset, data.length);
    this.#options = options;
  }

  value(shape: Shape): Json {
    const start = this.at;
    switch (shape.kind) {
      case "named":
        return this.#named(shape.type, shape);
      case "optional":
        return this.#span("presence", start, shape, this.#bool())
          ? this.value(shape.item)
          : null;
      case "array":
        return this.#items(shape, () => this.value(shape.item));
      case "map":
        return this.#map(shape);
      case "bytes":
      case "string":
        return this.#run(shape);
      case "bool":
        return this.#span("value", start, shape, this.#bool());
      case "float32":
      case "float64":
        return this.#span("value", start, shape, this.#float(shape.kind));
      default: {
        const value = this.#integer(shape.kind, isVarint(shape));
        return this.#span(
          "value",
          start,
          shape,
          shape.kind.endsWith("64") ? String(value) : Number(value),
        );
      }
    }
  }

  #span<T extends Json>(
    role: Span["role"],
    start: number,
    shape: Shape,
    value: T,
  ): T {
    this.#options.onSpan?.({
      role,
      start,
      end: this.at,
      path: this.path,
      shape,
      value,
    });
    return value;
  }

  #take(count: number): number {
    const left = this.#data.length - this.at;
    if (count > left) {
      this.fail("ErrShortRead", `needs ${count} bytes, found ${left}`, this.at);
    }
    this.at += count;
    return this.at - count;
  }

  #uvarint(max: number | bigint, code: "ErrTooLarge" | "ErrTooMany"): bigint {
    const start = this.at;
    let value = 0n;
    for (let size = 1;; size++) {
      const byte = this.#data[this.at++];
      if (byte === undefined) {
        this.fail("ErrShortRead", "varint is cut short", start);
      }
      value += BigInt(byte % 128) << BigInt(7 * (size - 1));
      if (byte >= 128 && size <= 10) continue;
      if (size > 10 || value >= 2n ** 64n) {
        this.fail("ErrTooLarge", "varint is beyond 64 bits", start);
      }
      if (byte === 0 && size > 1 && !this.#options.lenient) {
        this.fail("ErrNonCanonical", `varint ${value} is padded`, start);
      }
      if (value > max) {
        this.fail(code, `found ${value}, over the limit of ${max}`, start);
      }
      return value;
    }
  }

  #integer(kind: IntegerKind, varint: boolean): bigint {
    const { bits, min, max } = integerRange(kind);
    if (varint) {
      const value = this.#uvarint(max - min, "ErrTooLarge");
      if (min === 0n) return value;
      return value % 2n ? -(value + 1n) / 2n : value / 2n;
    }
    const start = this.#take(bits / 8);
    let value = 0n;
    for (let at = this.at - 1; at >= start; at--) {
      value = value * 256n + BigInt(this.#data[at]!);
    }
    return value > max ? value + 2n * min : value;
  }

  #bool(): boolean {
    const byte = this.#data[this.#take(1)]!;
    if (byte > 1) {
      this.fail(
        "ErrNonCanonical",
        `expected 0 or 1, found ${byte}`,
        this.at - 1,
      );
    }
    return byte === 1;
  }

  #float(kind: "float32" | "float64"): Json {
    const wide = kind === "float64";
    const at = this.#take(wide ? 8 : 4);
    const value = wide
      ? this.#view.getFloat64(at, true)
      : this.#view.getFloat32(at, true);
    if (Number.isNaN(value)) {
      const canonical = wide ? "7ff8000000000000" : "7fc00000";
      const bits = wide
        ? this.#view.getBigUint64(at, true)
        : this.#view.getUint32(at, true);
      if (bits.toString(16) !== canonical) {
        this.fail("ErrNonCanonical", `found a NaN other than ${canonical}`, at);
      }
    }
    if (Object.is(value, -0)) return "-0";
    return Number.isFinite(value) ? value : `${value}`;
  }

  #length(shape: Shape & { length?: number; max?: number | bigint }): number {
    if (shape.length !== undefined) return shape.length;
    return this.#span(
      "length",
      this.at,
      shape,
      Number(this.#uvarint(shape.max!, "ErrTooMany")),
    );
  }

  #run(shape: Shape): Json {
    const start = this.#take(this.#length(shape));
    const bytes = this.#data.subarray(start, this.at);
    if (shape.kind === "bytes") {
      return this.#span("value", start, shape, bytesToJSON(bytes));
    }
    let text: string;
    try {
      text = utf8.decode(bytes);
    } catch {
      this.fail("ErrBadString", "found invalid UTF-8", start);
    }
    return this.#span("value", start, shape, text);
  }

  #items(shape: Shape, read: (index: number) => Json): Json {
    const count = this.#length(shape);
    if ("length" in shape) this.#span("start", this.at, shape, count);
    const items: Json[] = [];
    for (let index = 0; index < count; index++) {
      this.path.push(index);
      items.push(read(index));
      this.path.pop();
    }
    return items;
  }

  #map(shape: Shape & { kind: "map" }): Json {
    let previous = "";
    return this.#items(shape, () => {
      const start = this.at;
      const key = this.#span("key", start, shape.key, this.value(shape.key));
      // Hex sorts as its bytes do. Encoding anew drops any padding.
      const hex = bytesToJSON(encodeShape(this.catalog, "", shape.key, key));
      if (hex <= previous) {
        this.fail(
          "ErrNonCanonical",
          `map key is ${hex < previous ? "out of order" : "repeated"}`,
          start,
        );
      }
      previous = hex;
      return [key, this.value(shape.item)];
    });
  }

  #named(name: string, shape: Shape): Json {
    const type = this.catalog.type(name);
    const start = this.at;
    if (type.kind === "struct") {
      this.#span("start", start, shape, name);
      return this.fields(
        name,
        type.fields,
        (field) => this.#span("field", this.at, field, this.value(field)),
        () => this.at,
      );
    }
    if (type.kind === "external") {
      return this.#span("value", start, shape, this.#external(name));
    }
    const tag = this.#integer(type.input, false);
    const found = type.tags.find((each) => each.tag === tag) ??
      this.fail(
        "ErrBadInterface",
        `${name} has nothing with the tag ${tag}`,
        start,
      );
    this.#span("tag", start, shape, found.name);
    if (type.kind === "enum") return found.name;
    return {
      case: found.name,
      value: this.value({ kind: "named", type: found.name }),
    };
  }

  #external(name: string): Json {
    const type = this.externalClass(name, this.at);
    const source = new Source(
      this.#data,
      this.at,
      this.#data.length,
      !!this.#options.lenient,
      true,
    );
    const json = this.borrow((step) =>
      externalToJSON(readExternal(source, type, step), type)
    );
    this.at = source.at;
    return json;
  }
}
