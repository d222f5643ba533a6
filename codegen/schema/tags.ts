// What unions and enums share: a list of names, each with a tag.

import type { UnionType } from "../model/model.ts";
import { quote } from "./diagnostic.ts";
import type { Format } from "./formats.ts";
import {
  type IntegerEncoding,
  integerEncoding,
  integerRange,
} from "./integers.ts";
import { TAG_TYPES } from "./keys.ts";
import type { Node } from "./node.ts";

const MAX_TAG = 2n ** 64n - 1n;
const MIN_SIGNED_TAG = -(2n ** 63n);

export function listItems(node: Node, subject: string): Node[] {
  const items = node.items();
  if (items.length === 0 && (node.isNull || Array.isArray(node.value))) {
    node.error(
      `${subject} with no ${quote(node.key)} has no value; list at least one`,
    );
  }
  return items;
}

export function onlyEntry(item: Node, otherwise: string): Node | undefined {
  return item.value instanceof Map && item.value.size === 1
    ? item.entries()[0]
    : item.error(otherwise);
}

/** A name alone, or the one key of a mapping, whose value says more of it. */
export function namedItem(
  item: Node,
  otherwise: string,
): { node: Node; name: string | undefined; isBare: boolean } | undefined {
  const isBare = typeof item.value === "string";
  const node = isBare ? item : onlyEntry(item, otherwise);
  const name = node?.checkName(isBare ? String(item.value) : node.key);
  return node && { node, name, isBare };
}

function readInput(input: Node, format: Format, noun: Noun): IntegerEncoding {
  const name = input.text("uint8");
  const type = TAG_TYPES.find((known) => known === name);
  if (type) {
    return integerEncoding(type === "byte" ? "uint8" : type, "fixed", format);
  }
  if (name !== undefined) {
    input.error(
      `\`input\` can't be ${quote(name)}${
        name === "none" ? " in an enum, which is only its tag" : ""
      }; use an integer of up to 64 bits, such as \`uint8\` or \`int32\`${
        noun === "case" ? ", or `none`" : ""
      }`,
    );
  }
  return integerEncoding("uint64", "fixed");
}

type Noun = "case" | "value";

/** Tags that fit their encoding, with none used twice. */
export class Tags {
  readonly encoding: IntegerEncoding;
  /** False for `input: none`, where tags only number the cases. */
  readonly areWritten: boolean;
  /** The tag of an item that states none: one more than the last. */
  next = 0n;
  /** What decides the encoding, and how to change it, for messages. */
  readonly #source: [what: string, widen: string];
  readonly #owners = new Map<bigint, string>();
  readonly #noun: Noun;

  constructor(input: Node, format: Format, noun: Noun) {
    this.areWritten = noun === "value" || input.value !== "none";
    const implied = input.isNull ? format.tag : undefined;
    this.encoding = !this.areWritten
      ? integerEncoding("uint32", "fixed")
      : implied
      ? integerEncoding(...implied, format)
      : readInput(input, format, noun);
    const { signed, bits } = this.encoding;
    this.#source = implied
      ? [`\`format: ${format.name}\``, "set a wider `input`"]
      : [`\`input: ${signed ? "int" : "uint"}${bits}\``, "widen `input`"];
    this.#noun = noun;
  }

  /** What both kinds of union have, before their figures are filled in. */
  union(): Pick<UnionType, "kind" | "tag" | "choice" | "defaultIndex"> {
    const tag = this.areWritten ? this.encoding : undefined;
    return { kind: "union", tag, choice: undefined, defaultIndex: 0 };
  }

  /** The tag that `node` states. */
  read(node: Node): bigint | undefined {
    if (!this.areWritten) {
      return node.error(
        "with `input: none` no tag is written; remove it, and start the case with a `hidden` field that `equals` it",
      );
    }
    if (node.value === "other") {
      return node.error(
        "only a case of a `oneof` can have `tag: other`, as its value must keep the tag; give a number",
      );
    }
    return node.integer(this.encoding.signed ? MIN_SIGNED_TAG : 0, MAX_TAG);
  }

  add(tag: bigint, name: string, node: Node): void {
    const { min, max } = integerRange(this.encoding);
    const owner = this.#owners.get(tag);
    if (tag > max || tag < min) {
      const [source, widen] = this.#source;
      const end = tag > max
        ? `highest tag is ${max}; lower`
        : `lowest tag is ${min}; raise`;
      node.error(
        `the tag ${tag} is too wide for ${source}, whose ${end} it, or ${widen}`,
      );
    } else if (owner !== undefined) {
      node.error(
        `duplicate tag ${tag}, which ${
          quote(owner)
        } has too; give each ${this.#noun} its own`,
      );
    }
    this.#owners.set(tag, owner ?? name);
    this.next = tag + 1n;
  }

  /** The lowest tag from 0 that is not taken, or else the highest below 0. */
  spare(): bigint | undefined {
    const { min, max } = integerRange(this.encoding);
    for (let tag = 0n; tag <= max; tag++) {
      if (!this.#owners.has(tag)) return tag;
    }
    for (let tag = -1n; tag >= min; tag--) {
      if (!this.#owners.has(tag)) return tag;
    }
    return undefined;
  }
}
