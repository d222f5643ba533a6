import { RangerError } from "../error.ts";
import type { Json } from "../marshaler.ts";
import { bytesToJSON, type Step } from "../wire.ts";
import { ByteReader } from "./byte_reader.ts";
import type { Catalog } from "./catalog.ts";
import { type KeyedShape, keyRank, type Rank } from "./encode.ts";
import { type Externals, jsonOfExternal } from "./externals.ts";
import { integerJSON, isInteger, tagShape } from "./integers.ts";
import { floatJSON } from "./json_form.ts";
import {
  bareName,
  type Field,
  type NamedType,
  type SequenceShape,
  type Shape,
  unknownKind,
} from "./layout.ts";
import type { Walk } from "./walk.ts";
import { pathText } from "./walker.ts";

/** A range of the input, and what it means. */
export interface Span {
  /**
   * `length`, `tag`, `presence` and `value` tile the input. `start` is empty,
   * and opens a struct or a collection whose length is not written. `field` and
   * `key` cover a whole one.
   */
  role: "length" | "tag" | "presence" | "value" | "start" | "field" | "key";
  /** The position of its first byte. */
  start: number;
  /** The position after its last byte. */
  end: number;
  /** The steps to it. The array is reused: copy it to keep it. */
  path: readonly Step[];
  /** Whether it is part of a map entry's key, or directly of its value. */
  entry: "key" | "value" | undefined;
  /** The shape that it is part of, which is never an alias. */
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
  const json = decoder.run(decoder.value({ kind: "named", type: name }));
  const left = data.length - decoder.at;
  if (left > 0 && !options.lenient) {
    decoder.fail(
      "ErrLeftOverBytes",
      `bytes remain after the value: ${left}`,
      decoder.at,
    );
  }
  if (decoder.presentNull !== undefined) {
    const reason = "its JSON is null, which would read back as absent";
    throw new RangerError("ErrBadValue", reason, { path: decoder.presentNull });
  }
  return { json, size: decoder.at };
}

class Decoder extends ByteReader {
  /** The path of the first optional that is present, yet whose JSON is null. */
  presentNull: string | undefined;
  readonly #onSpan: DecodeOptions["onSpan"];
  /** The part of a map's entry that is being read, by the length of the path. */
  readonly #entries: Span["entry"][] = [];

  constructor(
    catalog: Catalog,
    name: string,
    data: Uint8Array,
    { lenient = false, externals, onSpan }: DecodeOptions,
  ) {
    super(catalog, name, data, lenient, externals);
    this.#onSpan = onSpan;
  }

  /** `given` is the length of a field that takes an earlier field's. */
  *value(shape: Shape, given?: number): Walk<Json> {
    const start = this.at;
    if (isInteger(shape)) {
      const value = this.integer(shape);
      this.checkInteger(shape, value, start);
      return this.#span("value", start, shape, integerJSON(shape.kind, value));
    }
    switch (shape.kind) {
      case "named":
        return yield this.#named(this.catalog.type(shape.type), shape);
      case "optional":
        return yield this.#optional(shape);
      case "array":
        return yield this.#items(shape, given, () => this.value(shape.item));
      case "map":
      case "set": {
        const ranks: Rank[] = [];
        return yield this.#items(shape, given, () => this.#entry(shape, ranks));
      }
      case "bytes": {
        const first = this.take(this.#length(shape, given));
        const hex = bytesToJSON(this.data.subarray(first, this.at));
        this.checkEquals(shape.equals, hex, start);
        return this.#span("value", first, shape, hex);
      }
      case "string": {
        const size = this.#length(shape, given);
        return this.#span("value", this.at, shape, this.text(size));
      }
      case "bool": {
        const value = this.bool();
        this.checkEquals(shape.equals, value, start);
        return this.#span("value", start, shape, value);
      }
      case "float32":
      case "float64":
        return this.#span("value", start, shape, floatJSON(this.float(shape)));
    }
    return unknownKind(shape);
  }

  #span<T extends Json>(
    role: Span["role"],
    start: number,
    shape: Shape,
    value: T,
  ): T {
    const { at: end, path } = this;
    const entry = this.#entries[path.length];
    this.#onSpan?.({ role, start, end, path, entry, shape, value });
    return value;
  }

