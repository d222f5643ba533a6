// Finds every type first, so that fields may use them in any order.

import { isReserved } from "./built_ins.ts";
import { quote } from "./diagnostic.ts";
import { KEYS, SHAPE_KEYS } from "./keys.ts";
import type { Node } from "./node.ts";
import { isSameYaml } from "./yaml.ts";

/** A type whose name and kind are known, and whose body is yet to be read. */
export interface Heading {
  readonly name: string;
  readonly kind: typeof KINDS[keyof typeof KINDS];
  readonly comment: string;
  readonly node: Node;
  /** Its `fields`, `interface`, `oneof`, `enum` or `external`, or an alias's `value_type`. */
  readonly body: Node;
}

const KINDS = {
  fields: "struct",
  interface: "union",
  oneof: "oneof",
  enum: "enum",
  external: "external",
  value_type: "alias",
} as const;

/** The types of one file, in its order. */
export function readHeadings(types: Node): Heading[] {
  const headings = new Map<string, Heading>();
  const entries = types.entries();
  const listed = new Set(entries.map(({ key }) => key));
  const declare = (heading: Heading): void => {
    const { name, kind, node } = heading;
    if (isReserved(name)) {
      return node.error(
        `${quote(name)} is a built-in type; choose another name`,
      );
    }
    headings.set(name, heading);
    for (const inline of inlineCases(heading)) {
      if (!listed.has(inline.name) && !headings.has(inline.name)) {
        declare(inline);
        continue;
      }
      inline.node.error(
        `an inline case declares a struct, and ${
          quote(inline.name)
        } is already a type; rename the case, or use that type, as in \`- ${
          kind === "oneof" ? `${inline.node.key}: ${inline.name}` : "7: Point"
        }\``,
      );
    }
  };
  for (const node of entries) declare(readHeading(node));
  // In the older dialect, a field's `interface` defines the type that it names.
  for (const { kind, body: fields } of headings.values()) {
    if (kind !== "struct" || !Array.isArray(fields.value)) continue;
    for (const field of fields.items()) {
      const body = field.get("interface");
      const name = field.get("value_type").value;
      if (body.isNull || typeof name !== "string") continue;
      const earlier = headings.get(name);
      if (!earlier) {
        if (!isReserved(name)) field.get("value_type").checkName(name);
        declare({ name, kind: "union", comment: "", node: body, body });
      } else if (
        earlier.kind !== "union" || !isSameYaml(earlier.body.value, body.value)
      ) {
        body.error(
          `${
            quote(name)
          } is already defined in another way; keep one definition`,
        );
      }
    }
  }
  return [...headings.values()];
}

function readHeading(node: Node): Heading {
  node.checkName(node.key);
  const keys = node.mapping(KEYS.type);
  const shapeKeys = SHAPE_KEYS.filter((key) => keys[key].exists);
  const [key = shapeKeys.length > 0 ? "value_type" : "fields", other] =
    (Object.keys(KINDS) as (keyof typeof KINDS)[]).filter((key) =>
      keys[key].exists
    );
  if (other) {
    keys[other].error(
      `a type can't have both \`${key}\` and \`${other}\`; keep one`,
    );
  } else if (key !== "value_type") {
    for (const stray of shapeKeys) {
      keys[stray].error(
        `\`${stray}\` is for a field or an alias, not a type with \`${key}\`; move it to a field, or remove it`,
      );
    }
  }
  if (node.isNull) {
    node.error(
      "the type is empty; give it `fields`, `interface`, `oneof`, `enum`, `external` or `value_type`",
    );
  }
  return {
    name: node.key,
    kind: KINDS[key],
    comment: keys.comment.comment(),
    node,
    body: keys[key],
  };
}

/** Whether a case's key is its tag, rather than a name. */
export function isNumbered(caseNode: Node): boolean {
  return /^[-+]?\d/.test(caseNode.key);
}

/** The name of the struct that a oneof's case declares with `fields`. */
export function inlineName(oneof: string, caseName: string): string {
  return oneof + caseName.replace(/^./u, (first) => first.toUpperCase());
}

function inlineCases({ name, kind, body }: Heading): Heading[] {
  if (kind !== "union" && kind !== "oneof") return [];
  const isOneof = kind === "oneof";
  const { cases } = body.mapping(isOneof ? KEYS.oneof : KEYS.interface);
  return cases.items().flatMap((item) => {
    const [node, other] = item.value instanceof Map ? item.entries() : [];
    if (!(node?.value instanceof Map) || other || isNumbered(node)) return [];
    const { fields, comment } = node.mapping(
      isOneof ? KEYS.oneof_case : KEYS.case,
    );
    if (!fields.exists) return [];
    return {
      name: isOneof ? inlineName(name, node.key) : node.key,
      kind: "struct",
      comment: comment.comment(),
      node,
      body: fields,
    };
  });
}
