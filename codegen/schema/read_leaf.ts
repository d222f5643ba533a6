// The type that a `value_type` or `key_type` names, with the rules on it.

import type { BytesText, Length, Shape } from "../model/model.ts";
import type { ShapeBody } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import { flagAt, integerEncoding } from "./integers.ts";
import { BYTES_TEXTS } from "./keys.ts";
import { MAX_BASE58_BYTES } from "./limits.ts";
import type { Node } from "./node.ts";
import { LENGTH_RULES, type Rules, VALUE_RULES } from "./rules.ts";
import type { Referent, Scope } from "./scope.ts";
import type { Site } from "./site.ts";

interface LeafUse {
  /** The `value_type` or `key_type`. */
  readonly node: Node;
  readonly rules: Rules;
  /** Each place where its `static` may be written. */
  readonly statics: readonly Node[];
  /** Its `text`. */
  readonly text: Node;
}

/** Reads a use of any type but an alias. */
export function readLeaf(
  type: Exclude<Referent, { kind: "alias" }>,
  use: LeafUse,
  site: Site,
): ShapeBody {
  const { node, rules, statics } = use;
  const { scope, onWire, byteOrder, unit: padTo } = site;
  const { format } = scope.file;
  const name = typeName(node);
  refuseStrayRules(type, use, scope);
  const length = (mayBeFixed: boolean) =>
    rules.length(
      rules.key === "require"
        ? name
        : `each ${name} ${rules.key === "key_require" ? "key" : "item"}`,
      mayBeFixed,
      site,
    );
  switch (type.kind) {
    case "integer": {
      const flags = statics.map((flag) => flag.boolean());
      const unlessStatic = flags.includes(false) ? "varint" : format.integers;
      return rules.integer(
        integerEncoding(
          type.name,
          flags.includes(true) ? "fixed" : unlessStatic,
          site,
        ),
      );
    }
    case "bool": {
      const { equals } = rules.keys;
      if (equals.exists && equals.isNull) equals.expected("`true` or `false`");
      return { kind: "bool", flag: flagAt(site), equals: equals.boolean() };
    }
    case "float":
      if (!format.nan && onWire) {
        node.error(
          `the format \`${format.name}\` has no floats; use an integer, such as a count of hundredths`,
        );
      }
      return { ...type, byteOrder, nan: (onWire && format.nan) || "canonical" };
    case "bytes": {
      const own = length(true);
      const text = readText(use, own);
      return {
        kind: "bytes",
        length: own,
        padTo,
        text,
        equals: rules.hex(own),
      };
    }
    case "string":
      return { kind: "string", length: length(false), padTo };
    case "named":
      return type;
  }
}

/** What a message calls the type at `node`, which may have no name. */
export function typeName({ value, key }: Node): string {
  if (typeof value === "string") return quote(value);
  return key === "tuple" ? "the tuple" : "the unnamed type";
}

function readText({ text: node }: LeafUse, { max }: Length): BytesText {
  const text = node.choice(BYTES_TEXTS) ?? "hex";
  if (text === "base58" && (max ?? Infinity) > MAX_BASE58_BYTES) {
    node.error(
      `\`base58\` spells at most ${MAX_BASE58_BYTES} bytes, as it takes quadratic time; give the bytes a limit of ${MAX_BASE58_BYTES} or less, or use \`hex\``,
    );
  }
  return text;
}

/** Refuses what a use of an alias can't say, as the alias has settled it. */
export function refuseRestating(
  shape: Shape,
  { node, rules, statics }: LeafUse,
): void {
  const why = (rule: string): string =>
    `${
      typeName(node)
    } is an alias, so a use of it can't set \`${rule}\`; set that on the alias, or declare another`;
  rules.refuse([...LENGTH_RULES, ...VALUE_RULES], why);
  const mayHoldIntegers = shape.kind === "integer" || "item" in shape ||
    "key" in shape || "items" in shape;
  for (const flag of statics) {
    const value = flag.boolean();
    if (value || (value === false && mayHoldIntegers)) {
      flag.error(why("static"));
    }
  }
}

function refuseStrayRules(
  type: Referent,
  { node, rules, statics }: LeafUse,
  scope: Scope,
): void {
  const name = typeName(node);
  const hasLength = type.kind === "bytes" || type.kind === "string";
  const named = scope.kindNamedBy(type);
  const ignoresMax = named === "struct" || named === "union";
  if (ignoresMax && rules.keys.max_length.exists) {
    rules.keys.max_length.warn(
      `\`max_length\` has no effect on the ${named} ${name}; remove it`,
    );
  }
  rules.refuse(
    LENGTH_RULES.filter((rule) =>
      !hasLength && !(ignoresMax && rule === "max_length")
    ),
    (rule) =>
      `${name} has no length to limit; remove \`${rule}\`${
        type.kind === "integer" && rule !== "length"
          ? `, or limit its value with \`${rule.slice(0, 3)}\``
          : ""
      }`,
  );
  if (type.kind === "integer") return;
  statics.filter((flag) => flag.boolean())[0]?.error(
    `\`static\` is only for integers, and ${name} is not an integer; remove it`,
  );
  rules.refuse(
    ["min", "max"],
    (rule) =>
      `\`${rule}\` is only for integers, and ${name} is not an integer; ${
        hasLength ? `use \`${rule}_length\`` : "remove it"
      }`,
  );
  rules.refuse(
    type.kind === "bool" || type.kind === "bytes" ? [] : ["equals"],
    () =>
      `\`equals\` is only for integers, bools and bytes of a fixed \`length\`, not ${name}; remove it`,
  );
}
