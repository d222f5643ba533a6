// Random uses of the built-in types, and the limits of lengths.

import { type Format, LENGTH_PREFIXES } from "../../codegen/schema/formats.ts";
import {
  INTEGER_NAMES,
  integerEncoding,
  type IntegerName,
  integerRange,
} from "../../codegen/schema/integers.ts";
import { MAX_BASE58_BYTES } from "../../codegen/schema/limits.ts";
import type { Draft } from "./schema.ts";
import type { Draw } from "./draw.ts";

/** What a file settles for all its types. */
export interface FileRules {
  format: Format;
  /** Whether it has a top-level `max_length`. */
  hasLimit: boolean;
}

/** What a use of a type may do with it. */
export interface Traits {
  /** Whether it is an integer, string, bytes or enum, and so has an order by value. */
  isOrdered?: boolean;
  /** Set for bytes with `text: utf8`. */
  isNoKey?: boolean;
  suitsTypedArray?: boolean;
  isOptional?: boolean;
  /** Whether it has an `equals`, so that a field of it can be hidden. */
  isConstant?: boolean;
  /** Whether each value holds a struct or union of the file, and so may be endless. */
  holdsOwnType?: boolean;
  /** Its own length, if it has one. A fixed one has no `max`. */
  length?: { max?: bigint };
  /** The struct or external type that it is, by the name that a union's case gets. */
  class?: { name: string; external?: string };
}

/** What stands as a `value_type` or `key_type`, with the keys that go beside it. */
export interface Leaf extends Traits {
  /** A type's name, or the keys of an alias with none. */
  name: string | Draft;
  rules?: Draft;
  isStatic?: boolean | undefined;
  text?: string | undefined;
}

const MAX_LENGTHS = [1, 2, 3, 5, 20, 127, 128, 252, 253, 255, 300, 70_000];
const BOUNDS = [0n, 1n, -1n, 5n, 63n, 64n, -65n, 127n, 128n, 2n ** 53n + 1n];

export class RandomLeaves {
  readonly #draw: Draw;
  readonly #file: FileRules;
  readonly #integers: IntegerName[];

  /** `ownNames` are the file's types, which hide any wide integer of their name. */
  constructor(draw: Draw, file: FileRules, ownNames: string[]) {
    this.#draw = draw;
    this.#file = file;
    this.#integers = INTEGER_NAMES.filter((name) => !ownNames.includes(name));
  }

  any(): Leaf {
    const { number, bool, string, bytes } = this;
    return this.#draw.pick([number, number, number, bool, string, bytes, bytes])
      .call(this);
  }

  ordered(): Leaf {
    return this.#draw.pick([this.integer, this.string, this.bytes]).call(this);
  }

  number(): Leaf {
    if (!this.#file.format.nan || !this.#draw.oneIn(4)) return this.integer();
    const name = this.#draw.pick(["float32", "float64"]);
    return { name, suitsTypedArray: true };
  }

  integer(): Leaf {
    const draw = this.#draw;
    const name = draw.pick(this.#integers);
    const encoding = integerEncoding(name, "fixed");
    const range = integerRange(encoding);
    const [min, max] = draw.some(
      [...BOUNDS, range.min, range.max, range.max - 1n].filter((bound) =>
        bound >= range.min && bound <= range.max
      ),
      2,
    ).sort((a, b) => a < b ? -1 : 1).map(String);
    const rules = draw.oneIn(3)
      ? draw.pick([{ max }, { min }, { min, max }, { equals: max }, {
        min,
        equals: max,
      }])
      : {};
    return {
      name: name === "uint8" && draw.oneIn(2) ? "byte" : name,
      rules,
      isStatic: draw.pick([undefined, true, false]),
      isOrdered: true,
      isConstant: "equals" in rules,
      suitsTypedArray: encoding.bits <= 64,
    };
  }

  bool(): Leaf {
    const isConstant = this.#draw.oneIn(4);
    const rules = isConstant ? { equals: this.#draw.oneIn(2) } : {};
    return { name: "bool", rules, isConstant };
  }

  string(): Leaf {
    return { name: "string", isOrdered: true, ...this.limit(false) };
  }

  bytes(): Leaf {
    const draw = this.#draw;
    const { rules, length } = this.limit(true);
    const isConstant = Boolean(rules.length) && draw.oneIn(3);
    if (isConstant) {
      rules.equals = draw.pick(["00", "1e", "Ff"]).padEnd(
        2 * rules.length,
        "07",
      );
    }
    const isShort =
      Number(rules.length ?? rules.max_length) <= MAX_BASE58_BYTES;
    const text = draw.pick([
      undefined,
      undefined,
      "hex",
      "utf8",
      ...isShort ? ["base58", "base58"] : [],
    ]);
    const name = draw.pick(["bytes", "[]byte"]);
    const isNoKey = text === "utf8";
    return { name, rules, text, length, isOrdered: true, isNoKey, isConstant };
  }

  limit(mayBeFixed: boolean): { rules: Draft; length: { max?: bigint } } {
    const draw = this.#draw;
    if (mayBeFixed && draw.oneIn(3)) {
      return { rules: { length: 1 + draw.below(5) }, length: {} };
    }
    // The file's limit is lowered to fit any prefix.
    if (this.#file.hasLimit && draw.oneIn(2)) {
      return { rules: {}, length: { max: 1n } };
    }
    const { longest, prefix } = this.#file.format;
    const max = BigInt(
      draw.pick([...MAX_LENGTHS, longest ?? LENGTH_PREFIXES[prefix]]),
    );
    const rules: Draft = {
      max_length: max > 2 ** 32 ? String(max) : Number(max),
    };
    if (draw.oneIn(5)) rules.min_length = Math.min(draw.below(4), Number(max));
    return { rules, length: { max } };
  }
}
