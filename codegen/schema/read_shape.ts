import { isIntegerKind, type Shape } from "@ranger/runtime/reference";
import { type Declarations, unknownType } from "./declarations.ts";
import { quote } from "./diagnostic.ts";
import { BUILT_IN_TYPES, KEYS, STRUCTURE_TYPES } from "./keys.ts";
import { MAX_FIXED_SIZE } from "./limits.ts";
import type { Node } from "./node.ts";

export type FieldKeys = Record<typeof KEYS.field[number], Node>;

/** A `require`, `item_require` or `key_require`, and the name of that key. */
type Rules = Record<typeof KEYS.require[number], Node> & {
  node: Node;
  key: string;
};

/** Reads what a field holds. Returns nothing if its type is unknown. */
export function readShape(
  keys: FieldKeys,
  marshal: boolean,
  declarations: Declarations,
): Shape | undefined {
  return new ShapeReader(keys, marshal, declarations).read();
}

class ShapeReader {
  readonly #keys: FieldKeys;
  readonly #marshal: boolean;
  readonly #declarations: Declarations;

  constructor(keys: FieldKeys, marshal: boolean, declarations: Declarations) {
    this.#keys = keys;
    this.#marshal = marshal;
    this.#declarations = declarations;
  }

  read(): Shape | undefined {
    const keys = this.#keys;
    const structure = this.#structure();
    const own = this.#rules("require");
    const items = this.#rules("item_require");
    if (structure === undefined) {
      this.#kind(keys.value_type, "uint32");
      return undefined;
    }
    for (
      const node of structure === "map" ? [] : [keys.key_type, keys.key_require]
    ) {
      if (!node.isNull) {
        node.error(
          `${
            quote(node.key)
          } is only for maps; remove it, or add \`structure_type: map\``,
        );
      }
    }
    if (structure !== "array" && structure !== "map") {
      if (!items.node.isNull) {
        items.node.error(
          "`item_require` is only for arrays and maps; use `require`, or add `structure_type: array`",
        );
      }
      return this.#leaf(keys.value_type, own, [keys.static, own.static]);
    }
    const item = this.#leaf(keys.value_type, items, [
      keys.static,
      own.static,
      items.static,
    ]);
    const limit = this.#limit(
      own,
      structure === "map" ? "a map" : "an array",
      structure === "array",
    );
    if (structure === "array") return item && { kind: "array", ...limit, item };
    const key = this.#key();
    return item && key && { kind: "map", ...limit, key, item };
  }

  #rules(key: "require" | "item_require" | "key_require"): Rules {
    const node = this.#keys[key];
    return { ...node.mapping(KEYS.require), node, key };
  }

  #structure(): typeof STRUCTURE_TYPES[number] | undefined {
    const node = this.#keys.structure_type;
    const text = node.isNull ? "scalar" : node.text("array");
    const found = STRUCTURE_TYPES.find((name) => name === text);
    if (found || text === undefined) return found;
    const mend = node.report.mend(
      text,
      STRUCTURE_TYPES,
      "use `scalar`, `array` or `map`",
    );
    return node.error(`unknown \`structure_type\` ${quote(text)}; ${mend}`);
  }

  /** The bare shape that a `value_type` or `key_type` names. */
  #kind(node: Node, example: string): Shape | undefined {
    const name = node.text(example);
    if (name === undefined) return undefined;
    const kind = BUILT_IN_TYPES.get(name);
    if (kind) return { kind } as Shape;
    if (this.#declarations.has(name)) return { kind: "named", type: name };
    return unknownType(node, name, this.#declarations);
  }

  #key(): Shape | undefined {
    const node = this.#keys.key_type;
    const bare = this.#kind(node, "string");
    if (!bare) return undefined;
    const isEnum = bare.kind === "named" &&
      this.#declarations.get(bare.type)!.kind === "enum";
    if (!isEnum && bare.kind !== "string" && !isIntegerKind(bare.kind)) {
      return node.error(
        `${
          quote(String(node.value))
        } can't be a map's key, as a \`Map\` couldn't look it up by its bytes; use an integer, \`string\` or an enum`,
      );
    }
    const rules = this.#rules("key_require");
    return this.#leaf(node, rules, [rules.static]);
  }

  #leaf(node: Node, rules: Rules, statics: Node[]): Shape | undefined {
    const shape = this.#kind(node, "uint32");
    const isStatic = statics.filter((flag) => flag.boolean())[0];
    if (!shape) return undefined;
    const name = quote(String(node.value));
    if (isStatic && !isIntegerKind(shape.kind)) {
      isStatic.error(
        `\`static\` is only for integers, and ${name} is none; remove it`,
      );
    }
    if (shape.kind === "bytes" || shape.kind === "string") {
      const subject = rules.key === "require"
        ? name
        : `each ${name} ${rules.key === "key_require" ? "key" : "item"}`;
      return {
        kind: shape.kind,
        ...this.#limit(rules, subject, shape.kind === "bytes"),
      };
    }
    const kind = shape.kind === "named"
      ? this.#declarations.get(shape.type)!.kind
      : undefined;
    for (const limit of [rules.length, rules.max_length]) {
      if (!limit.exists) continue;
      if (
        limit === rules.max_length && (kind === "struct" || kind === "union")
      ) {
        limit.warn(
          `\`max_length\` has no effect on the ${kind} ${name}; remove it`,
        );
      } else {
        limit.error(
          `${name} has no length to limit; remove ${quote(limit.key)}`,
        );
      }
    }
    return isStatic && isIntegerKind(shape.kind)
      ? { kind: shape.kind, static: true }
      : shape;
  }

  /** A limit that is wrong or missing reads as none, once it is reported. */
  #limit(
    rules: Rules,
    subject: string,
    mayBeFixed: boolean,
  ): { length?: number; max?: number | bigint } {
    const { length, max_length, node, key } = rules;
    if (length.exists && max_length.exists) {
      node.error(
        `${quote(key)} has both \`length\` and \`max_length\`; keep one`,
      );
    } else if (length.exists && !mayBeFixed) {
      length.error(
        `${subject} can't have a fixed \`length\`; use \`max_length\``,
      );
    } else if (length.exists) {
      const fixed = length.integer(1, MAX_FIXED_SIZE);
      if (fixed) return { length: Number(fixed) };
    } else if (max_length.exists) {
      const max = max_length.integer(1, 2n ** 64n - 1n);
      if (max) {
        return { max: max > Number.MAX_SAFE_INTEGER ? max : Number(max) };
      }
    } else if (this.#marshal && (node.isNull || node.value instanceof Map)) {
      node.error(
        `${subject} needs a limit; add \`${key}: { max_length: N }\`${
          mayBeFixed ? ", or a fixed `length`" : ""
        }`,
      );
    }
    return {};
  }
}
