// A registry of serde-reflection: each Rust type, by name, as serde sees it.

import {
  type Case,
  type Definition,
  type Type,
  UNIT,
} from "../definition/definition.ts";
import { fileStem } from "../definition/names.ts";
import {
  enumeration,
  primitive,
  sequence,
  unnamedFields,
} from "../definition/rust.ts";
import { requiredItems, soleEntry } from "../definition/nodes.ts";
import { quote } from "../schema/diagnostic.ts";
import { KEYS } from "../schema/keys.ts";
import { MAX_FIXED_SIZE } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
import type { YamlPath } from "../schema/outline.ts";
import { didYouMean } from "../schema/suggest.ts";
import { childOf, type Yaml } from "../schema/yaml.ts";

const CONTAINERS = "UNITSTRUCT NEWTYPESTRUCT TUPLESTRUCT STRUCT ENUM".split(
  " ",
);
const VARIANTS = "UNIT NEWTYPE TUPLE STRUCT".split(" ");
const FORMATS = `TYPENAME UNIT BOOL I8 I16 I32 I64 I128 U8 U16 U32 U64 U128 F32
  F64 CHAR STR BYTES OPTION SEQ MAP TUPLE TUPLEARRAY`.split(/\s+/);
const MAX_VARIANT_INDEX = 2 ** 32 - 1;

export function isRegistry(root: Yaml): boolean {
  const schemaKeys: readonly string[] = KEYS.schema;
  return root instanceof Map && [...root].some(([name, body]) => {
    const [kind] = body instanceof Map ? body.keys() : [body];
    return !schemaKeys.includes(name) && CONTAINERS.includes(kind as string);
  });
}

export function readRegistry(root: Node, path: string): Definition {
  return {
    package: fileStem(path),
    format: "bcs",
    origin: root,
    declarations: root.entries().map((node) => ({
      key: node.key,
      name: node.key,
      origin: node,
      type: readBody(node, CONTAINERS) ?? { kind: "struct", fields: [] },
    })),
    diagnostics: () => root.report.diagnostics(),
  };
}

/** The type, variant and field that a place is in, as in `Command.Move.x`. */
export function registryLabel(root: Yaml, path: YamlPath): string {
  let value: Yaml | undefined = root;
  return path.flatMap((step, index) => {
    value = childOf(value, step);
    if (index === 0) return step;
    const holdsMembers = /^(STRUCT|ENUM)$/.test(String(path[index - 1])) &&
      /^\d+$/.test(String(step));
    return holdsMembers && value instanceof Map
      ? [...value.keys()].slice(0, 1)
      : [];
  }).join(".");
}

/** Serde writes an enum as a variant's name, or as a mapping from it to its content. */
function kindOf(node: Node, kinds: readonly string[]): [string?, Node?] {
  const entry = soleEntry(node);
  const kind = entry?.key ?? node.value;
  if (typeof kind !== "string") {
    return node.expected(`one of ${kinds.join(", ")}`) ?? [];
  }
  if (kinds.includes(kind)) return [kind, entry ?? node.get(kind)];
  const fix = didYouMean(node.report.closest(kind, kinds)) ??
    `use one of ${kinds.join(", ")}`;
  node.error(`unknown format ${quote(kind)}; ${fix}`);
  return [];
}

/** What a type or a variant holds, if anything. */
function readBody(node: Node, kinds: readonly string[]): Type | undefined {
  const [kind, content = node] = kindOf(node, kinds);
  switch (kind) {
    case "NEWTYPESTRUCT":
    case "NEWTYPE":
      return readFormat(content);
    case "TUPLESTRUCT":
    case "TUPLE":
      return unnamedFields(requiredItems(content).map(readFormat));
    case "STRUCT":
      return {
        kind: "struct",
        fields: requiredItems(content).flatMap(named).map((field) => ({
          name: field.key,
          origin: field,
          type: readFormat(field),
        })),
      };
    case "ENUM":
      if (content.isNull) content.expected("a mapping");
      return enumeration(content.entries().flatMap(readVariant));
    default:
      return undefined;
  }
}

function readVariant(node: Node): Case[] {
  if (!/^(0|[1-9]\d*)$/.test(node.key) || +node.key > MAX_VARIANT_INDEX) {
    node.error(
      `a variant's index must be a whole number from 0 to ${MAX_VARIANT_INDEX}, not ${
        quote(node.key)
      }`,
    );
    return [];
  }
  return named(node).map((origin) => {
    const type = readBody(origin, VARIANTS);
    return {
      name: origin.key,
      origin,
      tag: BigInt(node.key),
      ...type && { type },
    };
  });
}

/** A field or variant is a mapping from its name. */
function named(node: Node): Node[] {
  const entry = soleEntry(node) ?? node.expected("a mapping with one name");
  return entry ? [entry] : [];
}

/** A format that is refused is reported, and read as `()`. */
function readFormat(node: Node): Type {
  const [kind, content = node] = kindOf(node, FORMATS);
  switch (kind) {
    case undefined:
    case "UNIT":
      return UNIT;
    case "TYPENAME": {
      const key = content.text("Address");
      return key === undefined ? UNIT : { kind: "named", key, origin: content };
    }
    case "STR":
      return { kind: "scalar", name: "string" };
    case "BYTES":
      return { kind: "bytes" };
    case "OPTION":
      return { kind: "optional", item: readFormat(content) };
    case "SEQ":
      return sequence(readFormat(content));
    case "MAP": {
      const { KEY, VALUE } = content.mapping(["KEY", "VALUE"]);
      return { kind: "map", key: readFormat(KEY), item: readFormat(VALUE) };
    }
    case "TUPLE":
      return { kind: "tuple", items: requiredItems(content).map(readFormat) };
    case "TUPLEARRAY": {
      const { CONTENT, SIZE } = content.mapping(["CONTENT", "SIZE"]);
      return sequence(readFormat(CONTENT), SIZE.integer(0, MAX_FIXED_SIZE));
    }
    case "F32":
    case "F64":
    case "CHAR":
      return node.error(
        `BCS has no encoding for ${quote(kind)}; remove the types that hold it`,
      ) ?? UNIT;
    default:
      return primitive(kind.toLowerCase())!;
  }
}
