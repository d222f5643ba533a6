// The leading bytes that tell accounts, instructions and events apart.

import { createHash } from "node:crypto";
import { requiredItems } from "../definition/nodes.ts";
import type { Node } from "../schema/node.ts";

/** A discriminator that the IDL lists, in hex. */
export function listedDiscriminator(node: Node): string {
  return requiredItems(node).map((byte) =>
    (byte.integer(0, 255) ?? 0n).toString(16).padStart(2, "0")
  ).join("");
}

/** What Anchor puts before a name, by the key of the IDL that lists it. */
const NAMESPACES: Record<string, string> = {
  accounts: "account",
  events: "event",
  instructions: "global",
  state: "state",
};

/** The discriminator that Anchor derived before 0.30, in hex. */
export function derivedDiscriminator(listKey: string, name: string): string {
  return createHash("sha256").update(`${NAMESPACES[listKey]}:${name}`)
    .digest("hex").slice(0, 16);
}

/** An instruction's name in Rust, which an old IDL has in camelCase. */
export function functionName(name: string): string {
  return name.replace(
    /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu,
    "_",
  ).toLowerCase();
}

/** A struct's name in Rust, without the path that an IDL adds to tell two apart. */
export function structName(name: string): string {
  return name.split("::").at(-1)!;
}

/** An IDL that was copied from Anchor's TypeScript has its accounts in camelCase. */
export function accountName(name: string): string {
  return structName(name).replace(
    /^[a-z](?!.*_)/,
    (first) => first.toUpperCase(),
  );
}
