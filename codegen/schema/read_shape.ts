import type { KeyShape, Length, Shape } from "../model/model.ts";
import { levelsOf } from "../model/parts.ts";
import type { ShapeBody } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import { LENGTH_PREFIXES, type LengthPrefix } from "./formats.ts";
import { type SHAPE_KEYS, STRUCTURE_TYPES } from "./keys.ts";
import { MAX_SHAPE_NESTING } from "./limits.ts";
import type { Node } from "./node.ts";
import { readLeaf, refuseRestating } from "./read_leaf.ts";
import { Rules, VALUE_RULES } from "./rules.ts";
import type { Scope } from "./scope.ts";

type ShapeKeys = Record<typeof SHAPE_KEYS[number], Node>;
type Structure = typeof STRUCTURE_TYPES[number];

interface Owner {
  /** The alias that is being read, or nothing for a field. */
  readonly alias: number | undefined;
  readonly onWire: boolean;
}

/** Reads what a field or alias holds. Returns nothing if that was refused. */
export function readShape(
  node: Node,
  keys: ShapeKeys,
  scope: Scope,
  owner: Owner,
): Shape | undefined {
  return new ShapeReader(node, keys, scope, owner).read();
}

/** Takes the place of a shape that was refused, and breaks no rule itself. */
export function standIn(node: Node, scope: Scope): Shape {
  return scope.newShape({ kind: "bool", equals: undefined }, node);
}

/** Whether its length is an earlier field's. */
export function borrowsLength(shape: ShapeBody): boolean {
  return "length" in shape && shape.length.prefix === "none" &&
    !shape.length.fixed;
}

class ShapeReader {
  readonly #node: Node;
  readonly #keys: ShapeKeys;
  readonly #scope: Scope;
  readonly #owner: Owner;
  /** The shapes declared here, as against those that come from an alias. */
  readonly #ownIds = new Set<number>();

  constructor(node: Node, keys: ShapeKeys, scope: Scope, owner: Owner) {
    this.#node = node;
    this.#keys = keys;
    this.#scope = scope;
    this.#owner = owner;
  }

