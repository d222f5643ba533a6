// The only place where a class is picked for a kind of shape or type.

import type { NamedType, Shape } from "../model/model.ts";
import { unreachable } from "../model/unreachable.ts";
import type { Kinds, Module } from "./module.ts";
import { ArrayType } from "./types/array.ts";
import { BytesType, TextKeyType } from "./types/bytes.ts";
import { EnumType } from "./types/enum.ts";
import { ExternalType } from "./types/external.ts";
import { ImportedType } from "./types/imported.ts";
import { IntegerType } from "./types/integer.ts";
import { InterfaceType } from "./types/interface.ts";
import { KeyedType } from "./types/keyed.ts";
import { ListedType } from "./types/listed.ts";
import { OneofType } from "./types/oneof.ts";
import { OptionalType } from "./types/optional.ts";
import { withRules } from "./types/ruled.ts";
import { BoolType, FloatType } from "./types/scalar.ts";
import { StringType } from "./types/string.ts";
import { StructType } from "./types/struct.ts";
import { TupleType } from "./types/tuple.ts";
import { TypedArrayType } from "./types/typed_array.ts";
import type { WireType } from "./types/wire_type.ts";

export const KINDS: Kinds = { ofShape, ofType };

function ofShape(codec: Module, shape: Shape, isText: boolean): WireType {
  switch (shape.kind) {
    case "integer":
      return withRules(codec, shape, new IntegerType(codec, shape));
    case "bool":
      return withRules(codec, shape, new BoolType(codec, shape));
    case "float":
      return new FloatType(codec, shape);
    case "bytes":
      return withRules(
        codec,
        shape,
        new (isText ? TextKeyType : BytesType)(codec, shape),
        isText,
      );
    case "string":
      return new StringType(codec, shape);
    case "array":
      return new (shape.typed ? TypedArrayType : ArrayType)(codec, shape);
    case "map":
    case "set":
      return new (shape.listed ? ListedType : KeyedType)(codec, shape);
    case "optional":
      return new OptionalType(codec, shape);
    case "tuple":
      return new TupleType(codec, shape);
    case "named":
      return codec.named(shape.type);
    default:
      return unreachable(shape);
  }
}

function ofType(codec: Module, type: NamedType): WireType {
  switch (type.kind) {
    case "struct":
    case "union": {
      const local = type.kind === "struct"
        ? new StructType(codec, type)
        : type.held === "oneof"
        ? new OneofType(codec, type)
        : new InterfaceType(codec, type);
      return type.file === codec.file.id ? local : new ImportedType(local);
    }
    case "enum":
      return new EnumType(codec, type);
    case "external":
      return new ExternalType(codec, type);
    case "alias":
      return codec.wireType(type.shape);
    default:
      return unreachable(type);
  }
}
