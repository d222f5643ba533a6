import type { TypeBody } from "./bodies.ts";
import { escapeControls, quote } from "./diagnostic.ts";
import { KEYS } from "./keys.ts";
import type { Node } from "./node.ts";

export function readExternal(body: Node, name: string): TypeBody {
  const keys = body.mapping(KEYS.external);
  const from = keys.from.text("./uuid.ts");
  const problem = from !== undefined && whyNotImportable(from);
  if (problem) keys.from.error(`${quote(from)} ${problem}`);
  return {
    kind: "external",
    from: from ?? name,
    export: keys.export.exists ? keys.export.name("Uuid") ?? name : name,
  };
}

function whyNotImportable(from: string): string | undefined {
  if (/\.ya?ml$|^[./].*\.json$/i.test(from)) {
    return "is not a module, so it exports no class; to use another schema's type, list that file in `imports` and write `PACKAGE.Name`";
  }
  if (/\.d\.[cm]?ts$/.test(from)) {
    return "holds only types, so its class can't be imported; name the module that it describes";
  }
  if (from.includes("\\")) {
    return "has a backslash, which an import can't hold; write `/` on every system";
  }
  if (escapeControls(from) !== from) {
    return "has a control character, which an import can't hold; remove it";
  }
  return undefined;
}