  read(): Shape | undefined {
    const prefix = this.#keys.length_prefix.choice(
      Object.keys(LENGTH_PREFIXES) as LengthPrefix[],
    );
    const optional = this.#keys.optional.boolean();
    let shape = this.#structured();
    if (shape && prefix) shape = this.#withPrefix(shape, prefix);
    if (shape) this.#checkPrefixes(shape, prefix !== undefined);
    if (shape && optional) shape = this.#optional(shape);
    if (!shape) return undefined;
    if (levelsOf(shape) > MAX_SHAPE_NESTING) {
      return this.#node.error(
        `arrays, maps, sets and optionals nest past the limit of ${MAX_SHAPE_NESTING} levels; put a struct between some`,
      );
    }
    return this.#ownIds.has(shape.id)
      ? { ...shape, alias: this.#owner.alias ?? shape.alias }
      : shape;
  }

  #declare(body: ShapeBody, alias?: number): Shape {
    const shape = this.#scope.newShape(body, this.#node, alias);
    this.#ownIds.add(shape.id);
    return shape;
  }

  #structured(): Shape | undefined {
    const keys = this.#keys;
    const structure = keys.structure_type.isNull
      ? "scalar"
      : keys.structure_type.choice(STRUCTURE_TYPES);
    const own = new Rules(keys.require, "require");
    const items = new Rules(keys.item_require, "item_require");
    if (structure === undefined) {
      this.#scope.resolve(keys.value_type, "uint32");
      return undefined;
    }
    this.#refuseStrayKeys(structure);
    const statics = [keys.static, own.keys.static];
    const readItem = (): Shape | undefined =>
      this.#part(keys.value_type, items, [...statics, items.keys.static]);
    const { order } = this.#scope.file.format;
    switch (structure) {
      case "scalar":
      case "struct":
        return this.#leaf(keys.value_type, own, statics);
      case "array": {
        const item = readItem();
        const length = this.#count(own, "an array", true);
        const typed = this.#isTyped(item);
        return item && this.#declare({ kind: "array", length, item, typed });
      }
      case "map": {
        const item = readItem();
        const length = this.#count(own, "a map", false);
        const rules = new Rules(keys.key_require, "key_require");
        const key = this.#asKey(
          this.#part(keys.key_type, rules, [rules.keys.static]),
          keys.key_type,
          "a map's key, as a `Map`",
        );
        return item && key &&
          this.#declare({ kind: "map", length, key, item, order });
      }
      case "set": {
        const key = this.#asKey(
          readItem(),
          keys.value_type,
          "a set's item, as a `Set`",
        );
        const length = this.#count(own, "a set", false);
        return key && this.#declare({ kind: "set", length, key, order });
      }
    }
  }

  #refuseStrayKeys(structure: Structure): void {
    const { key_type, key_require, item_require, typed_array } = this.#keys;
    for (const node of structure === "map" ? [] : [key_type, key_require]) {
      if (node.isNull) continue;
      node.error(
        `${quote(node.key)} is only for maps; ${
          structure === "set"
            ? "describe a set's items with `value_type` and `item_require`"
            : "remove it, or add `structure_type: map`"
        }`,
      );
    }
    const isScalar = structure === "scalar" || structure === "struct";
    if (isScalar && !item_require.isNull) {
      item_require.error(
        "`item_require` is only for arrays, maps and sets; use `require`, or add `structure_type: array`",
      );
    }
    if (structure !== "array" && typed_array.boolean()) {
      typed_array.error(
        "`typed_array` goes beside `structure_type: array`; move it there, or remove it",
      );
    }
  }

  #leaf(node: Node, rules: Rules, statics: Node[]): Shape | undefined {
    const example = rules.key === "key_require" ? "string" : "uint32";
    const type = this.#scope.resolve(node, example);
    const use = { node, rules, statics, onWire: this.#owner.onWire };
    for (const flag of statics) flag.boolean();
    if (type?.kind !== "alias") {
      return type && this.#declare(readLeaf(type, use, this.#scope));
    }
    refuseRestating(type.shape, use);
    return type.shape;
  }

  /** An item or key. */
  #part(node: Node, rules: Rules, statics: Node[]): Shape | undefined {
    const shape = this.#leaf(node, rules, statics);
    if (shape) this.#checkPrefixes(shape, false);
    if (!shape || !borrowsLength(shape)) return shape;
    return node.error(
      `${
        quote(String(node.value))
      } has \`length_prefix: none\`, and an item or key has no field to take its length from; use a type with a prefix`,
    );
  }

  #count(rules: Rules, subject: string, mayBeFixed: boolean): Length {
    rules.refuse(
      VALUE_RULES,
      (rule) =>
        `\`${rule}\` can't apply to ${subject} itself; move it to \`item_require\`${
          rule === "equals" ? "" : `, or use \`${rule}_length\``
        }`,
    );
    return rules.length(subject, this.#scope.file.format.prefix, {
      mayBeFixed,
      onWire: this.#owner.onWire,
    });
  }

  #isTyped(item: Shape | undefined): boolean {
    const { typed_array, value_type } = this.#keys;
    if (!typed_array.boolean() || !item) return false;
    if (item.kind === "float") return true;
    if (item.kind === "integer" && item.encoding.bits <= 64) return true;
    typed_array.error(
      `no typed array holds ${
        quote(String(value_type.value))
      }; use floats or integers of up to 64 bits, or remove \`typed_array\``,
    );
    return false;
  }

  #asKey(
    shape: Shape | undefined,
    node: Node,
    role: string,
  ): KeyShape | undefined {
    if (
      shape === undefined || shape.kind === "integer" ||
      shape.kind === "bytes" || shape.kind === "string" ||
      (shape.kind === "named" && this.#scope.kindNamedBy(shape) === "enum")
    ) return shape;
    return node.error(
      `${
        quote(String(node.value))
      } can't be ${role} couldn't look it up by its bytes; use an integer, \`string\`, \`bytes\` or an enum`,
    );
  }

  #withPrefix(shape: Shape, prefix: LengthPrefix): Shape {
    const { length_prefix, value_type } = this.#keys;
    if (shape.kind === "optional") {
      const item = this.#withPrefix(shape.item, prefix);
      return this.#declare(this.#optional(item) ?? shape, shape.alias);
    }
    if (!("length" in shape)) {
      length_prefix.error(
        `${
          quote(String(value_type.value))
        } has no length to write; remove \`length_prefix\``,
      );
    } else if (shape.length.fixed) {
      length_prefix.error(
        "a fixed `length` is never written; remove `length_prefix`, or use `max_length`",
      );
    } else {
      const length = { ...shape.length, prefix };
      return this.#declare({ ...shape, length }, shape.alias);
    }
    return shape;
  }

  /** Refuses a `max_length` that the length's prefix can't hold. */
  #checkPrefixes(outer: Shape, isExplicit: boolean): void {
    const shape = outer.kind === "optional" ? outer.item : outer;
    if (!this.#owner.onWire || !this.#ownIds.has(shape.id)) return;
    if (!("length" in shape)) return;
    const { format } = this.#scope.file;
    const { prefix, max = 0n } = shape.length;
    const longest = (prefix === format.prefix && format.longest) ||
      LENGTH_PREFIXES[prefix];
    if (max <= longest) return;
    (isExplicit ? this.#keys.length_prefix : this.#node).error(
      `\`max_length: ${max}\` is more than a \`${prefix}\` length holds${
        prefix === format.prefix ? ` in the format \`${format.name}\`` : ""
      }; lower it to ${longest}, or set a wider \`length_prefix\``,
    );
  }

  #optional(item: Shape): Shape | undefined {
    const { optional, value_type } = this.#keys;
    if (item.kind === "optional") {
      return optional.error(
        `${
          quote(String(value_type.value))
        } is optional already, and two kinds of absence would look alike; remove \`optional\`, or wrap it in a struct`,
      );
    }
    if (!borrowsLength(item)) return this.#declare({ kind: "optional", item });
    return optional.error(
      "an optional can't have `length_prefix: none`, as it can't be tied to another field; remove one of the two",
    );
  }
}
