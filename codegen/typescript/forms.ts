// How generated code holds a shape: its TypeScript type, in each of its forms.

import type {
  IntegerEncoding,
  Model,
  NamedType,
  Shape,
} from "../model/model.ts";
import { partsOf } from "../model/parts.ts";
import { unreachable } from "../model/unreachable.ts";
import { type Code, code, generic, list, NOTHING } from "./code.ts";
import type { Module } from "./module.ts";
import type { Form } from "./names.ts";
import type { Global } from "./scope.ts";

/** Whether a shape has a type of its own for `form`, beside that on an instance. */
export function differsIn(
  form: Form,
  shape: Shape,
  model: Pick<Model, "types">,
): boolean {
  if (form === "instance") return false;
  if (shape.kind === "named") {
    const type = model.types[shape.type]!;
    return type.kind !== "enum" || (form === "init" && isBigint(type.tag));
  }
  const parts = partsOf(shape);
  if (form === "object") {
    return parts.some((part) => differsIn(form, part, model));
  }
  if (shape.kind === "integer") return isBigint(shape.encoding);
  if (shape.kind === "bytes") return shape.text !== "hex";
  if (shape.kind === "tuple") return true;
  return parts.length > 0 && !(shape.kind === "array" && shape.typed);
}

/** An alias has a name for a form only where that differs. */
export function hasForm(
  model: Pick<Model, "types">,
  type: NamedType,
  form: Form,
): boolean {
  return type.kind !== "alias" || differsIn(form, type.shape, model);
}

/** The type of a shape, which goes by its alias if it has one. */
export function typeOf(
  codec: Module,
  shape: Shape,
  form: Form = "instance",
): Code {
  if (shape.alias === undefined || shape.kind === "named") {
    return spellType(codec, shape, form);
  }
  const differs = differsIn(form, shape, codec.model);
  return codec.reference(shape.alias, differs ? form : "instance");
}

/** Bytes as a key are held as text, since a `Map` compares arrays by identity. */
function typeOfKey(codec: Module, shape: Shape, form: Form): Code {
  return shape.kind === "bytes" ? code`string` : typeOf(codec, shape, form);
}

/** The type of a shape, spelled out even if an alias declares it. */
export function spellType(codec: Module, shape: Shape, form: Form): Code {
  const { scope } = codec;
  const isInit = form === "init";
  const of = (part: Shape): Code => typeOf(codec, part, form);
  const tupleOf = (items: readonly Shape[]): Code =>
    code`${isInit ? code`readonly ` : NOTHING}${list("[]", items.map(of))}`;
  const arrayOf = (item: Code): Code =>
    isInit ? generic(scope.global("ReadonlyArray"), item) : code`${item}[]`;
  const listOf = (item: Shape): Code =>
    !isInit && item.kind === "optional" && item.alias === undefined
      ? arrayOf(code`(${of(item)})`)
      : arrayOf(of(item));
  switch (shape.kind) {
    case "integer":
      return integerType(shape.encoding, form);
    case "bool":
      return code`boolean`;
    case "float":
      return code`number`;
    case "bytes":
      return isInit && shape.text !== "hex"
        ? code`${scope.runtimeType("Bytes")} | string`
        : scope.runtimeType("Bytes");
    case "string":
      return code`string`;
    case "array":
      if (shape.typed) {
        const array = scope.global(typedArrayOf(shape.item));
        return code`${array}<${scope.runtimeType("AnyBuffer")}>`;
      }
      return listOf(shape.item);
    case "map":
      if (shape.listed) return arrayOf(tupleOf([shape.key, shape.item]));
      return generic(
        scope.global(isInit ? "ReadonlyMap" : "Map"),
        typeOfKey(codec, shape.key, form),
        of(shape.item),
      );
    case "set":
      if (shape.listed) return listOf(shape.key);
      return generic(
        scope.global(isInit ? "ReadonlySet" : "Set"),
        typeOfKey(codec, shape.key, form),
      );
    case "tuple":
      return tupleOf(shape.items);
    case "optional":
      return isInit
        ? code`${of(shape.item)} | null | undefined`
        : code`${of(shape.item)} | undefined`;
    case "named":
      return typeOfNamed(codec, codec.model.types[shape.type]!, form);
    default:
      return unreachable(shape);
  }
}

/** Whether its values are bigints, rather than numbers. */
export function isBigint({ bits }: IntegerEncoding): boolean {
  return bits > 32;
}

/** A number or a bigint, as the values of `encoding` are. With none, it is a number. */
export function tagLiteral(
  encoding: IntegerEncoding | undefined,
  value: bigint,
): Code {
  return code`${encoding && isBigint(encoding) ? value : Number(value)}`;
}

export function integerType(encoding: IntegerEncoding, form: Form): Code {
  if (!isBigint(encoding)) return code`number`;
  return form === "init" ? code`bigint | number` : code`bigint`;
}

/** Whether it is a struct with a field that `require_fields` keeps from being left out. */
export function needsFields({ files }: Model, type: NamedType): boolean {
  return type.kind === "struct" && files[type.file]!.requireFields &&
    type.fields.some(({ onWire, hidden, shape }) =>
      onWire && !hidden && shape.kind !== "optional"
    );
}

export function typeOfNamed(codec: Module, type: NamedType, form: Form): Code {
  const name = codec.reference(type.id);
  if (form === "instance") return name;
  if (type.kind === "enum") {
    return form === "init" && isBigint(type.tag)
      ? code`${name} | number`
      : name;
  }
  if (type.kind !== "external") return codec.reference(type.id, form);
  const wrapper = form === "object" ? "ExternalObject" : "ExternalInit";
  return code`${codec.scope.runtimeType(wrapper)}<typeof ${name}>`;
}

/** The class of a typed array of this item. */
export function typedArrayOf(item: Shape): Global {
  if (item.kind === "float") return `Float${item.bits}Array`;
  if (item.kind === "integer") {
    const { bits, signed } = item.encoding;
    const sign = signed ? "Int" : "Uint";
    if (bits === 64) return `Big${sign}64Array`;
    if (bits === 8 || bits === 16 || bits === 32) return `${sign}${bits}Array`;
  }
  throw new TypeError(`Cannot make a typed array of this ${item.kind}`);
}
