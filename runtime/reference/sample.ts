import type { Json, MarshalerClass } from "../marshaler.ts";
import { externalToJSON } from "../wire/external.ts";
import { bytesToJSON } from "../wire/hex.ts";
import { nthString } from "../wire/nth_string.ts";
import { equalBytes } from "../wire/values.ts";
import type { Catalog } from "./catalog.ts";
import {
  type Field,
  type IntegerKind,
  integerRange,
  namesIn,
  type Shape,
  type Tagged,
} from "./layout.ts";
import { Random } from "./random.ts";
import {
  integerJSON,
  sampleFloat,
  sampleInteger,
  sampleText,
} from "./sample_scalar.ts";
import { type Externals, Walker } from "./walker.ts";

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

class Sampler extends Walker {
  readonly #random: Random;
  readonly #options: SampleOptions;
  readonly #root: string;
  #budget: number;
  /** How many structs, and how many recursive ones, hold the current value. */
  #level = 0;
  #depth = 0;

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
  }

  /** `diving` is set along the one path that `dive` follows. */
  value(shape: Shape, diving: boolean, length?: number): Json {
    const random = this.#random;
    this.#budget--;
    switch (shape.kind) {
      case "named":
        return this.#named(shape.type, diving);
      case "optional": {
        const present = diving ||
          (this.#affords(shape) && (this.#isFull() || random.below(2)));
        return present ? this.value(shape.item, diving) : null;
      }
      case "array":
        return Array.from(
          { length: length ?? this.#length([shape], diving) },
          (_, index) => this.value(shape.item, diving && index === 0),
        );
      case "map":
        return this.#keys(shape.key, length ?? this.#length([shape], diving))
          .map((
            key,
            index,
          ) => [key, this.value(shape.item, diving && index === 0)]);
      case "bytes":
        return bytesToJSON(
          random.bytes(length ?? this.#length([shape], false)),
        );
      case "string":
        return sampleText(random, length ?? this.#length([shape], false));
      case "bool":
        return random.below(2) === 1;
      case "float32":
      case "float64":
        return sampleFloat(random, shape.kind);
      default:
        return sampleInteger(random, shape.kind);
    }
  }

  #isFull(): boolean {
    return this.#options.variant !== undefined && this.#level === 1;
  }

  /** Whether there is depth and budget for a value that could be left out. */
  #affords(shape: Shape): boolean {
    return namesIn(shape).every((name) =>
      this.#depth + this.catalog.defaultDepth(name) <= this.catalog.maxDepth &&
      this.catalog.weight(name) <=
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
    if (diving) return 1;
    if (!shapes.every((shape) => this.#affords(shape))) return 0;
    const random = this.#random;
    const weight = shapes.flatMap(namesIn).reduce(
      (total, name) => total + this.catalog.weight(name),
      1,
    );
    const roomFor = Math.max(
      0,
      Math.min(most, Math.floor(this.#budget / weight)),
    );
    const few = random.below(5);
    const wish = random.pick([
      0,
      1,
      few,
      few,
      few,
      random.below(40),
      127,
      128,
      most - 1,
      most,
    ]);
    const length = Math.max(
      wish <= roomFor ? wish : Math.min(few, roomFor),
      this.#isFull() ? Math.min(2, most) : 0,
    );
    this.#budget -= length;
    return length;
  }

  #keys(shape: Shape, count: number): Json[] {
    const keys = new Set<Json>();
    for (let tries = 0; keys.size < count && tries < 2 * count; tries++) {
      keys.add(this.value(shape, false));
    }
    for (let index = 0; keys.size < count; index++) {
      keys.add(nthKey(this.catalog, shape, index));
    }
    return [...keys];
  }

  #named(name: string, diving: boolean): Json {
    const type = this.catalog.type(name);
    if (type.kind === "struct") return this.#struct(name, type.fields, diving);
    if (type.kind === "external") {
      return this.#external(this.externalClass(name));
    }
    const names = type.tags.map(({ name }) => name);
    const wish = this.#isFull()
      ? names[this.#options.variant! % names.length]!
      : this.#random.pick(names);
    if (type.kind === "enum") return wish;
    const shapeOf = (type: string): Shape => ({ kind: "named", type });
    const chosen = diving
      ? names.find((name) => this.#leadsBack(shapeOf(name)))!
      : this.#affords(shapeOf(wish))
      ? wish
      : this.catalog.defaultCase(name);
    return { case: chosen, value: this.#named(chosen, diving) };
  }

  #struct(name: string, fields: Field[], diving: boolean): Json {
    const recursive = this.catalog.isRecursive(name) ? 1 : 0;
    this.#level++;
    this.#depth += recursive;
    const deeper = diving && this.#depth < this.#options.dive!;
    const diver = deeper
      ? fields.find((field) => this.#leadsBack(field))
      : undefined;
    const lengths = new Map<Shape[], number>();
    const tiedLength = (field: Field): number | undefined => {
      const tied = this.catalog.tiedTo(field);
      if (tied && !lengths.has(tied)) {
        lengths.set(tied, this.#length(tied, tied.includes(diver!)));
      }
      return tied && lengths.get(tied);
    };
    const entries = fields.map((
      field,
    ) => [field.name, this.value(field, field === diver, tiedLength(field))]);
    this.#level--;
    this.#depth -= recursive;
    return Object.fromEntries(entries);
  }

  /** Its default, with one byte changed where the class accepts that. */
  #external(type: MarshalerClass): Json {
    const bytes = new Uint8Array(new type().marshal());
    bytes[this.#random.below(bytes.length)] = this.#random.below(128);
    const value = new type();
    try {
      value.unmarshal(bytes);
      if (equalBytes(value.marshal(), bytes)) {
        return externalToJSON(value, type);
      }
    } catch {
      // The change made it invalid, so the default stands.
    }
    return externalToJSON(new type(), type);
  }
}

/** Keys in a fixed order, for when chance finds too few distinct ones. */
function nthKey(catalog: Catalog, shape: Shape, index: number): Json {
  if (shape.kind === "string") return nthString(index);
  if (shape.kind === "named") {
    return (catalog.type(shape.type) as { tags: Tagged[] }).tags[index]!.name;
  }
  const kind = shape.kind as IntegerKind;
  return integerJSON(kind, integerRange(kind).min + BigInt(index));
}
