import type {
  IntegerEncoding,
  MapShape,
  Shape,
  TypeId,
} from "../model/model.ts";
import type { TypeBody } from "./bodies.ts";
import { KEY_ORDERS } from "./formats.ts";
import { integerBytes } from "./integers.ts";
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
  if (
    software && onWire && !listed && orderNode.isNull &&
    !hasOneOrder(key, (id) => scope.registry.bodies.get(id))
  ) {
    keyNode.warn(
      `these keys ascend by their bytes, but ${software} orders them by value, which can differ; add \`key_order: value\` to agree with it, or \`key_order: bytes\` to keep data that Ranger has written`,
    );
  }
  return { key, order: listed ? "bytes" : order, listed };
}

/** Whether all values of a key stand in one order by value and by their bytes. */
export function hasOneOrder(
  key: Shape,
  typeOf: (id: TypeId) => TypeBody | undefined,
): boolean {
  if (key.kind === "integer") {
    // If the orders part, they do so where the low byte or the sign turns over.
    const [min, max] = [key.equals ?? key.min, key.equals ?? key.max];
    const values = Array.from({ length: 257 }, (_, at) => min + BigInt(at));
    return sortAlike(
      [...values.filter((value) => value < max), max],
      key.encoding,
    );
  }
  if (key.kind === "bytes" || key.kind === "string") {
    // The length comes first, so "b" is before "aa". The empty key leads either way.
    const { min, max = Infinity } = key.length;
    return min >= max || max <= 1;
  }
  const type = key.kind === "named" ? typeOf(key.type) : undefined;
  return type?.kind === "enum" &&
    sortAlike(type.values.map(({ tag }) => tag), type.tag);
}

function sortAlike(values: bigint[], encoding: IntegerEncoding): boolean {
  const texts = values.sort((a, b) => a < b ? -1 : 1)
    .map((value) => String.fromCharCode(...integerBytes(encoding, value)));
  return texts.every((text, index) => index === 0 || texts[index - 1]! < text);
}
