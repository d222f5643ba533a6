// Generated tests pin what this draws. The same layout and seed should keep
// giving the same value, so that a pin changes only when its schema does.

import type { Json, MarshalerClass } from "../marshaler.ts";
import { bytesToJSON, equalBytes } from "../wire.ts";
import type { Catalog } from "./catalog.ts";
import { type Externals, jsonOfExternal } from "./externals.ts";
import { isInteger } from "./integers.ts";
import { keysOf } from "./keys.ts";
import {
  bareName,
  type Field,
  type NamedType,
  type Shape,
  type Tagged,
  unknownKind,
} from "./layout.ts";
import { isSequence, namesIn, partsOf } from "./parts.ts";
import { Random } from "./random.ts";
import {
  sampleAllowedInteger,
  sampleFloat,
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

/** Room for an external value that is longer than its default. */
const SPARE_BYTES = 16;

class Sampler extends Walker {
  readonly #random: Random;
  readonly #options: SampleOptions;
  readonly #root: string;
  #budget: number;
  /** How many structs hold the current value. A union at the root counts too. */
  #level: number;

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
    this.#level = catalog.type(root).kind === "struct" ? 0 : 1;
  }

  /** `diving` is set along the one path that `dive` follows. */
  value(shape: Shape, diving: boolean, length?: number): Json {
    const random = this.#random;
    this.#budget--;
    if (isInteger(shape)) return sampleAllowedInteger(random, shape);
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
        return Array.from(
          { length: count() },
          (_, index) => this.value(shape.item, diving && index === 0),
        );
      case "map":
        return this.#keys(shape.key, count()).map((
          key,
          index,
        ) => [key, this.value(shape.item, diving && index === 0)]);
      case "set":
        return this.#keys(shape.key, count());
      case "bytes":
        return shape.equals ?? bytesToJSON(random.bytes(count()));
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
    return this.#options.variant !== undefined && this.#level === 1;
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
      ...shapes.flatMap(partsOf).filter(isSequence).map(({ min = 0 }) => min),
    ];
    return weights.reduce((total, weight) => total + weight, 1);
  }

  #keys(shape: Shape, count: number): Json[] {
    const keys = new Set<Json>();
    for (let tries = 0; keys.size < count && tries < 2 * count; tries++) {
      keys.add(this.value(shape, false));
    }
    // Chance may find too few distinct ones.
    for (let index = 0; keys.size < count; index++) {
      keys.add(keysOf(this.catalog, shape).nth(index));
    }
    return [...keys];
  }

  #named(type: NamedType, diving: boolean): Json {
    switch (type.kind) {
      case "struct":
        return this.#struct(type.name, type.fields, diving);
      case "alias":
        return this.value(type.shape, diving);
      case "external":
        return this.#external(this.externalClass(type.name));
      case "enum":
        return this.#wish(type.tags);
      case "union":
        return this.#union(type.name, type.tags, diving);
    }
    return unknownKind(type);
  }

  #wish(tags: Tagged[]): string {
    return this.#isFull()
      ? tags[this.#options.variant! % tags.length]!.name
      : this.#random.pick(tags).name;
  }

  #union(name: string, cases: Tagged[], diving: boolean): Json {
    const wish = this.#wish(cases);
    const chosen = diving
      ? cases.find(({ name }) => this.catalog.inOneCycle(name, this.#root))!
        .name
      : this.#affords({ kind: "named", type: wish })
      ? wish
      : this.catalog.defaultCase(name);
    return {
      case: bareName(chosen),
      value: this.#named(this.catalog.type(chosen), diving),
    };
  }

  #struct(name: string, fields: Field[], diving: boolean): Json {
    this.#level++;
    this.nest(name, 1);
    const diver = diving && this.depthOf(name) < this.#options.dive!
      ? fields.find((field) => this.#leadsBack(field))?.name
      : undefined;
    const tiedLengths = new Map<string, number>();
    const entries = fields.map((field) => {
      const tied = this.catalog.tiedTo(field);
      if (tied && !tiedLengths.has(field.name)) {
        const dives = tied.some(({ name }) => name === diver);
        const length = this.#length(tied, dives);
        for (const { name } of tied) tiedLengths.set(name, length);
      }
      const length = tiedLengths.get(field.name);
      return [field.name, this.value(field, field.name === diver, length)];
    });
    this.#level--;
    this.nest(name, -1);
    return Object.fromEntries(entries);
  }

  /** What the class reads from its default's bytes, with one changed and more after. */
  #external(type: MarshalerClass): Json {
    const own = new type().marshal();
    const bytes = this.#random.bytes(own.length + SPARE_BYTES);
    bytes.set(own);
    // A quarter of the samples stay the default, whose JSON is often a special one.
    if (this.#random.below(4) > 0) {
      bytes[this.#random.below(own.length)] = this.#random.below(128);
    }
    const value = new type();
    try {
      const size = value.unmarshalFrom(bytes, 0);
      if (size > 0 && equalBytes(value.marshal(), bytes.subarray(0, size))) {
        return jsonOfExternal(type, value);
      }
    } catch {
      // The change made it invalid, so the default stands.
    }
    return jsonOfExternal(type, new type());
  }
}
