// The keys of a random field or alias.

import { type Format, LENGTH_PREFIXES } from "../../codegen/schema/formats.ts";
import {
  INTEGER_NAMES,
  integerEncoding,
  type IntegerName,
  integerRange,
} from "../../codegen/schema/integers.ts";
import type { Draft } from "./schema.ts";
import type { Draw } from "./draw.ts";

/** What a use of a type may do with it. */
export interface Traits {
  isKey?: boolean;
  suitsTypedArray?: boolean;
  isOptional?: boolean;
  /** Whether each value holds a struct or union of the file, and so may be endless. */
  holdsOwnType?: boolean;
  /** Its own length, if it has one. A fixed one has no `max`. */
  length?: { max?: bigint };
  /** The struct or external type that it is, by the name that a union's case gets. */
  class?: { name: string; external?: string };
}

/** A declared type, as one file can name it. */
export interface Usable extends Traits {
  name: string;
}

export interface RandomShape {
  keys: Draft;
  traits: Traits;
}

interface Leaf extends Traits {
  name: string;
  rules?: Draft;
  isStatic?: boolean | undefined;
}

const MAX_LENGTHS = [
  1n,
  2n,
  3n,
  5n,
  20n,
  127n,
  128n,
  252n,
  253n,
  255n,
  300n,
  70_000n,
];
const BOUNDS = [0n, 1n, -1n, 5n, 63n, 64n, -65n, 127n, 128n, 2n ** 53n + 1n];

export class RandomShapes {
  /** The caller adds to these as it declares aliases. */
  readonly usable: Usable[];
  readonly #draw: Draw;
  readonly #format: Format;
  readonly #integers: IntegerName[];

  /** `ownNames` are the file's types, which hide any wide integer of their name. */
  constructor(
    draw: Draw,
    format: Format,
    usable: Usable[],
    ownNames: string[],
  ) {
    this.usable = usable;
    this.#draw = draw;
    this.#format = format;
    this.#integers = INTEGER_NAMES.filter((name) => !ownNames.includes(name));
  }

  shape(): RandomShape {
    const draw = this.#draw;
    const shape = draw.pick([
      this.#scalar,
      this.#scalar,
      this.#scalar,
      this.#scalar,
      this.#array,
      this.#array,
      this.#map,
      this.#set,
    ]).call(this);
    const max = shape.traits.length?.max;
    if (max !== undefined && draw.oneIn(4)) {
      shape.keys.length_prefix = draw.pick(
        Object.entries(LENGTH_PREFIXES).filter(([name, longest]) =>
          name !== "none" && max <= longest
        ),
      )[0];
    }
    return draw.oneIn(6) ? optional(shape) : shape;
  }

  #scalar(): RandomShape {
    const { name, rules, isStatic, ...traits } = this.#leaf();
    return {
      keys: { value_type: name, require: rules, static: isStatic },
      traits,
    };
  }

  #array(): RandomShape {
    const item = this.#draw.oneIn(5) ? this.#number() : this.#leaf();
    const { keys, traits } = this.#collection("array", item, true);
    if (item.suitsTypedArray && this.#draw.oneIn(2)) keys.typed_array = true;
    return { keys, traits };
  }

  #map(): RandomShape {
    const { keys, traits } = this.#collection("map", this.#leaf(), false);
    const { name, rules, isStatic } = this.#key();
    const key_require = { ...rules, static: isStatic };
    return { keys: { ...keys, key_type: name, key_require }, traits };
  }

  #set(): RandomShape {
    return this.#collection("set", this.#key(), false);
  }

  #collection(structure: string, item: Leaf, mayBeFixed: boolean): RandomShape {
    const { rules, length } = this.#limit(mayBeFixed);
    const isFilled = Boolean(rules.length || rules.min_length);
    return {
      keys: {
        structure_type: structure,
        value_type: item.name,
        static: item.isStatic,
        require: rules,
        item_require: item.rules,
      },
      traits: { length, holdsOwnType: isFilled && Boolean(item.holdsOwnType) },
    };
  }

  #leaf(): Leaf {
    const draw = this.#draw;
    if (draw.below(5) >= 3 && this.usable.length > 0) {
      return draw.pick(this.usable);
    }
    return draw.pick([
      this.#number,
      this.#number,
      this.#number,
      this.#bool,
      this.#string,
      this.#bytes,
    ]).call(this);
  }

  #key(): Leaf {
    const declared = this.usable.filter(({ isKey }) => isKey);
    return declared.length > 0 && this.#draw.oneIn(2)
      ? this.#draw.pick(declared)
      : this.#draw.pick([this.#integer, this.#string, this.#bytes]).call(this);
  }

  #number(): Leaf {
    if (!this.#format.nan || !this.#draw.oneIn(4)) return this.#integer();
    const name = this.#draw.pick(["float32", "float64"]);
    return { name, suitsTypedArray: true };
  }

  #integer(): Leaf {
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
      isKey: true,
      suitsTypedArray: encoding.bits <= 64,
    };
  }

  #bool(): Leaf {
    const draw = this.#draw;
    return {
      name: "bool",
      rules: draw.oneIn(4) ? { equals: draw.oneIn(2) } : {},
    };
  }

  #string(): Leaf {
    return { name: "string", isKey: true, ...this.#limit(false) };
  }

  #bytes(): Leaf {
    const { rules, length } = this.#limit(true);
    if (rules.length && this.#draw.oneIn(3)) {
      rules.equals = this.#draw.pick(["00", "1e", "Ff"]).padEnd(
        2 * rules.length,
        "07",
      );
    }
    const name = this.#draw.pick(["bytes", "[]byte"]);
    return { name, isKey: true, rules, length };
  }

  #limit(mayBeFixed: boolean): { rules: Draft; length: { max?: bigint } } {
    const draw = this.#draw;
    if (mayBeFixed && draw.oneIn(3)) {
      return { rules: { length: 1 + draw.below(4) }, length: {} };
    }
    const { longest, prefix } = this.#format;
    const max = draw.pick([...MAX_LENGTHS, longest ?? LENGTH_PREFIXES[prefix]]);
    const rules: Draft = {
      max_length: max > 2 ** 32 ? String(max) : Number(max),
    };
    if (draw.oneIn(5)) rules.min_length = Math.min(draw.below(4), Number(max));
    return { rules, length: { max } };
  }
}

/** The same shape, able to be absent. */
export function optional(shape: RandomShape): RandomShape {
  if (shape.traits.isOptional) return shape;
  return {
    keys: { ...shape.keys, optional: true },
    traits: { isOptional: true },
  };
}
