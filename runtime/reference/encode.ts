import type { Json } from "../marshaler.ts";
import { bytesToJSON } from "../wire.ts";
import { ByteWriter } from "./byte_writer.ts";
import type { Catalog } from "./catalog.ts";
import { externalOf, type Externals, ownJSON } from "./externals.ts";
import { integerBytes, isInteger, staticBytes, tagShape } from "./integers.ts";
import { describeJSON } from "./json_form.ts";
import { JsonReader } from "./json_reader.ts";
import { keysOf } from "./keys.ts";
import {
  bareName,
  type Field,
  type NamedType,
  type SequenceShape,
  type Shape,
  unknownKind,
} from "./layout.ts";
import { prefixBytes } from "./prefixes.ts";
import { utf8Bytes } from "./utf8.ts";
import type { Walk } from "./walk.ts";

export type KeyedShape = Shape & { kind: "map" | "set" };
/** What keys are ordered by. Hex sorts as its bytes do. */
export type Rank = bigint | string;

/** Checks a JSON form as `fromJSON` does, and returns its bytes. */
export function encode(
  catalog: Catalog,
  name: string,
  json: unknown,
  externals?: Externals,
): Uint8Array {
  const encoder = new Encoder(catalog, name, externals);
  encoder.run(encoder.value({ kind: "named", type: name }, json));
  return encoder.output.cut(0);
}

/** What a valid key is ordered by. Encoding it anew drops any padding. */
export function keyRank(catalog: Catalog, shape: KeyedShape, key: Json): Rank {
  if (shape.order === "value") return keysOf(catalog, shape.key).rank(key);
  const encoder = new Encoder(catalog, "", undefined);
  encoder.run(encoder.value(shape.key, key));
  return bytesToJSON(encoder.output.cut(0));
}

const floatView = new DataView(new ArrayBuffer(8));

class Encoder extends JsonReader {
  readonly output = new ByteWriter();

