import type { Length, Shape } from "../model/model.ts";
import { levelsOf, partsOf } from "../model/parts.ts";
import type { ShapeBody } from "./bodies.ts";
import { LENGTH_PREFIXES, type LengthPrefix } from "./formats.ts";
import { BYTE_ORDERS, flagAt } from "./integers.ts";
import { readKeying } from "./key_order.ts";
import { STRUCTURE_TYPES } from "./keys.ts";
import { MAX_SHAPE_NESTING, MAX_SHAPE_PARTS } from "./limits.ts";
import type { Node } from "./node.ts";
import {
  borrowsLength,
  fitToPrefix,
  refuseBorrowing,
  withPrefix,
} from "./prefixes.ts";
import { readLeaf, refuseRestating, typeName } from "./read_leaf.ts";
import { LENGTH_RULES, Rules, VALUE_RULES } from "./rules.ts";
import type { Scope } from "./scope.ts";
import type { Site } from "./site.ts";
import {
  hasByteOrder,
  keysOfType,
  refuseStrayKeys,
  type ShapeKeys,
} from "./shape_keys.ts";

/** Reads what a field, alias or case holds. Returns nothing if that was refused. */
export function readShape(
  node: Node,
  keys: ShapeKeys,
  scope: Scope,
  { alias, onWire = true }: { alias?: number; onWire?: boolean } = {},
): Shape | undefined {
  const { byteOrder, unit } = scope.file.format;
  const site = { scope, onWire, byteOrder, unit };
  const reader = new ShapeReader(node, keys, site);
  const shape = reader.read();
  if (!shape) return undefined;
  if (countShapes(shape) > MAX_SHAPE_PARTS) {
    return node.error(
      `with its aliases expanded, this holds over the limit of ${MAX_SHAPE_PARTS} types; make a struct of one of its tuples`,
    );
  }
  if (levelsOf(shape) > MAX_SHAPE_NESTING) {
    return node.error(
      `arrays, maps, sets, tuples and optionals nest past the limit of ${MAX_SHAPE_NESTING} levels; put a struct between some`,
    );
  }
  return reader.isOwn(shape)
    ? { ...shape, alias: alias ?? shape.alias }
    : shape;
}

function countShapes(shape: Shape): number {
  return partsOf(shape).reduce((count, part) => count + countShapes(part), 1);
}

class ShapeReader {
  readonly #node: Node;
  readonly #keys: ShapeKeys;
  readonly #site: Site;
  /** Ids ascend, so the shapes with a lower one come from named aliases. */
  readonly #firstId: number;
  #spellsBytes = false;

  constructor(node: Node, keys: ShapeKeys, outer: Site) {
    const byteOrder = keys.byte_order.choice(BYTE_ORDERS) ?? outer.byteOrder;
    this.#node = node;
    this.#keys = keys;
    this.#site = { ...outer, byteOrder };
    this.#firstId = outer.scope.nextNodeId;
  }

  /** Whether a shape is declared here, rather than by a named alias. */
  isOwn({ id }: Shape): boolean {
    return id >= this.#firstId;
  }

  read(): Shape | undefined {
    const { length_prefix, text, byte_order } = this.#keys;
    const prefix = length_prefix.choice(
      Object.keys(LENGTH_PREFIXES) as LengthPrefix[],
    );
    const optional = this.#keys.optional.boolean();
    let shape = this.#structured();
    if (shape && prefix) shape = this.#withPrefix(shape, prefix);
    if (shape) shape = this.#fit(shape, prefix ? length_prefix : this.#node);
    if (shape && optional) shape = this.#optional(shape);
    if (!shape) return undefined;
    if (!text.isNull && !this.#spellsBytes) {
      text.error(
        "`text` goes beside a `value_type` or `key_type` of `bytes`, and an alias keeps its own; move it there, or remove it",
      );
    }
    if (
      !byte_order.isNull && !hasByteOrder(shape, (part) => this.isOwn(part))
    ) {
      byte_order.warn(
        "`byte_order` has no effect here, as a named type keeps its own, and a varint or a single byte has none; remove it, or make an integer `static`",
      );
    }
    return shape;
  }

