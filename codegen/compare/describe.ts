import type {
  ByteOrder,
  IntegerEncoding,
  NamedType,
  Shape,
} from "../model/model.ts";
import { partsOf, shapesOf } from "../model/parts.ts";
import { integerName } from "../model/rules.ts";
import { type Side, wireFields } from "./side.ts";

/**
 * A shape in the schema's words, without its limits. With no side, types go
 * unnamed. The `usual` form of integers goes without saying.
 */
export function spell(
  shape: Shape,
  side?: Side,
  usual: IntegerEncoding["form"] = "varint",
): string {
  const parts = partsOf(shape).map((part) => {
    if (part.alias === undefined || part.kind === "named") {
      return spell(part, side, usual);
    }
    // Spelled out, aliases of tuples of aliases would multiply.
    return side?.label(side.type(part.alias)) ?? part.kind;
  });
  switch (shape.kind) {
    case "integer": {
      const { form, bits, byteOrder } = shape.encoding;
      const name = spellEncoding(shape.encoding);
      if (form === usual || bits === 8) return name;
      if (form === "varint") return `varint ${name}`;
      return byteOrder === "big" ? name : `static ${name}`;
    }
    case "float":
      return inOrder(`float${shape.bits}`, shape);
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
    case "tuple":
      return parts.length > 0 ? `tuple [${parts.join(", ")}]` : "nothing";
    case "named":
      return side?.label(side.type(shape.type)) ?? "a type";
  }
}

export function spellEncoding(encoding: IntegerEncoding): string {
  const { bits, width } = encoding;
  const size = width > bits / 8 ? ` in ${width} bytes` : "";
  return inOrder(integerName(encoding), encoding) + size;
}

/** Little-endian goes without saying. */
export function inOrder(
  name: string,
  { byteOrder }: { byteOrder: ByteOrder },
): string {
  return byteOrder === "big" ? `big-endian ${name}` : name;
}

/** Makes one name of those that differ only in style, as `BlockID` and `block_id` do. */
export function folded(name: string): string {
  return name.toLowerCase().replaceAll("_", "");
}

/** The names of a type's fields on the wire, its cases or its values. */
export function memberNames(type: NamedType): string[] {
  const members = type.kind === "union"
    ? type.cases
    : type.kind === "enum"
    ? type.values
    : wireFields(type).filter(({ hidden }) => !hidden);
  return members.map(({ name }) => folded(name));
}

/** A type's kind and the shapes that it holds, with no name at all. */
export function outline(type: NamedType): string {
  return `${type.kind} ${shapesOf(type).map((shape) => spell(shape))}`;
}

/** Equal for two types that look alike but for their own names. */
export function signature(type: NamedType): string {
  return `${outline(type)} ${memberNames(type)}`;
}
