import { throwIfRefused } from "../schema/diagnostic.ts";
import type { Node } from "../schema/node.ts";
import { childOf, type Yaml } from "../schema/yaml.ts";

export function isCodama(root: Yaml | undefined): boolean {
  const kind = childOf(root, "kind");
  return kind === "rootNode" || kind === "programNode";
}

/** Refuses the IDLs of other Solana tools, which would be misread as Anchor's. */
export function refuseOtherIdl(root: Node): void {
  if (isCodama(root.value)) {
    root.get("kind").error(
      "this is a Codama IDL, which Ranger doesn't read; give it the program's Anchor IDL, or write a schema",
    );
  }
  const origin = root.get("metadata").get("origin");
  const instructions = root.get("instructions");
  const shank = origin.value === "shank"
    ? origin
    : (Array.isArray(instructions.value) ? instructions.items() : [])
      .map((node) => node.get("discriminant")).find(({ exists }) => exists);
  shank?.error(
    "this is a Shank IDL, whose discriminators are not Anchor's; write a schema with `format: borsh` for its types",
  );
  throwIfRefused(root.report.diagnostics());
}
