// For each shape, the runtime's converter: its `clone`, `equals`, JSON and object form.

import type {
  EnumType,
  IntegerEncoding,
  MapShape,
  NamedType,
  SetShape,
  Shape,
} from "../../model/model.ts";
import { unreachable } from "../../model/unreachable.ts";
import { type Code, code, lines, list } from "../code.ts";
import { isBigint, tagLiteral, typedArrayOf } from "../forms.ts";
import type { Module } from "../module.ts";

const OF_BYTES = {
  hex: "convertBytes",
  base58: "convertBase58",
  utf8: "convertUtf8",
} as const;

export function integerConverter(
  { runtime }: Module,
  encoding: IntegerEncoding,
): Code {
  return runtime[isBigint(encoding) ? "convertBigint" : "convertInteger"];
}

export function converterOf(codec: Module, shape: Shape): Code {
  const { scope, runtime } = codec;
  const of = (part: Shape): Code => converterOf(codec, part);
  const ofKey = (key: Shape): Code =>
    key.kind === "bytes"
      ? runtime[key.text === "base58" ? "convertBase58Key" : "convertHex"]
      : of(key);
  switch (shape.kind) {
    case "integer":
      return integerConverter(codec, shape.encoding);
    case "bool":
      return runtime.convertBool;
    case "float":
      return runtime[`convertFloat${shape.bits}`];
    case "bytes":
      return runtime[OF_BYTES[shape.text]];
    case "string":
      return runtime.convertString;
    case "array":
      if (!shape.typed) return codec.call("arrayOf", of(shape.item));
      return codec.call(
        "typedArrayOf",
        scope.global(typedArrayOf(shape.item)),
        of(shape.item),
        codec.wireType(shape.item).writer(),
      );
    case "map":
      return shape.listed
        ? codec.call(
          "listedOf",
          of(shape.key),
          sorter(codec, shape),
          of(shape.item),
        )
        : codec.call(
          "mapOf",
          ofKey(shape.key),
          of(shape.item),
          sorter(codec, shape),
        );
    case "set":
      return codec.call(
        shape.listed ? "listedOf" : "setOf",
        ofKey(shape.key),
        sorter(codec, shape),
      );
    case "tuple":
      return codec.call("tupleOf", ...shape.items.map(of));
    case "optional":
      return codec.call("optionalOf", of(shape.item));
    case "named":
      return converterOfNamed(codec, codec.model.types[shape.type]!);
    default:
      return unreachable(shape);
  }
}

/** The runtime's function that puts keys in the wire's order. */
function sorter(codec: Module, { key, order }: MapShape | SetShape): Code {
  if (order === "bytes") {
    return codec.call("byBytes", codec.wireType(key, true).writer());
  }
  const isBase58 = key.kind === "bytes" && key.text === "base58";
  return codec.runtime[isBase58 ? "byBase58" : "byValue"];
}

export function converterOfNamed(codec: Module, type: NamedType): Code {
  if (type.kind === "enum") return enumConverter(codec, type);
  const name = codec.reference(type.id);
  if (type.kind === "external") return codec.call("externalOf", name);
  const converter = code`${name}.$codec.convert`;
  // Depth counts from 0 again in another file, against that file's `max_depth`.
  return type.file !== codec.file.id && codec.reaches.recursion(type, type.file)
    ? codec.call("atOwnDepth", converter)
    : converter;
}

/** A module that imports an enum has its own converter for it. */
function enumConverter(codec: Module, type: EnumType): Code {
  return codec.named(type.id).constant("convert", () => {
    const rows = type.values.map(({ name, tag }) =>
      list("[]", [name, tagLiteral(type.tag, tag)])
    );
    return codec.call("enumOf", type.name, lines(rows));
  });
}