  #declare(body: ShapeBody, alias?: number): Shape {
    return this.#site.scope.newShape(body, this.#node, alias);
  }

  #structured(): Shape | undefined {
    const keys = this.#keys;
    const structure = keys.structure_type.isNull
      ? "scalar"
      : keys.structure_type.choice(STRUCTURE_TYPES);
    const own = new Rules(keys.require, "require");
    const items = new Rules(keys.item_require, "item_require");
    const held = this.#heldNode();
    if (structure === undefined) {
      if (typeof held.value === "string") this.#site.scope.resolve(held, "");
      return undefined;
    }
    refuseStrayKeys(keys, structure);
    const statics = [keys.static, own.keys.static];
    const readItem = (): Shape | undefined =>
      this.#part(held, items, [...statics, items.keys.static]);
    switch (structure) {
      case "scalar":
      case "struct":
        return this.#leaf(held, own, statics);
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
        const key = this.#part(keys.key_type, rules, [rules.keys.static]);
        const keying = key &&
          readKeying(key, keys.key_type, keys.key_order, this.#site);
        return item && keying &&
          this.#declare({ kind: "map", length, item, ...keying });
      }
      case "set": {
        const key = readItem();
        const length = this.#count(own, "a set", false);
        const keying = key && readKeying(key, held, keys.key_order, this.#site);
        return keying && this.#declare({ kind: "set", length, ...keying });
      }
    }
  }

  /** Its `tuple`, or else its `value_type`. */
  #heldNode(): Node {
    const { tuple, value_type } = this.#keys;
    return tuple.exists ? tuple : value_type;
  }

  #leaf(node: Node, rules: Rules, statics: Node[]): Shape | undefined {
    const { tuple, text } = this.#keys;
    const use = { node, rules, statics, text };
    for (const flag of statics) flag.boolean();
    if (node === tuple) return this.#tuple(rules, statics);
    if (Array.isArray(node.value)) {
      return node.error(
        "a type can't be a list; write `{ tuple: [A, B] }`, or `structure_type: array` with the item's type",
      );
    }
    if (node.value instanceof Map) {
      const shape = this.#unnamed(node);
      if (shape) refuseRestating(shape, use);
      return shape;
    }
    const example = rules.key === "key_require" ? "string" : "uint32";
    const type = this.#site.scope.resolve(node, example);
    if (type?.kind !== "alias") {
      this.#spellsBytes ||= type?.kind === "bytes";
      return type && this.#declare(readLeaf(type, use, this.#site));
    }
    refuseRestating(type.shape, use);
    return type.shape;
  }

  #unnamed(node: Node): Shape | undefined {
    return new ShapeReader(node, keysOfType(node), this.#site).read();
  }

  #tuple(rules: Rules, statics: Node[]): Shape | undefined {
    const { tuple, value_type } = this.#keys;
    if (value_type.exists) {
      return tuple.error("`tuple` takes the place of `value_type`; keep one");
    }
    const why = (rule: string): string =>
      `\`${rule}\` can't apply to a tuple; set it on an item, as in \`tuple: [{ value_type: …, ${
        rule === "static" ? "static: true" : `require: { ${rule}: … }`
      } }]\``;
    rules.refuse([...LENGTH_RULES, ...VALUE_RULES], why);
    statics.find((flag) => flag.boolean() !== undefined)?.error(why("static"));
    if (!Array.isArray(tuple.value)) {
      return tuple.expected("a list of types, as in `[uint8, bool]`");
    }
    const items = tuple.items().map((node) =>
      node.value === null || node.value === ""
        ? node.expected("a type")
        : refuseBorrowing(this.#unnamed(node), node)
    );
    return items.every((item) => item !== undefined)
      ? this.#declare({ kind: "tuple", items })
      : undefined;
  }

  /** An item or key. */
  #part(node: Node, rules: Rules, statics: Node[]): Shape | undefined {
    const shape = this.#leaf(node, rules, statics);
    return refuseBorrowing(shape && this.#fit(shape, this.#node), node);
  }

  #fit(shape: Shape, node: Node): Shape {
    const sequence = shape.kind === "optional" ? shape.item : shape;
    return this.isOwn(sequence) ? fitToPrefix(shape, node, this.#site) : shape;
  }

  #count(rules: Rules, subject: string, mayBeFixed: boolean): Length {
    rules.refuse(
      VALUE_RULES,
      (rule) =>
        `\`${rule}\` can't apply to ${subject} itself; move it to \`item_require\`${
          rule === "equals" ? "" : `, or use \`${rule}_length\``
        }`,
    );
    return rules.length(subject, mayBeFixed, this.#site);
  }

  #isTyped(item: Shape | undefined): boolean {
    const { typed_array } = this.#keys;
    if (!typed_array.boolean() || !item) return false;
    if (item.kind === "float") return true;
    if (item.kind === "integer" && item.encoding.bits <= 64) return true;
    typed_array.error(
      `no typed array holds ${
        typeName(this.#heldNode())
      }; use floats or integers of up to 64 bits, or remove \`typed_array\``,
    );
    return false;
  }

  #withPrefix(shape: Shape, prefix: LengthPrefix): Shape {
    const { length_prefix } = this.#keys;
    if (shape.kind === "optional") {
      const item = this.#withPrefix(shape.item, prefix);
      const isAllowed = this.#optional(item) !== undefined;
      return this.#declare(isAllowed ? { ...shape, item } : shape, shape.alias);
    }
    if (!("length" in shape)) {
      length_prefix.error(
        `${
          typeName(this.#heldNode())
        } has no length to write; remove \`length_prefix\``,
      );
    } else if (shape.length.fixed) {
      length_prefix.error(
        "a fixed `length` is never written; remove `length_prefix`, or use `max_length`",
      );
    } else {
      return this.#declare(withPrefix(shape, prefix, this.#site), shape.alias);
    }
    return shape;
  }

  #optional(item: Shape): Shape | undefined {
    const { optional } = this.#keys;
    if (item.kind === "optional") {
      return optional.error(
        `${
          typeName(this.#heldNode())
        } is optional already, and two kinds of absence would look alike; remove \`optional\`, or wrap it in a \`tuple\` of one`,
      );
    }
    if (!borrowsLength(item)) {
      return this.#declare({
        kind: "optional",
        flag: flagAt(this.#site),
        item,
      });
    }
    return optional.error(
      "an optional can't have `length_prefix: none`, as it can't be tied to another field; remove one of the two",
    );
  }
}
