// Unions and enums: the types that are a list of tags.

import { BUILT_IN_TYPES } from "./built_ins.ts";
import type { UnionCase } from "../model/model.ts";
import type { TypeBody } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import type { Format } from "./formats.ts";
import { isNumbered } from "./headings.ts";
import {
  type IntegerEncoding,
  integerEncoding,
  integerRange,
} from "./integers.ts";
import { KEYS, TAG_TYPES } from "./keys.ts";
import type { Node } from "./node.ts";
import { parseInteger } from "./parse_integer.ts";
import type { Scope } from "./scope.ts";

const MAX_TAG = 2n ** 64n - 1n;

export function readUnion(body: Node, scope: Scope): TypeBody {
  const keys = body.mapping(KEYS.interface);
  const output = keys.output.exists ? keys.output.name("Kind") : undefined;
  const tags = new Tags(keys.input, scope.file.format, "case");
  const typesByName = new Map<string, number>();
  const cases: UnionCase[] = [];
  for (const [position, item] of listItems(keys.cases, "a union").entries()) {
    const node = onlyEntry(
      item,
      "a case must be a mapping with one key, as in `KindPoint: Point` or `7: Point`",
    );
    const found = node && readCase(node, BigInt(position), scope);
    if (!found) continue;
    const { name } = scope.heading(found.type);
    const earlier = typesByName.get(name);
    tags.add(found.tag, name, node);
    if (earlier === undefined) {
      typesByName.set(name, found.type);
      cases.push(found);
      continue;
    }
    node.error(
      earlier === found.type
        ? `duplicate case ${
          quote(name)
        }, so a value would have two encodings; list it once`
        : `two cases are called ${
          quote(name)
        }, and JSON names a case without its package; rename one, or wrap it in a struct`,
    );
  }
  return { kind: "union", tag: tags.encoding, output, cases, defaultCase: 0 };
}

function readCase(
  node: Node,
  position: bigint,
  scope: Scope,
): UnionCase | undefined {
  const numbered = isNumbered(node);
  const name = numbered ? undefined : node.checkName(node.key);
  let tag = numbered ? parseInteger(node.key) : position;
  if (tag === undefined || tag < 0n) {
    tag = node.error(
      `the tag ${quote(node.key)} must be a whole number of at least 0`,
    );
  }
  const keys = node.value instanceof Map ? node.mapping(KEYS.case) : undefined;
  if (keys?.tag.exists && numbered) {
    keys.tag.error(
      "the case's key is its tag already; remove `tag`, or give the case a name",
    );
  } else if (keys?.tag.exists) tag = keys.tag.integer(0, MAX_TAG);
  const isInline = keys?.fields.exists;
  if (isInline && keys.type.exists) {
    keys.type.error("a case can't have both `fields` and `type`; keep one");
  } else if (!isInline && keys?.comment.exists) {
    keys.comment.error(
      "only a case with `fields` takes a `comment`; move it to the case's type",
    );
  }
  const type = isInline
    ? inlineType(node, scope)
    : caseType(keys?.type ?? node, scope);
  if (type === undefined || tag === undefined) return undefined;
  const constant = isInline ? undefined : name;
  return { id: scope.newNodeId(node), tag, type, constant };
}

function inlineType(node: Node, scope: Scope): number | undefined {
  if (isNumbered(node)) {
    return node.error(
      "a case with `fields` declares a struct, which needs a name; write `- Name: { tag: 7, fields: [] }`",
    );
  }
  // A name that another type has taken is reported already.
  const type = scope.find(node.key);
  return type !== undefined && scope.heading(type).kind === "struct"
    ? type
    : undefined;
}

function caseType(node: Node, scope: Scope): number | undefined {
  const found = scope.resolve(node, "Point");
  if (!found) return undefined;
  const target = found.kind === "alias" ? found.shape : found;
  const kind = scope.kindNamedBy(target);
  if (target.kind === "named" && (kind === "struct" || kind === "external")) {
    return target.type;
  }
  return node.error(
    `${
      quote(String(node.value))
    } can't be a case, as cases are told apart by their class; wrap it in a struct`,
  );
}

export function readEnum(body: Node, format: Format): TypeBody {
  const keys = body.mapping(KEYS.enum);
  const tags = new Tags(keys.input, format, "value");
  const values = new Map<string, { name: string; tag: bigint }>();
  let next = 0n;
  for (const item of listItems(keys.values, "an enum")) {
    const bare = typeof item.value === "string";
    const node = bare ? item : onlyEntry(
      item,
      "a value must be a name, or a mapping with one key, as in `Blue: 16`",
    );
    if (!node) continue;
    const name = node.checkName(bare ? String(item.value) : node.key);
    const tag = bare ? next : node.integer(0, MAX_TAG);
    if (tag === undefined) continue;
    next = tag + 1n;
    if (name === undefined) continue;
    tags.add(tag, name, node);
    if (values.has(name)) {
      node.error(
        `duplicate value ${
          quote(name)
        }, so its JSON form would be ambiguous; list it once`,
      );
    } else values.set(name, { name, tag });
  }
  return { kind: "enum", tag: tags.encoding, values: [...values.values()] };
}

function listItems(node: Node, subject: string): Node[] {
  const items = node.items();
  if (items.length === 0 && (node.isNull || Array.isArray(node.value))) {
    node.error(
      `${subject} with no ${quote(node.key)} has no value; list at least one`,
    );
  }
  return items;
}

function onlyEntry(item: Node, otherwise: string): Node | undefined {
  return item.value instanceof Map && item.value.size === 1
    ? item.entries()[0]
    : item.error(otherwise);
}

function readInput(input: Node): IntegerEncoding {
  const name = input.text("uint8");
  const type = TAG_TYPES.some((known) => known === name) &&
    BUILT_IN_TYPES.get(name!);
  if (type && type.kind === "integer") {
    return integerEncoding(type.name, "fixed");
  }
  if (name !== undefined) {
    input.error(
      `\`input\` can't be ${
        quote(name)
      }; use \`uint8\`, \`uint16\`, \`uint32\` or \`uint64\``,
    );
  }
  return integerEncoding("uint64", "fixed");
}

/** Tags that fit their encoding, with none used twice. */
class Tags {
  readonly encoding: IntegerEncoding;
  /** What decides the encoding, and how to change it, for messages. */
  readonly #source: [what: string, widen: string];
  readonly #owners = new Map<bigint, string>();
  readonly #noun: string;

  constructor(input: Node, format: Format, noun: string) {
    const implied = input.isNull ? format.tag : undefined;
    this.encoding = implied ?? readInput(input);
    this.#source = implied
      ? [`\`format: ${format.name}\``, "set a wider `input`"]
      : [`\`input: uint${this.encoding.bits}\``, "widen `input`"];
    this.#noun = noun;
  }

  add(tag: bigint, name: string, node: Node): void {
    const { max } = integerRange(this.encoding);
    const owner = this.#owners.get(tag);
    if (tag > max) {
      const [source, widen] = this.#source;
      node.error(
        `the tag ${tag} is too wide for ${source}, whose highest tag is ${max}; lower it, or ${widen}`,
      );
    } else if (owner !== undefined) {
      node.error(
        `duplicate tag ${tag}, which ${
          quote(owner)
        } has too; give each ${this.#noun} its own`,
      );
    }
    this.#owners.set(tag, owner ?? name);
  }
}
