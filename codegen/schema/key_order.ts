import type { IntegerEncoding, MapShape, Shape } from "../model/model.ts";
import { KEY_ORDERS } from "./formats.ts";
import type { Node } from "./node.ts";
import { typeName } from "./read_leaf.ts";
import type { Scope } from "./scope.ts";
import type { Site } from "./site.ts";

/** How a map or set with `key`, which is written at `keyNode`, is ordered and held. */
export function readKeying(
  key: Shape,
  keyNode: Node,
  orderNode: Node,
  { scope, onWire }: Site,
): Pick<MapShape, "key" | "order" | "listed"> {
  const { format } = scope.file;
  const stated = orderNode.choice(KEY_ORDERS);
  const order = stated ?? format.order;
  if (key.kind === "bytes" && key.text === "utf8") {
    keyNode.error(
      "bytes with `text: utf8` can't be a key or a set's item, as they are not always a string; use `string`, or another `text`",
    );
  }
  const listed = key.kind !== "integer" && key.kind !== "bytes" &&
    key.kind !== "string" && scope.kindNamedBy(key) !== "enum";
  if (listed && order === "value" && (stated || (onWire && orderNode.isNull))) {
    (stated ? orderNode : keyNode).error(
      `${typeName(keyNode)} has no order by value${
        stated ? "" : `, which the format \`${format.name}\` uses`
      }; set \`key_order: bytes\`, or use an integer, \`string\`, \`bytes\` or an enum`,
    );
  }
  const software = format.orderedByValueIn;
  if (
    software && onWire && !listed && orderNode.isNull &&
    !ascendAlike(key, scope)
  ) {
    keyNode.warn(
      `these keys ascend by their bytes, but ${software} orders them by value, which can differ; add \`key_order: value\` to agree with it, or \`key_order: bytes\` to keep data that Ranger has written`,
    );
  }
  return { key, order: listed ? "bytes" : order, listed };
}

/** Whether the order of some keys' bytes is sure to be the order of their values. */
function ascendAlike(key: Shape, scope: Scope): boolean {
  if (key.kind === "integer") {
    return key.equals !== undefined ||
      integersAscendAlike(key.encoding, key.min, key.max);
  }
  if ("length" in key) {
    // The length comes first, so "b" is before "aa".
    const { min, max = Infinity } = key.length;
    return min >= max || max < 2;
  }
  const type = key.kind === "named"
    ? scope.registry.bodies.get(key.type)
    : undefined;
  if (type?.kind !== "enum" || type.values.length === 0) return true;
  const tags = type.values.map(({ tag }) => tag).sort((a, b) => a < b ? -1 : 1);
  return integersAscendAlike(type.tag, tags[0]!, tags.at(-1)!);
}

function integersAscendAlike(
  { form, signed, byteOrder }: IntegerEncoding,
  min: bigint,
  max: bigint,
): boolean {
  if (form === "varint") return min >= 0n && max < (signed ? 128n : 256n);
  // Negative numbers have the highest bytes.
  if (min < 0n && max >= 0n) return false;
  return byteOrder === "big" || min >> 8n === max >> 8n;
}
