import type { Shape, UnionCase } from "../model/model.ts";
import type { TypeBody } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import { inlineName } from "./headings.ts";
import { KEYS, SHAPE_KEYS } from "./keys.ts";
import type { Node } from "./node.ts";
import { refuseBorrowing } from "./prefixes.ts";
import { readShape } from "./read_shape.ts";
import type { Scope } from "./scope.ts";
import { keysOfType, type ShapeKeys } from "./shape_keys.ts";
import { listItems, namedItem, Tags } from "./tags.ts";

/** What a case says of itself, in whichever way it is written. */
interface Written {
  readonly tag?: Node | undefined;
  readonly comment?: string;
  readonly shape?: Shape | undefined;
}

export function readOneof(body: Node, oneof: string, scope: Scope): TypeBody {
  const keys = body.mapping(KEYS.oneof);
  const tags = new Tags(keys.input, scope.file.format, "case");
  const cases = new Map<string, UnionCase>();
  let other: { name: string; node: Node } | undefined;
  for (const item of listItems(keys.cases, "a oneof")) {
    const found = namedItem(
      item,
      "a case must be a name, or a mapping with one key, as in `Wait: uint16`",
    );
    if (found?.name === undefined) continue;
    const { node, name, isBare } = found;
    const written = isBare ? {} : readCase(node, oneof, scope);
    const isOther = written.tag?.value === "other" && tags.areWritten;
    const tag = written.tag && !isOther ? tags.read(written.tag) : tags.next;
    if (!isOther && tag !== undefined) tags.add(tag, name, node);
    if (cases.has(name)) {
      node.error(`duplicate case ${quote(name)}; rename one`);
      continue;
    }
    if (isOther && other) {
      node.error(
        `${
          quote(other.name)
        } has \`tag: other\` already, and takes every tag that is left; give one of them a number`,
      );
    } else if (isOther) other = { name, node };
    cases.set(name, {
      id: scope.newNodeId(node),
      name,
      comment: written.comment ?? "",
      tag: tag ?? 0n,
      isOther,
      shape: written.shape,
    });
  }
  if (other) {
    const tag = tags.spare() ?? other.node.error(
      "every tag has a case, so none is left for `tag: other`; remove this case, or widen `input`",
    ) ?? 0n;
    cases.set(other.name, { ...cases.get(other.name)!, tag });
  }
  return { ...tags.union(), held: "oneof", cases: [...cases.values()] };
}

function readCase(node: Node, oneof: string, scope: Scope): Written {
  const { value } = node;
  if (!(value instanceof Map)) {
    // A type may be called `Null`, and a package may start with a digit.
    if (typeof value !== "string" || scope.find(value) === undefined) {
      if (node.isNull) return {};
      if (/^[-+]?\d/.test(String(value))) return { tag: node };
    }
    return { shape: readValue(node, keysOfType(node), scope) };
  }
  const keys = node.mapping(KEYS.oneof_case);
  const shapeKey = SHAPE_KEYS.find((key) => keys[key].exists);
  if (shapeKey && keys.fields.exists) {
    keys[shapeKey].error(
      `a case with \`fields\` holds a struct, so it can't have \`${shapeKey}\`; keep one`,
    );
  }
  return {
    tag: keys.tag.exists ? keys.tag : undefined,
    comment: keys.comment.comment(),
    shape: keys.fields.exists
      ? inlineStruct(node, oneof, scope)
      : shapeKey && readValue(node, keys, scope),
  };
}

function readValue(node: Node, keys: ShapeKeys, scope: Scope): Shape {
  const shape = readShape(node, keys, scope);
  return refuseBorrowing(shape, node, "a case") ?? scope.standIn(node);
}

function inlineStruct(node: Node, oneof: string, scope: Scope): Shape {
  const type = scope.findInline(inlineName(oneof, node.key));
  return type === undefined
    ? scope.standIn(node)
    : scope.newShape({ kind: "named", type }, node);
}
