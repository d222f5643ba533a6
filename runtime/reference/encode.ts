import type { Json } from "../marshaler.ts";
import { bytesToJSON } from "../wire.ts";
import { ByteWriter } from "./byte_writer.ts";
import type { Catalog } from "./catalog.ts";
import { externalOf, type Externals, ownJSON } from "./externals.ts";
import { floatBytes } from "./floats.ts";
import { flagBytes, integerBytes, isInteger, tagShape } from "./integers.ts";
import { describeJSON, isObject } from "./json_form.ts";
import { JsonReader } from "./json_reader.ts";
import { type KeyedShape, keyRank, type Rank } from "./keys.ts";
import {
  bareName,
  type Field,
  type NamedType,
  type SequenceShape,
  type Shape,
  type Tagged,
  type TaggedType,
  unknownKind,
} from "./layout.ts";
import { heldBy, requiredJSON, shownFields } from "./parts.ts";
import { paddingAfter, prefixBytes } from "./prefixes.ts";
import { utf8Bytes } from "./utf8.ts";
import type { Walk } from "./walk.ts";

/** Checks a JSON form as `fromJSON` does, and returns its bytes. */
export function encode(
  catalog: Catalog,
  name: string,
  json: unknown,
  externals?: Externals,
): Uint8Array {
  const shape = { kind: "named", type: name } as const;
  return encodeShape(catalog, name, shape, json, externals);
}

/** The bytes of a value of any shape. The paths of errors start with `root`. */
export function encodeShape(
  catalog: Catalog,
  root: string,
  shape: Shape,
  json: unknown,
  externals: Externals | undefined,
): Uint8Array {
  const encoder = new Encoder(catalog, root, externals);
  encoder.run(encoder.value(shape, json));
  return encoder.output.cut(0);
}

class Encoder extends JsonReader {
  readonly output = new ByteWriter();

  *value(shape: Shape, json: unknown): Walk<void> {
    const { output } = this;
    if (isInteger(shape)) {
      const value = this.integer(shape.kind, json);
      this.checkInteger(shape, value);
      return output.append(integerBytes(shape, value));
    }
    switch (shape.kind) {
      case "named":
        return yield this.#named(this.catalog.type(shape.type), json);
      case "optional":
        output.append(flagBytes(shape, json === null ? 0 : 1));
        return json === null ? undefined : yield this.value(shape.item, json);
      case "tuple": {
        const items = this.array(json);
        this.#checkFixed(shape.items.length, items.length);
        return yield this.each(
          items.length,
          (index) => this.value(shape.items[index]!, items[index]),
        );
      }
      case "array": {
        const items = this.array(json);
        this.#length(shape, items.length);
        return yield this.each(
          items.length,
          (index) => this.value(shape.item, items[index]),
        );
      }
      case "map":
      case "set":
        return yield this.#entries(shape, this.array(json));
      case "bytes":
        return this.#run(shape, this.bytes(json, shape.text));
      case "string":
        return this.#run(shape, this.#utf8(shape, json));
      case "bool":
        if (typeof json !== "boolean") this.expected("a boolean", json);
        this.checkEquals(shape.equals, json);
        return output.append(flagBytes(shape, json ? 1 : 0));
      case "float32":
      case "float64":
        return output.append(floatBytes(shape, this.float(shape, json)));
    }
    unknownKind(shape);
  }

