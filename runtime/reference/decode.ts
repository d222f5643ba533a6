import { type ErrorCode, RangerError } from "../error.ts";
import type { Json } from "../marshaler.ts";
import { bytesToJSON } from "../wire.ts";
import { ByteReader } from "./byte_reader.ts";
import type { Catalog } from "./catalog.ts";
import { choose, type Setback } from "./choice.ts";
import { encodeShape } from "./encode.ts";
import { type Externals, jsonOfExternal } from "./externals.ts";
import { integerJSON, isInteger, tagShape } from "./integers.ts";
import { floatJSON } from "./json_form.ts";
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
import { heldBy } from "./parts.ts";
import type { Span } from "./span.ts";
import { spell } from "./spelling.ts";
import { finish, type Walk } from "./walk.ts";
import { pathText } from "./walker.ts";
import { toNumber } from "../wire/numbers/to_number.ts";

/** Options for {@linkcode decode}. */
export interface DecodeOptions {
  /** Accept padded varints and trailing bytes. */
  lenient?: boolean | undefined;
  /** Without its class, reaching an external type fails. */
  externals?: Externals | undefined;
  /** Called for each range as soon as it is read. */
  onSpan?: ((span: Span) => void) | undefined;
  /**
   * Called for a fault or a padded varint among the bytes that may pick the case
   * of a union with no tag. Another decoder may look at those in another order.
   */
  onDoubt?: (() => void) | undefined;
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
      `bytes remain after the value: ${left}; if they are padding, decode with --lenient`,
      decoder.at,
    );
  }
  if (decoder.presentNull !== undefined) {
    const reason = "its JSON is null, which would read back as absent";
    throw new RangerError("ErrBadValue", reason, { path: decoder.presentNull });
  }
  return { json, size: decoder.at };
}

/** How many of the bytes that fit no case an error shows. */
const SHOWN_BYTES = 8;

class Decoder extends ByteReader {
  /** The path of the first optional that is present, yet whose JSON is null. */
  presentNull: string | undefined;
  readonly #options: DecodeOptions;
  /** The part of a map's entry that is being read, by the length of the path. */
  readonly #entries: Span["entry"][] = [];
  /** Set in a union with no tag, until a part after which no offset is fixed. */
  #isChoosing = false;
  /** Set if `data` is only the start of the input. */
  #isCut = false;

  constructor(
    catalog: Catalog,
    name: string,
    data: Uint8Array,
    options: DecodeOptions,
  ) {
    super(catalog, name, data, options.lenient ?? false, options.externals);
    this.#options = options;
  }

  override noteFault(): void {
    if (this.#isChoosing) this.#options.onDoubt?.();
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
        return yield this.#named(this.catalog.type(shape.type), shape, given);
      case "optional":
        return yield this.#optional(shape);
      case "tuple":
        this.#span("start", start, shape, shape.items.length);
        return yield this.each(
          shape.items.length,
          (index) => this.value(shape.items[index]!),
        );
      case "array":
        return yield this.each(
          this.#count(shape, given),
          () => this.value(shape.item),
        );
      case "map":
      case "set": {
        const ranks: Rank[] = [];
        return yield this.each(
          this.#count(shape, given),
          () => this.#entry(shape, ranks),
        );
      }
      case "bytes":
      case "string":
        return this.#run(shape, given);
      case "bool": {
        const value = this.bool(shape);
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
    end: number = this.at,
  ): T {
    const { path } = this;
    const entry = this.#entries[path.length];
    this.#options.onSpan?.({ role, start, end, path, entry, shape, value });
    return value;
  }

  *#optional(shape: Shape & { kind: "optional" }): Walk<Json> {
    if (!this.#span("presence", this.at, shape, this.bool(shape))) return null;
    const item = yield this.value(shape.item);
    if (item === null) this.presentNull ??= pathText(this.path);
    return item;
  }

  #length(shape: SequenceShape, given: number | undefined): number {
    const { length: fixed, prefix = "varint" } = shape;
    if (fixed !== undefined) return fixed;
    const start = this.at;
    const length = prefix === "none" ? given! : this.prefix(prefix, shape);
    this.checkLength(shape, length, start);
    if (prefix !== "none") this.#span("length", start, shape, toNumber(length));
    // The first items may still count, and keys or a tie may rule this length out.
    this.#isChoosing &&= "min" in shape || "key" in shape ||
      this.catalog.tiedTo(shape) !== undefined;
    return toNumber(length);
  }

  #count(shape: SequenceShape, given: number | undefined): number {
    const start = this.at;
    const count = this.#length(shape, given);
    return this.at === start ? this.#span("start", start, shape, count) : count;
  }

