// How the length of a shape is written, and whether its limit fits that.

import type { SequenceShape, Shape } from "../model/model.ts";
import type { ShapeBody } from "./bodies.ts";
import { LENGTH_PREFIXES, type LengthPrefix } from "./formats.ts";
import type { Node } from "./node.ts";
import { typeName } from "./read_leaf.ts";
import { prefixAt, type Site } from "./site.ts";

/** Whether its length is an earlier field's. */
export function borrowsLength(shape: ShapeBody): boolean {
  return "length" in shape && shape.length.prefix === "none" &&
    !shape.length.fixed;
}

/** The same shape, with its length written as `prefix`. */
export function withPrefix(
  shape: SequenceShape,
  prefix: LengthPrefix,
  site: Site,
): SequenceShape {
  const { unstated } = site.scope.registry;
  const length = { ...shape.length, ...prefixAt(site, prefix) };
  if (unstated.has(shape.length)) unstated.add(length);
  return { ...shape, length };
}

/**
 * Lowers a file's `max_length` to what the prefix holds. A shape's own limit is
 * refused at `node` instead.
 */
export function fitToPrefix(shape: Shape, node: Node, site: Site): Shape {
  if (shape.kind === "optional") {
    const item = fitToPrefix(shape.item, node, site);
    return item === shape.item ? shape : { ...shape, item };
  }
  if (!site.onWire || !("length" in shape)) return shape;
  const { file: { format }, registry: { unstated } } = site.scope;
  const { prefix, min, max = 0n } = shape.length;
  const longest = (prefix === format.prefix && format.longest) ||
    LENGTH_PREFIXES[prefix];
  if (max <= longest) return shape;
  const isUnstated = unstated.has(shape.length);
  if (isUnstated && min <= longest) {
    const length = { ...shape.length, max: longest };
    unstated.add(length);
    return { ...shape, length };
  }
  const rule = isUnstated ? `min_length: ${min}` : `max_length: ${max}`;
  node.error(
    `\`${rule}\` is more than a \`${prefix}\` length holds${
      prefix === format.prefix ? ` in the format \`${format.name}\`` : ""
    }; lower it to ${longest}, or set a wider \`length_prefix\``,
  );
  return shape;
}

/** Refuses an item, key or case's value whose length would be another field's. */
export function refuseBorrowing(
  shape: Shape | undefined,
  node: Node,
  role = "an item or key",
): Shape | undefined {
  if (!shape || !borrowsLength(shape)) return shape;
  return node.error(
    `${
      typeName(node)
    } has \`length_prefix: none\`, and ${role} has no field to take its length from; use a type with a prefix`,
  );
}
