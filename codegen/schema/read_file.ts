// One file's top-level keys.

import { quote } from "./diagnostic.ts";
import { type Format, FORMATS, LENGTH_PREFIXES } from "./formats.ts";
import { BYTE_ORDERS } from "./integers.ts";
import { KEYS } from "./keys.ts";
import { DEFAULT_MAX_DEPTH, HIGHEST_MAX_DEPTH } from "./limits.ts";
import type { Node } from "./node.ts";

export interface FileHeader {
  readonly path: string;
  readonly package: string | undefined;
  readonly comment: string;
  /** With the file's own `byte_order`. */
  readonly format: Format;
  readonly maxDepth: number;
  /** The limit of whatever has none. */
  readonly maxLength: bigint | undefined;
  readonly requireFields: boolean;
  /** Its `types` key. */
  readonly types: Node;
  /** The items of its `imports`. */
  readonly importNodes: readonly Node[];
}

/** Stands in for a `format` that was refused, so that no `input` seems missing. */
const UNKNOWN_FORMAT: Format = {
  ...FORMATS[0],
  tag: ["uint64", "fixed"],
};

const PACKAGE = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.-]{0,199}$/u;

export function readFile(root: Node, path: string): FileHeader {
  const keys = root.mapping(KEYS.schema);
  const { types, format, max_depth, max_length } = keys;
  const noTypes = types.isNull ||
    (types.value instanceof Map && types.value.size === 0);
  if (noTypes && (root.value instanceof Map || root.isNull)) {
    types.error("the schema has no types; add at least one under `types`");
  }
  const formatName = format.choice(FORMATS.map(({ name }) => name));
  const maxDepth = max_depth.exists
    ? max_depth.integer(1, HIGHEST_MAX_DEPTH)
    : undefined;
  const row = FORMATS.find(({ name }) => name === formatName) ??
    (format.isNull ? FORMATS[0] : UNKNOWN_FORMAT);
  const byteOrder = keys.byte_order.choice(BYTE_ORDERS) ?? row.byteOrder;
  return {
    path,
    package: keys.package.exists ? readPackage(keys.package) : undefined,
    comment: keys.comment.comment(),
    format: { ...row, byteOrder },
    // A limit that is refused still stands, so that none seems missing.
    maxLength: max_length.exists
      ? max_length.integer(1, LENGTH_PREFIXES.varint) ?? LENGTH_PREFIXES.varint
      : undefined,
    requireFields: keys.require_fields.boolean() ?? false,
    maxDepth: Number(maxDepth ?? DEFAULT_MAX_DEPTH),
    importNodes: keys.imports.items(),
    types,
  };
}

function readPackage(node: Node): string | undefined {
  const name = node.text("ledger");
  if (name !== undefined && !PACKAGE.test(name)) {
    node.error(
      `${
        quote(name)
      } can't be a package, which may name a file; use letters, digits, \`_\`, \`-\` and \`.\``,
    );
  }
  return name;
}
