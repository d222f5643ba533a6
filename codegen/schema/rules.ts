import type { Length } from "../model/model.ts";
import { type ShapeBody, UNMEASURED } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import { LENGTH_PREFIXES } from "./formats.ts";
import { type IntegerEncoding, integerRange } from "./integers.ts";
import { KEYS } from "./keys.ts";
import { MAX_FIXED_SIZE } from "./limits.ts";
import type { Node } from "./node.ts";
import { prefixAt, type Site } from "./site.ts";

type RuleKey = typeof KEYS.require[number];

export const LENGTH_RULES = ["length", "max_length", "min_length"] as const;
export const VALUE_RULES = ["min", "max", "equals"] as const;

/** A field's or alias's `require`, `item_require` or `key_require`. */
export class Rules {
  readonly node: Node;
  readonly key: "require" | "item_require" | "key_require";
  readonly keys: Record<RuleKey, Node>;

  constructor(node: Node, key: Rules["key"]) {
    this.node = node;
    this.key = key;
    this.keys = node.mapping(KEYS.require);
  }

  /** Reports those of `rules` that are written. */
  refuse(rules: readonly RuleKey[], why: (rule: RuleKey) => string): void {
    for (const rule of rules) {
      if (this.keys[rule].exists) this.keys[rule].error(why(rule));
    }
  }

  integer(encoding: IntegerEncoding): ShapeBody {
    const range = integerRange(encoding);
    const [min = range.min, max = range.max, equals] = VALUE_RULES.map((rule) =>
      this.keys[rule].exists
        ? this.keys[rule].integer(range.min, range.max)
        : undefined
    );
    if (min > max) {
      this.keys.min.error(
        `no value is at least ${min} and at most ${max}; lower \`min\`, or raise \`max\``,
      );
    } else if (equals !== undefined && (equals < min || equals > max)) {
      this.keys.equals.error(
        `no value equals ${equals} and lies from ${min} to ${max}; remove \`min\` and \`max\`, or \`equals\``,
      );
    } else return { kind: "integer", encoding, min, max, equals };
    return { kind: "integer", encoding, ...range, equals: undefined };
  }

  /** The `equals` of bytes, as lower-case hex. It is never read as a number. */
  hex({ fixed, min: length }: Length): string | undefined {
    const { equals, length: lengthNode } = this.keys;
    if (!equals.exists) return undefined;
    const digits = typeof equals.value === "string"
      ? /^(?:0x)?([\da-f]+)$/i.exec(equals.value)?.[1]
      : undefined;
    if (digits === undefined || digits.length % 2 !== 0) {
      return equals.expected('hex in quotes, two digits a byte, as in "cafe"');
    }
    if (fixed && digits.length === 2 * length) return digits.toLowerCase();
    if (!fixed && lengthNode.exists) return undefined;
    return equals.error(
      `\`equals\` needs bytes of its own fixed length; write \`length: ${
        digits.length / 2
      }\`${fixed ? `, or give it ${2 * length} digits` : ""}`,
    );
  }

  /** A limit that is wrong or missing reads as none, once it is reported. */
  length(subject: string, mayBeFixed: boolean, site: Site): Length {
    const { scope, onWire } = site;
    const { node, key, keys: { length, max_length } } = this;
    let max: bigint | undefined;
    if (length.exists && max_length.exists) {
      node.error(
        `${quote(key)} has both \`length\` and \`max_length\`; keep one`,
      );
    } else if (length.exists && !mayBeFixed) {
      length.error(
        `${subject} can't have a fixed \`length\`; use \`max_length\``,
      );
    } else if (length.exists) {
      this.refuse(
        ["min_length"],
        () =>
          "`min_length` goes with `max_length`, not with a fixed `length`; remove it",
      );
      max = length.integer(1, MAX_FIXED_SIZE);
      if (max) {
        const min = Number(max);
        return {
          ...prefixAt(site, "none"),
          fixed: true,
          min,
          max,
          range: UNMEASURED,
        };
      }
    } else if (max_length.exists) {
      max = max_length.integer(1, LENGTH_PREFIXES.varint);
    } else if (onWire && scope.file.maxLength) {
      max = scope.file.maxLength;
    } else if (onWire && (node.isNull || node.value instanceof Map)) {
      node.error(
        `${subject} needs a limit; add \`${key}: { max_length: N }\`${
          mayBeFixed ? ", or a fixed `length`" : ""
        }`,
      );
    }
    const found = {
      ...prefixAt(site, scope.file.format.prefix),
      fixed: false,
      min: this.#minLength(max),
      max,
      range: UNMEASURED,
    };
    if (max && !max_length.exists) scope.registry.unstated.add(found);
    return found;
  }

  #minLength(max: bigint | undefined): number {
    const node = this.keys.min_length;
    const min = node.exists ? node.integer(0, MAX_FIXED_SIZE) ?? 0n : 0n;
    if (max === undefined || min <= max) return Number(min);
    node.error(
      `no length is at least ${min} and at most ${max}; lower \`min_length\`, or raise \`max_length\``,
    );
    return 0;
  }
}
