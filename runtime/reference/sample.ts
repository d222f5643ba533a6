// Generated tests pin what this draws. The same layout and seed should keep
// giving the same value, so that a pin changes only when its schema does.

import type { Json } from "../marshaler.ts";
import { bytesToJSON } from "../wire.ts";
import type { Catalog } from "./catalog.ts";
import { encodeShape } from "./encode.ts";
import { type Externals, sampleExternal } from "./externals.ts";
import { integerJSON, isInteger, tagShape, unlistedTag } from "./integers.ts";
import { type KeyedShape, keysOf } from "./keys.ts";
import {
  bareName,
  type Field,
  type NamedType,
  type Shape,
  type Tagged,
  type TaggedType,
  unknownKind,
} from "./layout.ts";
import {
  heldBy,
  isSequence,
  namesIn,
  partsOf,
  requiredJSON,
  shownFields,
} from "./parts.ts";
import { Random } from "./random.ts";
import {
  sampleAllowedInteger,
  sampleBytes,
  sampleEvenly,
  sampleFloat,
  sampleInteger,
  sampleText,
} from "./sample_scalar.ts";
import { Walker } from "./walker.ts";

/** Options for {@linkcode sample}. */
export interface SampleOptions {
  /** About how many values and bytes to add to the least that the type needs. */
  budget?: number | undefined;
  /**
   * Leave none of the type's own fields empty or absent, and give its own unions
   * and enums their case of this index, wrapping around.
   */
  variant?: number | undefined;
  /** With `variant`, what weighs more than this is left out all the same. */
  heaviest?: number | undefined;
  /** Nest a recursive type this many levels deep, whatever the limit. */
  dive?: number | undefined;
  /** Without its class, reaching an external type fails. */
  externals?: Externals | undefined;
}

/** A random valid value of the type `name`, in the JSON form. */
export function sample(
  catalog: Catalog,
  name: string,
  seed: number,
  options: SampleOptions = {},
): Json {
  return new Sampler(catalog, name, seed, options).value({
    kind: "named",
    type: name,
  }, options.dive !== undefined);
}

/** How hard to look for each key that a list must have, and with what budget. */
const TRIES_PER_KEY = 200;
const KEY_BUDGET = 20;

class Sampler extends Walker {
  readonly #random: Random;
  readonly #options: SampleOptions;
  readonly #root: string;
  #budget: number;
  /** How many structs and oneofs hold the current value. Any root counts as one. */
  #level: number;
  /** Set while it looks for a key that it has not drawn yet. */
  #isSeeking = false;

  constructor(
    catalog: Catalog,
    root: string,
    seed: number,
    options: SampleOptions,
  ) {
    super(catalog, root, options.externals);
    this.#random = new Random(seed);
    this.#options = options;
    this.#root = root;
    this.#budget = options.budget ?? 400;
    const { kind } = catalog.type(root);
    this.#level = kind === "struct" || kind === "oneof" ? 0 : 1;
  }

  /** `diving` is set along the one path that `dive` follows. */
  value(shape: Shape, diving: boolean, length?: number): Json {
    const random = this.#random;
    this.#budget--;
    if (isInteger(shape)) {
      return (this.#isSeeking ? sampleEvenly : sampleAllowedInteger)(
        random,
        shape,
      );
    }
    const count = (): number => length ?? this.#length([shape], diving);
    switch (shape.kind) {
      case "named":
        return this.#named(this.catalog.type(shape.type), diving);
      case "optional": {
        const present = diving ||
          (this.#affords(shape) && (this.#isFull() || random.below(2)));
        return present ? this.value(shape.item, diving) : null;
      }
      case "array":
        return listOf(
          count(),
          (index) => this.value(shape.item, diving && index === 0),
        );
      case "tuple": {
        const { items } = shape;
        const diver = diving && items.find((item) => this.#leadsBack(item));
        return listOf(
          items.length,
          (index) => this.value(items[index]!, items[index] === diver),
        );
      }
      case "map": {
        const inItem = diving && this.#leadsBack(shape.item);
        const keys = this.#keys(shape, count(), diving && !inItem);
        return listOf(
          keys.length,
          (
            index,
          ) => [keys[index]!, this.value(shape.item, inItem && index === 0)],
        );
      }
      case "set":
        return this.#keys(shape, count(), diving);
      case "bytes":
        return requiredJSON(shape) ?? sampleBytes(random, count(), shape.text);
      case "string":
        return sampleText(random, count());
      case "bool":
        return shape.equals ?? random.below(2) === 1;
      case "float32":
      case "float64":
        return sampleFloat(random, shape);
    }
    return unknownKind(shape);
  }

  #isFull(): boolean {
    return this.#options.variant !== undefined && this.#level <= 1 &&
      !this.#isSeeking;
  }

  /** Whether there is depth and budget for a value that could be left out. */
  #affords(shape: Shape): boolean {
    const { catalog } = this;
    return namesIn(shape).every((name) =>
      this.depthOf(name) + catalog.defaultDepth(name) <=
        catalog.maxDepthOf(name) &&
      catalog.weight(name) <=
        (this.#isFull() ? this.#options.heaviest ?? 1e6 : this.#budget)
    );
  }

  #isAboveDive(name: string): boolean {
    return this.depthOf(name) < this.#options.dive!;
  }

