// Unions and enums: the types that are a list of tags.

import {
  type IntegerKind,
  integerRange,
  type Tagged,
} from "@ranger/runtime/reference";
import { type Declarations, unknownType } from "./declarations.ts";
import { quote } from "./diagnostic.ts";
import { BUILT_IN_TYPES, KEYS, TAG_TYPES } from "./keys.ts";
import type { EnumType, UnionCase, UnionType } from "./model.ts";
import { type Node, parseInteger } from "./node.ts";

/** Where each case stands, for faults that only the whole schema shows. */
export type CaseNodes = Map<UnionCase, Node>;

const MAX_TAG = 2n ** 64n - 1n;

export function readUnion(
  body: Node,
  declarations: Declarations,
  nodes: CaseNodes,
): Pick<UnionType, "input" | "output" | "tags"> {
  const keys = body.mapping(KEYS.interface);
  const output = keys.output.exists ? keys.output.name("Kind") : undefined;
  const list = new TagList<UnionCase>(
    keys.input,
    "case",
    "a value would have two encodings",
  );
  for (const [position, item] of listItems(keys.cases, "a union").entries()) {
    const node = onlyEntry(
      item,
      "a case must be a mapping with one key, as in `KindPoint: Point` or `7: Point`",
    );
    const found = node && readCase(node, BigInt(position), declarations);
    if (found && list.add(found, node)) nodes.set(found, node);
  }
  return { input: list.input, output, tags: list.tags };
}

function readCase(
  node: Node,
  position: bigint,
  declarations: Declarations,
): UnionCase | undefined {
  const numbered = /^[-+]?\d/.test(node.key);
  const constant = numbered ? undefined : node.checkName(node.key);
  let tag = numbered ? parseInteger(node.key) : position;
  if (tag === undefined) {
    node.error(
      `the tag ${quote(node.key)} must be a whole number of at least 0`,
    );
  }
  let type = node;
  if (node.value instanceof Map) {
    const keys = node.mapping(KEYS.case);
    type = keys.type;
    if (keys.tag.exists && numbered) {
      keys.tag.error(
        "the case's key is its tag already; remove `tag`, or give the case a name",
      );
    } else if (keys.tag.exists) tag = keys.tag.integer(0, MAX_TAG);
  }
  const name = type.text("Point");
  if (name === undefined) return undefined;
  const kind = declarations.get(name)?.kind;
  if (!kind && !BUILT_IN_TYPES.has(name)) {
    return unknownType(type, name, declarations);
  }
  if (kind !== "struct" && kind !== "external") {
    return type.error(
      `${
        quote(name)
      } can't be a case, as cases are told apart by their class; wrap it in a struct`,
    );
  }
  return tag === undefined ? undefined : { name, tag, constant };
}

export function readEnum(body: Node): Pick<EnumType, "input" | "tags"> {
  const keys = body.mapping(KEYS.enum);
  const list = new TagList<Tagged>(
    keys.input,
    "value",
    "its JSON form would be ambiguous",
  );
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
    if (name !== undefined) list.add({ name, tag }, node);
  }
  return { input: list.input, tags: list.tags };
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

/** Tags that fit their `input`, with no name or number used twice. */
class TagList<T extends Tagged> {
  readonly input: IntegerKind;
  readonly tags: T[] = [];
  readonly #names = new Set<string>();
  readonly #owners = new Map<bigint, string>();
  readonly #noun: string;
  readonly #whyUnique: string;

  constructor(input: Node, noun: string, whyUnique: string) {
    const name = input.text("uint8");
    const known = TAG_TYPES.find((type) => type === name);
    if (name !== undefined && !known) {
      input.error(
        `\`input\` can't be ${
          quote(name)
        }; use \`uint8\`, \`uint16\`, \`uint32\` or \`uint64\``,
      );
    }
    this.input = BUILT_IN_TYPES.get(known ?? "uint64") as IntegerKind;
    this.#noun = noun;
    this.#whyUnique = whyUnique;
  }

  add(tagged: T, node: Node): boolean {
    const { name, tag } = tagged;
    const { max } = integerRange(this.input);
    const owner = this.#owners.get(tag);
    if (tag > max) {
      node.error(
        `the tag ${tag} is too wide for \`input: ${this.input}\`, which ends at ${max}; lower it, or widen \`input\``,
      );
    } else if (owner !== undefined) {
      node.error(
        `duplicate tag ${tag}, which ${
          quote(owner)
        } has too; give each ${this.#noun} its own`,
      );
    }
    this.#owners.set(tag, owner ?? name);
    if (this.#names.has(name)) {
      node.error(
        `duplicate ${this.#noun} ${
          quote(name)
        }, so ${this.#whyUnique}; list it once`,
      );
      return false;
    }
    this.#names.add(name);
    this.tags.push(tagged);
    return true;
  }
}
