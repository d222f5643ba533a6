// The keys of each part of an IDL, in both its forms.

import { quote } from "../schema/diagnostic.ts";
import type { Node } from "../schema/node.ts";
import { closest, didYouMean } from "../schema/suggest.ts";

const KEYS = {
  idl: [
    "address",
    "metadata",
    "name",
    "version",
    "docs",
    "instructions",
    "accounts",
    "events",
    "types",
    "state",
    "errors",
    "constants",
  ],
  instruction: ["name", "docs", "discriminator", "accounts", "args", "returns"],
  /** Of a type, an account or an event. */
  definition: [
    "name",
    "docs",
    "discriminator",
    "serialization",
    "repr",
    "generics",
    "type",
    "fields",
  ],
  body: ["kind", "fields", "variants", "alias", "value"],
  field: ["name", "docs", "type", "index"],
  variant: ["name", "docs", "fields"],
  defined: ["name", "generics", "args"],
  argument: ["kind", "type", "value", "generic"],
} as const;

type Key<Part extends keyof typeof KEYS> = typeof KEYS[Part][number];

/**
 * The known keys of a part. Tools add keys of their own, so another is passed
 * over with a warning, unless it looks like damage.
 */
export function knownKeys<Part extends keyof typeof KEYS>(
  node: Node,
  part: Part,
): Record<Key<Part>, Node> {
  const keys: readonly string[] = KEYS[part];
  for (const entry of node.entries()) {
    if (keys.includes(entry.key)) continue;
    const unknown = `unknown key ${quote(entry.key)}`;
    const meant = closest(entry.key, keys);
    if (meant && !node.get(meant).exists) {
      entry.error(`${unknown}; ${didYouMean(meant)}`);
    } else if (!/^[\w$@.:-]+$/.test(entry.key)) {
      entry.error("this is no key; look for a missing quote, colon or bracket");
    } else entry.warn(`the ${unknown} is passed over`);
  }
  const entries = keys.map((key) => [key, node.get(key)]);
  return Object.fromEntries(entries) as Record<Key<Part>, Node>;
}

/** The lines of a `docs` key, as one text. */
export function readDocs(docs: Node): string {
  return docs.items().map((line) =>
    typeof line.value === "string"
      ? line.value.trimEnd()
      : line.expected("text")
  ).join("\n");
}
