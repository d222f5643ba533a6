import type { Json } from "../marshaler.ts";
import { externalFromJSON } from "../wire/external.ts";
import { describe, walkError } from "../wire/fault.ts";
import { bytesFromJSON, bytesToJSON } from "../wire/hex.ts";
import { bigintFromJSON, floatFromJSON, objectFromJSON } from "../wire/json.ts";
import type { Catalog } from "./catalog.ts";
import {
  type IntegerKind,
  integerRange,
  isVarint,
  type Shape,
} from "./layout.ts";
import { type Externals, Walker } from "./walker.ts";

/** Checks a JSON form as `fromJSON` does, and returns its bytes. */
export function encode(
  catalog: Catalog,
  name: string,
  json: unknown,
  externals?: Externals,
): Uint8Array {
  return encodeShape(
    catalog,
    name,
    { kind: "named", type: name },
    json,
    externals,
  );
}

/** Like {@linkcode encode}, for any shape. Paths start with `root`. */
export function encodeShape(
  catalog: Catalog,
  root: string,
  shape: Shape,
  json: unknown,
  externals?: Externals,
): Uint8Array {
  const encoder = new Encoder(catalog, root, externals);
  try {
    encoder.value(shape, json);
  } catch (error) {
    throw walkError(error, root);
  }
  return Uint8Array.from(encoder.bytes);
}

/** The bytes of an unsigned varint. */
export function uvarintBytes(value: bigint): number[] {
  return value < 128n
    ? [Number(value)]
    : [Number(value % 128n) + 128, ...uvarintBytes(value / 128n)];
}

/** The bytes of an integer, little-endian, in two's complement. */
export function staticBytes(value: bigint, bits: number): number[] {
  const bytes: number[] = [];
  for (let shift = 0; shift < bits; shift += 8) {
    bytes.push(Number((value >> BigInt(shift)) & 255n));
  }
  return bytes;
}

const utf8 = new TextEncoder();
const floatView = new DataView(new ArrayBuffer(8));

class Encoder extends Walker {
  bytes: number[] = [];

  value(shape: Shape, json: unknown): void {
    switch (shape.kind) {
      case "named":
        return this.#named(shape.type, json);
      case "optional":
        this.bytes.push(json === null ? 0 : 1);
        return json === null ? undefined : this.value(shape.item, json);
      case "array":
        return this.#items(shape, json, (item) => this.value(shape.item, item));
      case "map":
        return this.#map(shape, json);
      case "bytes":
        return this.#run(
          shape,
          this.borrow((step) => bytesFromJSON(json, step)),
        );
      case "string":
        if (typeof json !== "string") this.#expected("a string", json);
        if (!json.isWellFormed()) {
          this.fail("ErrBadString", "found a lone surrogate");
        }
        return this.#run(shape, utf8.encode(json));
      case "bool":
        if (typeof json !== "boolean") this.#expected("a boolean", json);
        return this.#append([json ? 1 : 0]);
      case "float32":
      case "float64":
        return this.#float(
          shape.kind,
          this.borrow((step) => floatFromJSON(json, step)),
        );
      default:
        return this.#integer(shape.kind, isVarint(shape), json);
    }
  }

  #expected(what: string, json: unknown): never {
    this.fail("ErrBadValue", `expected ${what}, found ${describe(json)}`);
  }

  #append(bytes: Iterable<number>): void {
    for (const byte of bytes) this.bytes.push(byte);
  }

  #integer(kind: IntegerKind, varint: boolean, json: unknown): void {
    const { bits, min, max } = integerRange(kind);
    if (bits < 64 && !Number.isInteger(json)) {
      this.#expected("an integer", json);
    }
    const value = bits < 64
      ? BigInt(json as number)
      : this.borrow((step) => bigintFromJSON(json, step));
    if (value < min || value > max) {
      this.fail(
        "ErrTooLarge",
        `expected an integer from ${min} to ${max}, found ${value}`,
      );
    }
    if (!varint) return this.#append(staticBytes(value, bits));
    const zigzag = value < 0n ? -2n * value - 1n : 2n * value;
    this.#append(uvarintBytes(min < 0n ? zigzag : value));
  }

  #float(kind: "float32" | "float64", value: number): void {
    const wide = kind === "float64";
    if (Number.isNaN(value)) {
      return this.#append(
        wide
          ? staticBytes(0x7ff8000000000000n, 64)
          : staticBytes(0x7fc00000n, 32),
      );
    }
    floatView[wide ? "setFloat64" : "setFloat32"](0, value, true);
    this.#append(new Uint8Array(floatView.buffer, 0, wide ? 8 : 4));
  }

  #length(
    shape: Shape & { length?: number; max?: number | bigint },
    length: number,
  ): void {
    if (shape.length === undefined) {
      if (length > shape.max!) {
        this.fail(
          "ErrTooMany",
          `found ${length}, over the limit of ${shape.max}`,
        );
      }
      this.#append(uvarintBytes(BigInt(length)));
    } else if (length !== shape.length) {
      this.fail(
        "ErrLengthMismatch",
        `expected a length of ${shape.length}, found ${length}`,
      );
    }
  }

  #run(shape: Shape, bytes: Uint8Array): void {
    this.#length(shape, bytes.length);
    this.#append(bytes);
  }

  #items(shape: Shape, json: unknown, write: (item: unknown) => void): void {
    if (!Array.isArray(json)) this.#expected("an array", json);
    this.#length(shape, json.length);
    for (let index = 0; index < json.length; index++) {
      this.path.push(index);
      write(json[index]);
      this.path.pop();
    }
  }

  #map(shape: Shape & { kind: "map" }, json: unknown): void {
    const entries = new Map<string, number[]>();
    this.#items(shape, json, (pair) => {
      if (!Array.isArray(pair) || pair.length !== 2) {
        this.#expected("a [key, value] pair", pair);
      }
      const start = this.bytes.length;
      this.value(shape.key, pair[0]);
      // Hex sorts as its bytes do.
      const key = bytesToJSON(Uint8Array.from(this.bytes.slice(start)));
      if (entries.has(key)) this.fail("ErrNonCanonical", "map key is repeated");
      this.value(shape.item, pair[1]);
      entries.set(key, this.bytes.splice(start));
    });
    for (const key of [...entries.keys()].sort()) {
      this.#append(entries.get(key)!);
    }
  }

  #named(name: string, json: unknown): void {
    const type = this.catalog.type(name);
    if (type.kind === "external") {
      const external = this.externalClass(name);
      return this.#append(
        this.borrow((step) => externalFromJSON(json, external, step)).marshal(),
      );
    }
    if (type.kind === "struct") {
      const object = this.#object(json, type.fields.map(({ name }) => name));
      this.fields(name, type.fields, (field) => {
        this.value(field, object[field.name]);
        return object[field.name] as Json;
      }, () => undefined);
      return;
    }
    const union = type.kind === "union"
      ? this.#object(json, ["case", "value"])
      : undefined;
    const chosen = union ? union["case"] : json;
    if (typeof chosen !== "string") {
      this.#expected(`a name from ${name}`, chosen);
    }
    const found = type.tags.find((each) => each.name === chosen) ??
      this.fail(
        "ErrBadInterface",
        `expected a name from ${name}, found ${describe(chosen)}`,
      );
    this.#append(staticBytes(found.tag, integerRange(type.input).bits));
    if (union) this.#named(found.name, union["value"]);
  }

  #object(json: unknown, keys: string[]): Record<string, unknown> {
    return this.borrow((step) => objectFromJSON(json, keys, step));
  }
}
