// Facts on how generated code holds values, in each of their forms.

import type {
  IntegerEncoding,
  Model,
  NamedType,
  Shape,
} from "../model/model.ts";
import { partsOf } from "../model/parts.ts";
import { type Code, code } from "./code.ts";
import type { Form } from "./names.ts";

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

/** Whether it is a struct with a field that `require_fields` keeps from being left out. */
export function needsFields({ files }: Model, type: NamedType): boolean {
  return type.kind === "struct" && files[type.file]!.requireFields &&
    type.fields.some(({ onWire, hidden, shape }) =>
      onWire && !hidden && shape.kind !== "optional"
    );
}
