import type { MapShape, Shape } from "../model/model.ts";
import { KEY_ORDERS } from "./formats.ts";
import type { Node } from "./node.ts";
import { typeName } from "./read_leaf.ts";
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
  if (software && onWire && !listed && orderNode.isNull) {
    scope.doubtfulOrders.push({ key, node: keyNode, software });
  }
  return { key, order: listed ? "bytes" : order, listed };
}
