// What definitions need of a JSON or YAML value, beyond what a schema does.

import type { Budget } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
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

/** Takes the size of a value out of a budget. */
export function spend(value: Yaml, budget: Budget): void {
  budget.nodes--;
  if (typeof value === "string") budget.characters -= value.length;
  else for (const part of value?.values() ?? []) spend(part, budget);
}
