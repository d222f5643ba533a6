// The keys of a random field, alias or case.

import { LENGTH_PREFIXES } from "../../codegen/schema/formats.ts";
import type { Draft } from "./schema.ts";
import type { Draw } from "./draw.ts";
import {
  type FileRules,
  type Leaf,
  RandomLeaves,
  type Traits,
} from "./leaves.ts";

/** A declared type, as one file can name it. */
export interface Usable extends Traits {
  name: string;
}

export interface RandomShape {
  keys: Draft;
  traits: Traits;
}

/** How many tuples and unnamed aliases may be within each other. */
const MOST_NESTED = 2;

export class RandomShapes {
  /** The caller adds to these as it declares aliases. */
  readonly usable: Usable[];
  readonly #draw: Draw;
  readonly #file: FileRules;
  readonly #leaves: RandomLeaves;
  #nested = 0;

  constructor(
    draw: Draw,
    file: FileRules,
    usable: Usable[],
    ownNames: string[],
  ) {
    this.usable = usable;
    this.#draw = draw;
    this.#file = file;
    this.#leaves = new RandomLeaves(draw, file, ownNames);
  }

  shape(): RandomShape {
    const draw = this.#draw;
    const shape = draw.pick([
      this.#scalar,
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
    if (draw.oneIn(6)) {
      shape.keys.byte_order = draw.pick(["big", "big", "little"]);
    }
    return draw.oneIn(6) ? optional(shape) : shape;
  }

  #scalar(): RandomShape {
    const leaf = this.#leaf();
    const { name: _, rules, isStatic, text, ...traits } = leaf;
    return {
      keys: { ...held(leaf), require: rules, static: isStatic, text },
      traits,
    };
  }

  #array(): RandomShape {
    const item = this.#draw.oneIn(5) ? this.#leaves.number() : this.#leaf();
    const { keys, traits } = this.#collection("array", item, true);
    if (item.suitsTypedArray && this.#draw.oneIn(2)) keys.typed_array = true;
    return { keys, traits };
  }

  #map(): RandomShape {
    // One `text` would spell both the key and the item.
    const [key, item] = [this.#key(), this.#leaf()].map((leaf) =>
      leaf.text ? unnamed(leaf) : leaf
    ) as [Leaf, Leaf];
    const holdsOwnType = Boolean(key.holdsOwnType || item.holdsOwnType);
    const { keys, traits } = this.#collection(
      "map",
      { ...item, holdsOwnType },
      false,
    );
    const key_require = { ...key.rules, static: key.isStatic };
    const key_order = this.#keyOrder(key);
    return {
      keys: { ...keys, key_type: key.name, key_require, key_order },
      traits,
    };
  }

  #set(): RandomShape {
    const key = this.#key();
    const { keys, traits } = this.#collection("set", key, false);
    return { keys: { ...keys, key_order: this.#keyOrder(key) }, traits };
  }

  #keyOrder({ isOrdered }: Leaf): string | undefined {
    if (isOrdered) {
      return this.#draw.pick([undefined, undefined, "bytes", "value"]);
    }
    return this.#file.format.order === "value" ? "bytes" : undefined;
  }

  #collection(structure: string, item: Leaf, mayBeFixed: boolean): RandomShape {
    const { rules, length } = this.#leaves.limit(mayBeFixed);
    const isFilled = Boolean(rules.length || rules.min_length);
    return {
      keys: {
        structure_type: structure,
        ...held(item),
        static: item.isStatic,
        text: item.text,
        require: rules,
        item_require: item.rules,
      },
      traits: { length, holdsOwnType: isFilled && Boolean(item.holdsOwnType) },
    };
  }

  #leaf(): Leaf {
    const draw = this.#draw;
    if (this.#nested < MOST_NESTED && draw.oneIn(6)) {
      this.#nested++;
      const { keys, traits } = draw.oneIn(2) ? this.#tuple() : this.shape();
      this.#nested--;
      return { ...traits, name: keys };
    }
    return draw.below(5) >= 3 && this.usable.length > 0
      ? draw.pick(this.usable)
      : this.#leaves.any();
  }

  #tuple(): RandomShape {
    const count = this.#draw.pick([2, 2, 2, 1, 1, 3, 3, 0]);
    const items = Array.from({ length: count }, () => this.shape());
    return {
      keys: { tuple: items.map(({ keys }) => shortest(keys)) },
      traits: { holdsOwnType: items.some(({ traits }) => traits.holdsOwnType) },
    };
  }

  #key(): Leaf {
    const draw = this.#draw;
    const key = draw.oneIn(2) ? this.#leaf() : this.#leaves.ordered();
    return key.isNoKey ? this.#leaves.integer() : key;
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

/** A type's name alone, if the keys say no more than that. */
export function shortest(keys: Draft): string | Draft {
  const [first, second] = Object.keys(JSON.parse(JSON.stringify(keys)));
  const isName = first === "value_type" && typeof keys.value_type === "string";
  return isName && !second ? keys.value_type : keys;
}

/** A `tuple` stands in the place of `value_type`. */
function held({ name }: Leaf): Draft {
  const isTuple = typeof name === "object" &&
    Object.keys(name).join() === "tuple";
  return isTuple ? name : { value_type: name };
}

function unnamed({ name, rules, text, isStatic: _, ...traits }: Leaf): Leaf {
  return { ...traits, name: { value_type: name, require: rules, text } };
}
