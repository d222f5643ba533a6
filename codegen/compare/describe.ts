import type { NamedType, Shape } from "../model/model.ts";
import { partsOf } from "../model/parts.ts";
import { integerName } from "../model/rules.ts";
import { type Side, wireFields } from "./side.ts";

/** A shape in the schema's words, without its limits. With no side, types go unnamed. */
export function spell(shape: Shape, side?: Side): string {
  const parts = partsOf(shape).map((part) => {
    const alias = part.kind !== "named" && side?.aliasOf(part);
    return alias ? side!.label(alias) : spell(part, side);
  });
  switch (shape.kind) {
    case "integer": {
      const { encoding } = shape;
      const isStatic = encoding.form === "fixed" && encoding.bits > 8;
      return `${isStatic ? "static " : ""}${integerName(encoding)}`;
    }
    case "float":
      return `float${shape.bits}`;
    case "bool":
    case "bytes":
    case "string":
      return shape.kind;
    case "array":
    case "set":
    case "map":
      return `${shape.kind} of ${parts.join(" to ")}`;
    case "optional":
      return `optional ${parts[0]}`;
    case "named":
      return side?.label(side.type(shape.type)) ?? "a type";
  }
}

/** Makes one name of those that differ only in style, as `BlockID` and `block_id` do. */
export function folded(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

/** The names of a type's fields on the wire, its cases or its values. */
export function memberNames(type: NamedType, side: Side): string[] {
  const members = type.kind === "union"
    ? type.cases.map(({ type }) => side.type(type))
    : type.kind === "enum"
    ? type.values
    : wireFields(type);
  return members.map(({ name }) => folded(name));
}

/** A type's kind and the shapes of its fields, with no name at all. */
export function outline(type: NamedType): string {
  return `${type.kind} ${wireFields(type).map(({ shape }) => spell(shape))}`;
}

/** Equal for two types that look alike but for their own names. */
export function signature(type: NamedType, side: Side): string {
  return `${outline(type)} ${memberNames(type, side)}`;
}