  #isListed(shape: Shape): boolean {
    return "key" in shape && !keysOf(this.catalog, shape.key);
  }

  #leadsBack(shape: Shape): boolean {
    return namesIn(shape).some((name) =>
      this.catalog.inOneCycle(name, this.#root)
    );
  }

  /** One length for shapes that are tied to each other. */
  #length(shapes: Shape[], diving: boolean): number {
    const { least, most } = this.catalog.lengths(shapes[0]!);
    if (least === most) return least;
    if (diving) return Math.max(1, least);
    // A tie must be met, and a list's keys may have only one value.
    if (shapes.length > 1 && shapes.some((shape) => this.#isListed(shape))) {
      if (least > 0 || !this.#isFull()) return least;
      return shapes.every((shape) => this.#affords(shape)) ? 1 : 0;
    }
    if (!shapes.every((shape) => this.#affords(shape))) return least;
    const random = this.#random;
    const affordable = Math.floor(this.#budget / this.#itemWeight(shapes));
    const roomFor = Math.min(most, least + Math.max(0, affordable));
    // The first length whose prefix takes more than one byte.
    const edge =
      shapes.some((shape) =>
          isSequence(shape) && shape.prefix === "compact_size"
        )
        ? 253
        : 128;
    const few = least + random.below(5);
    const wish = random.pick([
      least,
      least + 1,
      few,
      few,
      few,
      least + random.below(40),
      edge - 1,
      edge,
      most - 1,
      most,
    ]);
    const length = Math.max(
      wish <= roomFor ? wish : Math.min(few, roomFor),
      this.#isFull() ? Math.min(2, most) : 0,
      least,
    );
    this.#budget -= length;
    return length;
  }

  /** About what one more item in each of `shapes` costs. */
  #itemWeight(shapes: Shape[]): number {
    const weights = [
      ...shapes.flatMap(namesIn).map((name) => this.catalog.weight(name)),
      ...shapes.flatMap(partsOf).map((part) =>
        partsOf(part).length > 0
          ? this.catalog.weightOf(part)
          : isSequence(part) && part.min || 0
      ),
    ];
    return weights.reduce((total, weight) => total + weight, 1);
  }

  #keys(shape: KeyedShape, count: number, diving: boolean): Json[] {
    const all = keysOf(this.catalog, shape.key);
    if (!all) return this.#listedKeys(shape, count, diving);
    const keys = new Set<Json>();
    for (let tries = 0; keys.size < count && tries < 2 * count; tries++) {
      keys.add(this.value(shape.key, false));
    }
    // Chance may find too few distinct ones.
    for (let index = 0; keys.size < count; index++) keys.add(all.nth(index));
    return [...keys];
  }

  /** Up to `count` keys that differ in their bytes, and at least those required. */
  #listedKeys(shape: KeyedShape, count: number, diving: boolean): Json[] {
    if (count === 1) return [this.value(shape.key, diving)];
    const { catalog } = this;
    const { externals } = this.#options;
    const keys = new Map<string, Json>();
    const draw = (diving: boolean): void => {
      const key = this.value(shape.key, diving);
      const bytes = encodeShape(catalog, "", shape.key, key, externals);
      keys.set(bytesToJSON(bytes), key);
    };
    for (let index = 0; index < count; index++) draw(diving && index === 0);
    const { least } = catalog.lengths(shape);
    const [budget, wasSeeking] = [this.#budget, this.#isSeeking];
    this.#isSeeking = true;
    for (let tries = 0; keys.size < least; tries++) {
      if (tries > least * TRIES_PER_KEY) {
        this.fail(
          "ErrLengthMismatch",
          `a value needs ${least} different keys in a map or set, and random draws found only ${keys.size}; lower its least length`,
        );
      }
      this.#budget = KEY_BUDGET + catalog.weightOf(shape.key);
      draw(false);
    }
    this.#isSeeking = wasSeeking;
    this.#budget = budget;
    return [...keys.values()];
  }

  #named(type: NamedType, diving: boolean): Json {
    switch (type.kind) {
      case "struct":
        return this.#struct(type.name, type.fields, diving);
      case "alias":
        return this.value(type.shape, diving);
      case "external":
        return sampleExternal(this.#random, this.externalClass(type.name));
      case "enum":
        return this.#wish(type.tags).name;
      case "union":
      case "oneof":
        return this.#union(type, diving);
    }
    return unknownKind(type);
  }

  #wish(tags: Tagged[]): Tagged {
    return this.#isFull()
      ? tags[this.#options.variant! % tags.length]!
      : this.#random.pick(tags);
  }

  #union(type: TaggedType, diving: boolean): Json {
    const wish = this.#wish(type.tags);
    const levels = type.kind === "oneof" ? 1 : 0;
    this.#level += levels;
    this.nest(type.name, 1);
    const diver = diving ? this.#divingCase(type) : undefined;
    const wished = heldBy(type, wish);
    const isAffordable = !wished || this.#affords(wished);
    const chosen = diver ??
      (isAffordable ? wish : this.catalog.defaultCase(type));
    const held = heldBy(type, chosen);
    // An interface's case is the value itself, so it costs nothing more.
    if (type.kind === "union") this.#budget++;
    const json = {
      case: bareName(chosen.name),
      ...chosen.tag === "other" && { tag: this.#unlistedTag(type) },
      ...held && { value: this.value(held, chosen === diver) },
    };
    this.#level -= levels;
    this.nest(type.name, -1);
    return json;
  }

  #divingCase(type: TaggedType): Tagged | undefined {
    if (type.kind === "oneof" && !this.#isAboveDive(type.name)) {
      return undefined;
    }
    return type.tags.find((each) => {
      const held = heldBy(type, each);
      return held && this.#leadsBack(held);
    });
  }

  #unlistedTag(type: TaggedType): Json {
    const { kind } = tagShape(type);
    const tag = BigInt(sampleInteger(this.#random, kind) as string | number);
    return integerJSON(kind, unlistedTag(type, tag)!);
  }

  #struct(name: string, fields: Field[], diving: boolean): Json {
    this.#level++;
    this.nest(name, 1);
    const diver = diving && this.#isAboveDive(name)
      ? fields.find((field) => this.#leadsBack(field))?.name
      : undefined;
    const tiedLengths = new Map<string, number>();
    const entries: [string, Json][] = [];
    for (const field of shownFields(fields)) {
      const tied = this.catalog.tiedTo(field);
      if (tied && !tiedLengths.has(field.name)) {
        const dives = tied.some(({ name }) => name === diver);
        const length = this.#length(tied, dives);
        for (const { name } of tied) tiedLengths.set(name, length);
      }
      const length = tiedLengths.get(field.name);
      entries.push([
        field.name,
        this.value(field, field.name === diver, length),
      ]);
    }
    this.#level--;
    this.nest(name, -1);
    return Object.fromEntries(entries);
  }
}

/** As `Array.from`, which is a native call. Hermes lets few of those nest. */
function listOf(length: number, make: (index: number) => Json): Json[] {
  const items: Json[] = [];
  while (items.length < length) items.push(make(items.length));
  return items;
}