  #checkFixed(fixed: number, length: number): void {
    if (length === fixed) return;
    const reason = `expected a length of ${fixed}, found ${length}`;
    this.fail("ErrLengthMismatch", reason);
  }

  #length(shape: SequenceShape, length: number): void {
    if (shape.length !== undefined) {
      return this.#checkFixed(shape.length, length);
    }
    this.checkLength(shape, length);
    this.output.append(prefixBytes(shape, BigInt(length))!);
  }

  /** Writes bytes or a string, with any length before and any padding after. */
  #run(shape: Shape & { kind: "bytes" | "string" }, bytes: Uint8Array): void {
    this.#length(shape, bytes.length);
    if (shape.equals) this.checkEquals(shape.equals, bytesToJSON(bytes));
    this.output.append(bytes);
    this.output.append(new Uint8Array(paddingAfter(bytes.length, shape)));
  }

  #utf8(shape: SequenceShape, json: unknown): Uint8Array {
    if (typeof json !== "string") this.expected("a string", json);
    const bytes = utf8Bytes(json);
    if (bytes) return bytes;
    // Text with more units than the limit is too long, whatever else is wrong.
    if (json.length > shape.max!) this.checkLength(shape, json.length);
    this.fail("ErrBadString", "found a lone surrogate");
  }

  *#entries(shape: KeyedShape, items: unknown[]): Walk<void> {
    const entries = new Map<Rank, Uint8Array>();
    this.#length(shape, items.length);
    yield this.each(
      items.length,
      (index) => this.#entry(shape, items[index], entries),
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
    if (keyShape.kind === "bytes" && !keyShape.text) this.#checkHexKey(key);
    const start = this.output.size;
    yield this.value(keyShape, key);
    const exact = isInteger(keyShape)
      ? String(this.integer(keyShape.kind, key))
      : key as Json;
    const rank = keyRank(this.catalog, shape, exact, this.output.from(start));
    if (entries.has(rank)) {
      const what = shape.kind === "map" ? "map key" : "set item";
      this.fail("ErrNonCanonical", `${what} is repeated`);
    }
    if (shape.kind === "map") yield this.value(shape.item, item);
    entries.set(rank, this.output.cut(start));
  }

  #pair(json: unknown): unknown[] {
    if (Array.isArray(json) && json.length === 2) return json;
    this.expected("a [key, value] pair", json);
  }

  /** A key has one spelling, so that equal bytes are one key of a Map. */
  #checkHexKey(key: unknown): void {
    if (typeof key === "string" && !/[A-F]/.test(key)) return;
    this.expected("pairs of lower-case hex digits", key);
  }

  *#field(field: Field, object: Record<string, unknown>): Walk<Json> {
    const json = field.hidden ? requiredJSON(field) : object[field.name];
    yield this.value(field, json);
    return json as Json;
  }

  *#named(type: NamedType, json: unknown): Walk<void> {
    switch (type.kind) {
      case "struct": {
        const keys = shownFields(type.fields).map(({ name }) => name);
        const object = this.object(json, keys);
        return yield this.fields(
          type.name,
          type.fields,
          (field) => this.#field(field, object),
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
        return this.#tag(type, this.#case(type, json).tag as bigint);
      case "union":
      case "oneof":
        return yield this.#union(type, json);
    }
    unknownKind(type);
  }

  *#union(type: TaggedType, json: unknown): Walk<void> {
    this.enter(type.name);
    if (!isObject(json)) this.expected("an object", json);
    // Without a case, the other keys mean nothing.
    if (json["case"] === undefined) this.object(json, ["case", "value"]);
    const found = this.#case(type, json["case"]);
    const held = heldBy(type, found);
    this.object(json, [
      "case",
      ...found.tag === "other" ? ["tag"] : [],
      ...held ? ["value"] : [],
    ]);
    if (found.tag === "other") this.#otherTag(type, json["tag"]);
    else if (found.tag !== undefined) this.#tag(type, found.tag);
    if (held) yield this.value(held, json["value"]);
    this.leave(type.name);
  }

  /** The case or value that `json` names. */
  #case(type: TaggedType, json: unknown): Tagged {
    return type.tags.find(({ name }) => bareName(name) === json) ??
      this.fail(
        typeof json === "string" ? "ErrBadInterface" : "ErrBadValue",
        `expected a name from ${bareName(type.name)}, found ${
          describeJSON(json)
        }`,
      );
  }

  #otherTag(type: TaggedType, json: unknown): void {
    const tag = this.integer(tagShape(type).kind, json);
    const owner = type.tags.find((each) => each.tag === tag);
    if (!owner) return this.#tag(type, tag);
    this.fail("ErrBadInterface", `the tag ${tag} belongs to ${owner.name}`);
  }

  #tag(type: TaggedType, tag: bigint): void {
    this.output.append(integerBytes(tagShape(type), tag));
  }
}
