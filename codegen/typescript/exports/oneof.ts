// A oneof's exports: its types and its value.

import type { OneofType, UnionCase } from "../../model/model.ts";
import { block, type Code, code, list, NOTHING } from "../code.ts";
import { commentOn } from "./comments.ts";
import { converterOf, integerConverter } from "./converters.ts";
import { table } from "./description.ts";
import { exportValue } from "./exports.ts";
import { differsIn, integerType, isBigint, typeOf } from "../forms.ts";
import type { Module } from "../module.ts";
import type { Form } from "../names.ts";

export function declareOneof(codec: Module, oneof: OneofType): Code {
  const { id, cases, tag } = oneof;
  const name = codec.reference(id);
  const typesIn = (form: Form): Code[] =>
    form === "instance" || cases.some((each) => differs(each, form))
      ? cases.map((each) => caseType(codec, oneof, each, form))
      : [name];
  const differs = ({ shape, isOther }: UnionCase, form: Form): boolean =>
    (!!shape && differsIn(form, shape, codec.model)) ||
    (isOther && form === "init" && isBigint(tag!));
  const rows = cases.map(({ name, shape, isOther }) => {
    const value = shape && converterOf(codec, shape);
    return isOther
      ? [name, value ?? code`undefined`, integerConverter(codec, tag!)]
      : [name, value ?? NOTHING];
  });
  return exportValue(codec, oneof, "Oneof", typesIn, { cases: table(rows) });
}

function caseType(
  codec: Module,
  { tag }: OneofType,
  { name, comment, shape, isOther }: UnionCase,
  form: Form,
): Code {
  const keys = [code`case: ${name}`];
  if (isOther) keys.push(code`tag: ${integerType(tag!, form)}`);
  if (shape) {
    const mayLack = form === "init" && shape.kind === "optional";
    keys.push(
      code`value${mayLack ? code`?` : NOTHING}: ${typeOf(codec, shape, form)}`,
    );
  }
  if (!comment || form !== "instance") return list("{;}", keys);
  return block([commentOn(name, comment), ...keys.map((key) => code`${key};`)]);
}
