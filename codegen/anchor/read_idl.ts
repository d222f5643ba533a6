// An Anchor IDL, in the form before 0.30 or the one since.

import type { Definition } from "../definition/definition.ts";
import { fileStem } from "../definition/names.ts";
import { throwIfRefused } from "../schema/diagnostic.ts";
import type { Budget } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
import type { YamlPath } from "../schema/outline.ts";
import { childOf, type Yaml } from "../schema/yaml.ts";
import { knownKeys, readDocs } from "./keys.ts";
import { Program } from "./program.ts";

/** Whether it is some tool's IDL, if only one that has lost its `instructions`. */
export function isIdl(root: Yaml): boolean {
  return isCodama(root) || Array.isArray(childOf(root, "instructions")) ||
    childOf(childOf(root, "metadata"), "spec") !== undefined;
}

/** The type, variant and field that a place is in, as in `Pool.fee`. */
export function idlLabel(root: Yaml, path: YamlPath): string {
  let value: Yaml | undefined = root;
  const names = path.flatMap((step) => {
    value = childOf(value, step);
    const name = typeof step === "number" && childOf(value, "name");
    return typeof name === "string" ? name : [];
  });
  return names.join(".") || String(path[0] ?? "");
}

export function readIdl(root: Node, path: string, budget: Budget): Definition {
  refuseOtherIdl(root);
  const { metadata, name, docs } = knownKeys(root, "idl");
  const title = metadata.get("name").exists ? metadata.get("name") : name;
  return {
    package: (title.exists && title.text("pool")) || fileStem(path),
    format: "borsh",
    comment: readDocs(docs),
    origin: root,
    declarations: new Program(root, budget).declarations(),
    diagnostics: () => root.report.diagnostics(),
  };
}

function isCodama(root: Yaml | undefined): boolean {
  const kind = childOf(root, "kind");
  return kind === "rootNode" || kind === "programNode";
}

/** Refuses the IDLs of other Solana tools, which would be misread as Anchor's. */
function refuseOtherIdl(root: Node): void {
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