  /** Reads bytes or a string, with any length before and any padding after. */
  #run(
    shape: Shape & { kind: "bytes" | "string" },
    given: number | undefined,
  ): Json {
    const start = this.at;
    const size = this.#length(shape, given);
    const first = this.at;
    const bytes = this.padded(size, shape);
    if (shape.equals) this.checkEquals(shape.equals, bytesToJSON(bytes), start);
    const json = shape.kind === "bytes"
      ? spell(bytes, shape.text)
      : this.text(bytes, first);
    this.#span("value", first, shape, json, first + size);
    if (this.at > first + size) this.#span("padding", first + size, shape, 0);
    return json;
  }

  /** Reads an entry of a map, or an item of a set. `ranks` has the last key's. */
  *#entry(shape: KeyedShape, ranks: Rank[]): Walk<Json> {
    const keyShape = this.catalog.resolve(shape.key);
    const start = this.at;
    const level = this.path.length;
    if (shape.kind === "map") this.#entries[level] = "key";
    const key = this.#span("key", start, keyShape, yield this.value(keyShape));
    // Encoding it anew drops the padding of its varints.
    const bytes = this.lenient && this.presentNull === undefined
      ? encodeShape(this.catalog, "", keyShape, key, this.#options.externals)
      : this.data.subarray(start, this.at);
    const rank = keyRank(this.catalog, shape, key, bytes);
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

  *#named(type: NamedType, shape: Shape, given?: number): Walk<Json> {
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
        return yield this.value(type.shape, given);
      case "external":
        return this.#span("value", start, shape, this.#external(type.name));
      case "enum":
        return this.#span("tag", start, shape, this.#tag(type).found.name);
      case "union":
      case "oneof":
        return yield this.#union(type, shape);
    }
    return unknownKind(type);
  }

  *#union(type: TaggedType, shape: Shape): Walk<Json> {
    this.enter(type.name);
    const start = this.at;
    const wasChoosing = this.#isChoosing;
    if (type.input === "none") this.#isChoosing = true;
    const { found, tag } = type.input === "none"
      ? { found: this.#choose(type), tag: 0n }
      : this.#tag(type);
    const head = this.#span("tag", start, shape, {
      case: bareName(found.name),
      ...found.tag === "other" &&
        { tag: integerJSON(tagShape(type).kind, tag) },
    });
    const held = heldBy(type, found);
    const json = held ? { ...head, value: yield this.value(held) } : head;
    this.#isChoosing &&= wasChoosing;
    this.leave(type.name);
    return json;
  }

  #tag(type: TaggedType): { found: Tagged; tag: bigint } {
    const start = this.at;
    const tag = this.integer(tagShape(type));
    const found = type.tags.find((each) => each.tag === tag) ??
      type.tags.find((each) => each.tag === "other") ??
      this.fail(
        "ErrBadInterface",
        `${bareName(type.name)} does not define the tag ${tag}`,
        start,
      );
    return { found, tag };
  }

  #choose(type: TaggedType): Tagged {
    const { at, data } = this;
    const read = (lenient: boolean): ReturnType<typeof choose> =>
      choose(type.tags.length, at, data.length, (index, end) => {
        const held = heldBy(type, type.tags[index]!);
        return held && this.#attempt(held, end, lenient);
      });
    // Strictly first, as one case's padded varint may be another's proper start.
    let choice = read(false);
    if (typeof choice !== "number" && this.lenient) choice = read(true);
    if (typeof choice === "number") return type.tags[choice]!;
    const name = bareName(type.name);
    if (choice === "too short") {
      this.runOut(`too few bytes to tell the case of ${name}`, at);
    }
    const shown = bytesToJSON(data.subarray(at, at + SHOWN_BYTES));
    this.fail("ErrBadInterface", `no case of ${name} starts with ${shown}`, at);
  }

  /** Reads a shape from here, as if the input ended at `end`, and stays here. */
  #attempt(shape: Shape, end: number, lenient: boolean): Setback | undefined {
    const options = { lenient, externals: this.#options.externals };
    const data = this.data.subarray(0, end);
    const decoder = new Attempt(this.catalog, "", data, options);
    decoder.at = this.at;
    decoder.#isCut = this.#isCut || end < this.data.length;
    try {
      return void finish(decoder.value(shape));
    } catch (error) {
      if (!(error instanceof Stop || error instanceof RangerError)) throw error;
      return { offset: error.offset!, wanted: decoder.wanted };
    }
  }

  #external(name: string): Json {
    const { data, at, lenient } = this;
    const left = data.length - at;
    // Its class can't say how much more input it would need.
    if (this.#isCut) this.take(left + 1);
    const type = this.externalClass(name);
    if (left === 0) this.take(1);
    this.#isChoosing = false;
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

/** Most attempts fail, and the stack trace of an `Error` would be most of their cost. */
class Stop {
  readonly offset: number | undefined;

  constructor(offset: number | undefined) {
    this.offset = offset;
  }
}

/** Reads as one case of a union with no tag. */
class Attempt extends Decoder {
  override fail(_code: ErrorCode, _reason: string, offset?: number): never {
    throw new Stop(offset);
  }
}
