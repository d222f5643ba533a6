import type { InterfaceCase } from "../model/model.ts";
import type { TypeBody } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import { isNumbered } from "./headings.ts";
import { KEYS } from "./keys.ts";
import type { Node } from "./node.ts";
import { parseInteger } from "./parse_integer.ts";
import type { Scope } from "./scope.ts";
import { listItems, onlyEntry, Tags } from "./tags.ts";

export function readInterface(body: Node, scope: Scope): TypeBody {
  const keys = body.mapping(KEYS.interface);
  const output = keys.output.exists ? keys.output.name("Kind") : undefined;
  const tags = new Tags(keys.input, scope.file.format, "case");
  const cases = new Map<string, InterfaceCase>();
  for (const [position, item] of listItems(keys.cases, "a union").entries()) {
    const node = onlyEntry(
      item,
      "a case must be a mapping with one key, as in `KindPoint: Point` or `7: Point`",
    );
    const found = node && readCase(node, BigInt(position), tags, scope);
    if (!found) continue;
    const { name } = found;
    const earlier = cases.get(name);
    tags.add(found.tag, name, node);
    if (earlier === undefined) {
      cases.set(name, found);
      continue;
    }
    node.error(
      earlier.type === found.type
        ? `duplicate case ${
          quote(name)
        }, so a value would have two encodings; list it once`
        : `two cases are called ${
          quote(name)
        }, and JSON names a case without its package; rename one, or wrap it in a struct`,
    );
  }
  return {
    ...tags.union(),
    held: "interface",
    output,
    cases: [...cases.values()],
  };
}

function readCase(
  node: Node,
  position: bigint,
  tags: Tags,
  scope: Scope,
): InterfaceCase | undefined {
  const numbered = isNumbered(node);
  const name = numbered ? undefined : node.checkName(node.key);
  let tag = numbered ? parseInteger(node.key) : position;
  if (tag === undefined || (tag < 0n && !tags.encoding.signed)) {
    tag = node.error(
      `the tag ${quote(node.key)} must be a whole number${
        tags.encoding.signed ? "" : " of at least 0"
      }`,
    );
  }
  const keys = node.value instanceof Map ? node.mapping(KEYS.case) : undefined;
  if (keys?.tag.exists && numbered) {
    keys.tag.error(
      "the case's key is its tag already; remove `tag`, or give the case a name",
    );
  } else if (keys?.tag.exists) tag = tags.read(keys.tag);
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
  return {
    id: scope.newNodeId(node),
    name: scope.heading(type).name,
    comment: "",
    tag,
    isOther: false,
    shape: scope.newShape({ kind: "named", type }, node),
    type,
    constant: isInline ? undefined : name,
  };
}

function inlineType(node: Node, scope: Scope): number | undefined {
  if (isNumbered(node)) {
    return node.error(
      "a case with `fields` declares a struct, which needs a name; write `- Name: { tag: 7, fields: [] }`",
    );
  }
  return scope.findInline(node.key);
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
    } can't be a case, as cases are told apart by their class; wrap it in a struct, or use a \`oneof\``,
  );
}
