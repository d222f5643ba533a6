// The only place where a class is picked for a kind of shape or type.

import type { NamedType, Shape } from "../model/model.ts";
import { unreachable } from "../model/unreachable.ts";
import { declareAlias } from "./alias_exports.ts";
import { declareClass } from "./class.ts";
import type { Code } from "./code.ts";
import type { Kinds, Module } from "./module.ts";
import { ArrayType } from "./types/array.ts";
import { BoolType } from "./types/bool.ts";
import { BytesType } from "./types/bytes.ts";
import { EnumType } from "./types/enum.ts";
import { ExternalType } from "./types/external.ts";
import { FloatType } from "./types/float.ts";
import { HexKeyType } from "./types/hex_key.ts";
import { ImportedType } from "./types/imported.ts";
import { IntegerType } from "./types/integer.ts";
import { MapType } from "./types/map.ts";
import { OptionalType } from "./types/optional.ts";
import { SetType } from "./types/set.ts";
import { StringType } from "./types/string.ts";
import { StructType } from "./types/struct.ts";
import { TypedArrayType } from "./types/typed_array.ts";
import { UnionType } from "./types/union.ts";
import type { Place, WireType } from "./types/wire_type.ts";
import { declareUnion } from "./union_exports.ts";

export const KINDS: Kinds = { ofShape, ofType };

/** The exported declarations of one of a module's types. */
export function declare(codec: Module, type: NamedType): Code {
  if (type.kind === "alias") return declareAlias(codec, type);
  const named = codec.named(type.id);
  if (named instanceof StructType) return declareClass(named);
  return named instanceof UnionType ? declareUnion(named) : named.declare!();
}

/** The functions of a shape are named after its alias, if it has one. */
function ofShape(codec: Module, shape: Shape, place: Place): WireType {
  const alias = codec.model.types[shape.alias ?? -1];
  if (!alias) return unaliased(codec, shape, place);
  const isHex = !!place.isKey && shape.kind === "bytes";
  const name = alias.name + (isHex ? "Key" : "");
  return unaliased(codec, shape, { ...place, name });
}

function unaliased(codec: Module, shape: Shape, place: Place): WireType {
  switch (shape.kind) {
    case "integer":
      return IntegerType.withRules(codec, shape, place);
    case "bool":
      return BoolType.withRules(codec, shape, place);
    case "float":
      return new FloatType(codec, shape);
    case "bytes":
      return (place.isKey ? HexKeyType : BytesType).withRules(
        codec,
        shape,
        place,
      );
    case "string":
      return new StringType(codec, shape, place);
    case "array":
      return new (shape.typed ? TypedArrayType : ArrayType)(
        codec,
        shape,
        place,
      );
    case "map":
      return new MapType(codec, shape, place);
    case "set":
      return new SetType(codec, shape, place);
    case "optional":
      return new OptionalType(codec, shape, place);
    case "named":
      return codec.named(shape.type);
    default:
      return unreachable(shape);
  }
}

function ofType(codec: Module, type: NamedType): WireType {
  const isLocal = type.file === codec.file.id;
  switch (type.kind) {
    case "struct":
      return new (isLocal ? StructType : ImportedType)(codec, type);
    case "union":
      return new (isLocal ? UnionType : ImportedType)(codec, type);
    case "enum":
      return new EnumType(codec, type);
    case "external":
      return new ExternalType(codec, type);
    case "alias":
      throw new TypeError(
        `Cannot name the alias ${type.name}, which stands as its shape`,
      );
    default:
      return unreachable(type);
  }
}
