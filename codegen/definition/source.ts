// What the readers of JSON and YAML definitions share.

import { quote } from "../schema/diagnostic.ts";
import type { Budget } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
import { closest } from "../schema/suggest.ts";
import type { Yaml } from "../schema/yaml.ts";

/** The one entry of a mapping such as `{ vec: u8 }`, as serde writes an enum. */
export function soleEntry(node: Node): Node | undefined {
  return node.value instanceof Map && node.value.size === 1
    ? node.entries()[0]
    : undefined;
}

/** The items of a list that must be there. */
export function requiredItems(node: Node): Node[] {
  if (Array.isArray(node.value)) return node.items();
  node.expected("a list");
  return [];
}

/**
 * A mapping's known keys. Tools add keys of their own, so another is passed over
 * with a warning, unless it looks like damage.
 */
export function knownKeys<Key extends string>(
  node: Node,
  keys: readonly Key[],
): Record<Key, Node> {
  for (const entry of node.entries()) {
    if (keys.includes(entry.key as Key)) continue;
    const unknown = `unknown key ${quote(entry.key)}`;
    const meant = closest(entry.key, keys);
    if (meant && !node.get(meant).exists) {
      entry.error(`${unknown}; did you mean ${quote(meant)}?`);
    } else if (!/^[\w$@.:-]+$/.test(entry.key)) {
      entry.error("this is no key; look for a missing quote, colon or bracket");
    } else entry.warn(`the ${unknown} is passed over`);
  }
  return Object.fromEntries(keys.map((key) => [key, node.get(key)])) as Record<
    Key,
    Node
  >;
}

/** Takes the size of a value out of a budget. */
export function spend(value: Yaml, budget: Budget): void {
  budget.nodes--;
  if (typeof value === "string") budget.characters -= value.length;
  else for (const part of value?.values() ?? []) spend(part, budget);
}
