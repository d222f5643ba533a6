// An alias adds no code: it is a TypeScript `type`, and its uses share one wire type.

import type { AliasType, Model, Shape, TypeId } from "../../model/model.ts";
import { partsOf } from "../../model/parts.ts";
import { type Code, code, join, NOTHING } from "../code.ts";
import { commentOn, limitsOf } from "../comments.ts";
import type { Module } from "../module.ts";
import type { Form } from "../names.ts";
import { isBigint } from "./integer.ts";
import type { WireType } from "./wire_type.ts";

/** Whether a shape has a type of its own for `form`, beside that on an instance. */
function differsIn(form: Form, shape: Shape, model: Model): boolean {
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
  return parts.length > 0 && !(shape.kind === "array" && shape.typed);
}

export function declareAlias(
  codec: Module,
  alias: AliasType,
  type: WireType,
): Code {
  const { id, shape, comment } = alias;
  const exported = codec.names.type(id);
  return join([
    codec.scope.export(
      exported,
      commentOn(exported, comment, limitsOf(shape)),
      {
        type: code`type ${codec.reference(id)} = ${type.type()};`,
      },
    ),
    ...(["object", "init"] as const).map((form) =>
      differsIn(form, shape, codec.model)
        ? codec.exportForm(alias, form, type.type(form))
        : NOTHING
    ),
  ], "\n\n");
}

/** The same wire type, going by the alias's name in annotations. */
export function withAliasName(
  codec: Module,
  type: WireType,
  alias: TypeId,
  shape: Shape,
): WireType {
  // A named type keeps its own name, and has one wire type for all its uses.
  if (shape.kind === "named") return type;
  type.type = (form = "instance") =>
    codec.reference(
      alias,
      differsIn(form, shape, codec.model) ? form : "instance",
    );
  return type;
}
