import type { Shape } from "@ranger/runtime/reference";
import type { Declarations } from "./declarations.ts";
import { quote } from "./diagnostic.ts";
import { KEYS } from "./keys.ts";
import type { SchemaField } from "./model.ts";
import type { Node } from "./node.ts";
import { type FieldKeys, readShape } from "./read_shape.ts";

/** Where each field stands, for faults that only the whole schema shows. */
export type FieldNodes = Map<SchemaField, Node>;

/** Stands in for a field that was refused, so that it causes no more faults. */
const PLACEHOLDER: Shape = { kind: "uint8" };

export function readFields(
  body: Node,
  declarations: Declarations,
  nodes: FieldNodes,
): SchemaField[] {
  const fields = new Map<string, SchemaField>();
  const matches = new Map<SchemaField, Node>();
  for (const node of body.items()) {
    if (!(node.value instanceof Map)) {
      node.error(
        "a field must be a mapping, as in `{ name: Id, value_type: uint32 }`",
      );
      continue;
    }
    const keys = node.mapping(KEYS.field);
    const name = keys.name.name("Id");
    const field = readField(name ?? "", keys, declarations);
    const match = keys.match.mapping(KEYS.match).length_of_field;
    if (name === undefined) continue;
    if (fields.has(name)) {
      keys.name.error(`duplicate field name ${quote(name)}; rename one`);
      continue;
    }
    fields.set(name, field);
    nodes.set(field, node);
    if (match.value !== undefined && match.value !== null) {
      matches.set(field, match);
    }
  }
  for (const [field, node] of matches) {
    field.matches = readMatch(field, node, fields);
  }
  return [...fields.values()];
}

function readField(
  name: string,
  keys: FieldKeys,
  declarations: Declarations,
): SchemaField {
  const marshal = keys.marshal.boolean() ?? true;
  const optional = keys.optional.boolean() ?? false;
  const held = readShape(keys, marshal, declarations);
  const shape: Shape | undefined = held && optional
    ? { kind: "optional", item: held }
    : held;
  const embedded = !!keys.embedded.boolean() && !!shape &&
    canEmbed(shape, keys.embedded, declarations);
  return {
    name,
    comment: keys.comment.comment(),
    shape: shape ?? PLACEHOLDER,
    matches: undefined,
    marshal,
    embedded,
  };
}

function canEmbed(
  shape: Shape,
  node: Node,
  declarations: Declarations,
): boolean {
  if (
    shape.kind === "named" && declarations.get(shape.type)!.kind === "struct"
  ) return true;
  const cause = shape.kind === "optional"
    ? "an optional can't be `embedded`, as its fields may be absent"
    : shape.kind === "array" || shape.kind === "map"
    ? `${shape.kind === "map" ? "a map" : "an array"} can't be \`embedded\``
    : "only a struct can be `embedded`";
  node.error(`${cause}; remove \`embedded\``);
  return false;
}

function readMatch(
  field: SchemaField,
  node: Node,
  fields: Map<string, SchemaField>,
): string | undefined {
  const name = node.text("Items");
  if (name === undefined) return undefined;
  const other = fields.get(name);
  if (!other) {
    const mend = node.report.mend(
      name,
      fields.keys(),
      "name another field of this struct",
    );
    return node.error(
      `\`length_of_field\` names ${
        quote(name)
      }, which is no field here; ${mend}`,
    );
  }
  if (other === field) {
    return node.error("`length_of_field` names the field itself; name another");
  }
  for (const { name, shape, marshal } of [field, other]) {
    if (shape === PLACEHOLDER) return undefined;
    const cause = !marshal
      ? "is not marshalled"
      : shape.kind === "optional"
      ? "is optional, and has no length when absent"
      : !["bytes", "string", "array", "map"].includes(shape.kind) &&
        "has no length";
    if (cause) {
      return node.error(
        `\`length_of_field\` can't hold, as ${
          quote(name)
        } ${cause}; tie two marshalled arrays, maps, strings or byte fields`,
      );
    }
  }
  return name;
}