  *value(shape: Shape, json: unknown): Walk<void> {
    if (isInteger(shape)) {
      const value = this.integer(shape.kind, json);
      this.checkInteger(shape, value);
      return this.output.append(integerBytes(shape, value));
    }
    switch (shape.kind) {
      case "named":
        return yield this.#named(this.catalog.type(shape.type), json);
      case "optional":
        this.output.append([json === null ? 0 : 1]);
        return json === null ? undefined : yield this.value(shape.item, json);
      case "array":
        return yield this.#items(
          shape,
          json,
          (item) => this.value(shape.item, item),
        );
      case "map":
      case "set":
        return yield this.#entries(shape, json);
      case "bytes": {
        const bytes = this.bytes(json);
        this.#length(shape, bytes.length);
        if (shape.equals) this.checkEquals(shape.equals, bytesToJSON(bytes));
        return this.output.append(bytes);
      }
      case "string":
        return this.#string(shape, json);
      case "bool":
        if (typeof json !== "boolean") this.expected("a boolean", json);
        this.checkEquals(shape.equals, json);
        return this.output.append([json ? 1 : 0]);
      case "float32":
      case "float64":
        return this.#float(shape.kind, this.float(shape, json));
    }
    unknownKind(shape);
  }

  #float(kind: "float32" | "float64", value: number): void {
    const wide = kind === "float64";
    if (Number.isNaN(value)) {
      return this.output.append(
        wide
          ? staticBytes(0x7ff8000000000000n, 64)
          : staticBytes(0x7fc00000n, 32),
      );
    }
    floatView[wide ? "setFloat64" : "setFloat32"](0, value, true);
    this.output.append(new Uint8Array(floatView.buffer, 0, wide ? 8 : 4));
  }

  #length(shape: SequenceShape, length: number): void {
    if (shape.length === undefined) {
      this.checkLength(shape, length);
      this.output.append(
        prefixBytes(shape.prefix ?? "varint", BigInt(length))!,
      );
    } else if (length !== shape.length) {
      this.fail(
        "ErrLengthMismatch",
        `expected a length of ${shape.length}, found ${length}`,
      );
    }
  }

  #string(shape: SequenceShape, json: unknown): void {
    if (typeof json !== "string") this.expected("a string", json);
    // Text with more units than the limit is too long, whatever else is wrong.
    const bytes = utf8Bytes(json) ??
      (json.length > shape.max!
        ? new Uint8Array(json.length)
        : this.fail("ErrBadString", "found a lone surrogate"));
    this.#length(shape, bytes.length);
    this.output.append(bytes);
  }

  *#items(
    shape: SequenceShape,
    json: unknown,
    write: (item: unknown) => Walk<void>,
  ): Walk<void> {
    if (!Array.isArray(json)) this.expected("an array", json);
    this.#length(shape, json.length);
    for (let index = 0; index < json.length; index++) {
      this.path.push(index);
      yield write(json[index]);
      this.path.pop();
    }
  }

  *#entries(shape: KeyedShape, json: unknown): Walk<void> {
    const entries = new Map<Rank, Uint8Array>();
    yield this.#items(
      shape,
      json,
      (entry) => this.#entry(shape, entry, entries),
    );
    for (const rank of [...entries.keys()].sort((a, b) => a < b ? -1 : 1)) {
      this.output.append(entries.get(rank)!);
    }
  }

  /** Adds the bytes of a map's entry, or of a set's item, to `entries`. */
  *#entry(
    shape: KeyedShape,
    json: unknown,
    entries: Map<Rank, Uint8Array>,
  ): Walk<void> {
    const keyShape = this.catalog.resolve(shape.key);
    const [key, item] = shape.kind === "map" ? this.#pair(json) : [json];
    if (keyShape.kind === "bytes") this.#checkHexKey(key);
    const start = this.output.size;
    yield this.value(keyShape, key);
    const exact = isInteger(keyShape) && typeof key === "object"
      ? Number(this.integer(keyShape.kind, key))
      : key as Json;
    const rank = keyRank(this.catalog, shape, exact);
    if (entries.has(rank)) {
      const what = shape.kind === "map" ? "map key" : "set item";
      this.fail("ErrNonCanonical", `${what} is repeated`);
    }
    if (shape.kind === "map") yield this.value(shape.item, item);
    entries.set(rank, this.output.cut(start));
  }

  *#field(field: Field, json: unknown): Walk<Json> {
    yield this.value(field, json);
    return json as Json;
  }

  #pair(json: unknown): unknown[] {
    if (Array.isArray(json) && json.length === 2) return json;
    this.expected("a [key, value] pair", json);
  }

  /** A key has one spelling, so that equal bytes are one key of a Map. */
  #checkHexKey(key: unknown): void {
    if (typeof key === "string" && !/[^\da-f]/.test(key)) return;
    this.expected("pairs of lower-case hex digits", key);
  }

  *#named(type: NamedType, json: unknown): Walk<void> {
    switch (type.kind) {
      case "struct": {
        const object = this.object(json, type.fields.map(({ name }) => name));
        return yield this.fields(
          type.name,
          type.fields,
          (field) => this.#field(field, object[field.name]),
        );
      }
      case "alias":
        return yield this.value(type.shape, json);
      case "external": {
        const external = this.externalClass(type.name);
        if (!ownJSON(external)) this.bytes(json);
        return this.output.append(
          this.callExternal(() => externalOf(external, json).marshal()),
        );
      }
      case "enum":
        return void this.#tag(type, json);
      case "union": {
        const union = this.object(json, ["case", "value"]);
        const chosen = this.catalog.type(this.#tag(type, union["case"]));
        return yield this.#named(chosen, union["value"]);
      }
    }
    unknownKind(type);
  }

  /** Writes the tag of the case or value that `json` names, and returns its name. */
  #tag(type: NamedType & { kind: "union" | "enum" }, json: unknown): string {
    const found = type.tags.find(({ name }) => bareName(name) === json) ??
      this.fail(
        typeof json === "string" ? "ErrBadInterface" : "ErrBadValue",
        `expected a name from ${bareName(type.name)}, found ${
          describeJSON(json)
        }`,
      );
    this.output.append(integerBytes(tagShape(type), found.tag));
    return found.name;
  }
}
