import type { EnumValue } from "../model/model.ts";
import type { TypeBody } from "./bodies.ts";
import { quote } from "./diagnostic.ts";
import type { Format } from "./formats.ts";
import { KEYS } from "./keys.ts";
import type { Node } from "./node.ts";
import { listItems, namedItem, Tags } from "./tags.ts";

export function readEnum(body: Node, format: Format): TypeBody {
  const keys = body.mapping(KEYS.enum);
  const tags = new Tags(keys.input, format, "value");
  const values = new Map<string, EnumValue>();
  for (const item of listItems(keys.values, "an enum")) {
    const found = namedItem(
      item,
      "a value must be a name, or a mapping with one key, as in `Blue: 16`",
    );
    if (!found) continue;
    const { node, name, isBare } = found;
    const long = node.value instanceof Map
      ? node.mapping(KEYS.enum_value)
      : undefined;
    const tagNode = long?.tag ?? node;
    const tag = isBare || !tagNode.exists ? tags.next : tags.read(tagNode);
    if (tag === undefined) continue;
    tags.add(tag, name ?? "", node);
    if (name === undefined) continue;
    if (values.has(name)) {
      node.error(
        `duplicate value ${
          quote(name)
        }, so its JSON form would be ambiguous; list it once`,
      );
    } else {values.set(name, {
        name,
        tag,
        comment: long?.comment.comment() ?? "",
      });}
  }
  return { kind: "enum", tag: tags.encoding, values: [...values.values()] };
}