  *#optional(shape: Shape & { kind: "optional" }): Walk<Json> {
    if (!this.#span("presence", this.at, shape, this.bool())) return null;
    const item = yield this.value(shape.item);
    if (item === null) this.presentNull ??= pathText(this.path);
    return item;
  }

  #length(shape: SequenceShape, given: number | undefined): number {
    const { length: fixed, prefix = "varint" } = shape;
    if (fixed !== undefined) return fixed;
    const start = this.at;
    if (prefix === "none") {
      this.checkLength(shape, given!, start);
      return given!;
    }
    const length = this.prefix(prefix);
    this.checkLength(shape, length, start);
    return this.#span("length", start, shape, Number(length));
  }

  *#items(
    shape: SequenceShape,
    given: number | undefined,
    read: () => Walk<Json>,
  ): Walk<Json> {
    const start = this.at;
    const count = this.#length(shape, given);
    if (this.at === start) this.#span("start", start, shape, count);
    const items: Json[] = [];
    for (let index = 0; index < count; index++) {
      this.path.push(index);
      items.push(yield read());
      this.path.pop();
    }
    return items;
  }

  /** Reads an entry of a map, or an item of a set. `ranks` has the last key's. */
  *#entry(shape: KeyedShape, ranks: Rank[]): Walk<Json> {
    const keyShape = this.catalog.resolve(shape.key);
    const start = this.at;
    const level = this.path.length;
    if (shape.kind === "map") this.#entries[level] = "key";
    const key = this.#span("key", start, keyShape, yield this.value(keyShape));
    const rank = keyRank(this.catalog, shape, key);
    const previous = ranks.pop();
    if (previous !== undefined && rank <= previous) {
      const what = shape.kind === "map" ? "map key" : "set item";
      const fault = rank < previous ? "out of order" : "repeated";
      this.fail("ErrNonCanonical", `${what} is ${fault}`, start);
    }
    ranks.push(rank);
    if (shape.kind === "set") return key;
    this.#entries[level] = "value";
    const item = yield this.value(shape.item);
    this.#entries[level] = undefined;
    return [key, item];
  }

  *#field(field: Field, lengthOf: (name: string) => number): Walk<Json> {
    const given = "prefix" in field && field.prefix === "none"
      ? lengthOf(field.matches!)
      : undefined;
    return this.#span("field", this.at, field, yield this.value(field, given));
  }

  *#named(type: NamedType, shape: Shape): Walk<Json> {
    const start = this.at;
    switch (type.kind) {
      case "struct":
        this.#span("start", start, shape, bareName(type.name));
        return yield this.fields(
          type.name,
          type.fields,
          (field, lengthOf) => this.#field(field, lengthOf),
        );
      case "alias":
        return yield this.value(type.shape);
      case "external":
        return this.#span("value", start, shape, this.#external(type.name));
      case "enum":
        return this.#tag(type, shape);
      case "union": {
        const chosen = this.#tag(type, shape);
        return {
          case: bareName(chosen),
          value: yield this.value({ kind: "named", type: chosen }),
        };
      }
    }
    return unknownKind(type);
  }

  /** Returns the name of the case or value. */
  #tag(type: NamedType & { kind: "union" | "enum" }, shape: Shape): string {
    const start = this.at;
    const tag = this.integer(tagShape(type));
    const found = type.tags.find((each) => each.tag === tag) ??
      this.fail(
        "ErrBadInterface",
        `${bareName(type.name)} does not define the tag ${tag}`,
        start,
      );
    this.#span("tag", start, shape, bareName(found.name));
    return found.name;
  }

  #external(name: string): Json {
    const type = this.externalClass(name);
    const { data, at, lenient } = this;
    const left = data.length - at;
    if (left === 0) this.take(1);
    const value = this.callExternal(() => new type());
    const size = this.callExternal(() =>
      value.unmarshalFrom(data, at, { lenient, copy: true })
    );
    if (!Number.isInteger(size) || size < 1 || size > left) {
      const reason = `consumed ${size} of the ${left} bytes left`;
      this.fail("ErrMarshalLength", reason, at);
    }
    const json = this.callExternal(() => jsonOfExternal(type, value));
    this.at += size;
    return json;
  }
}
