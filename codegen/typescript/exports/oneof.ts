// A oneof's exports: its types and its value.

import type { OneofType, UnionCase } from "../../model/model.ts";
import { integerShape } from "../../model/sizes.ts";
import {
  alternatives,
  block,
  type Code,
  code,
  generic,
  list,
  NOTHING,
} from "../code.ts";
import { commentOn } from "./comments.ts";
import { table } from "./description.ts";
import { exportValue } from "./exports.ts";
import { differsIn, isBigint } from "../forms.ts";
import type { Module } from "../module.ts";
import type { Form } from "../names.ts";

/** A form names the cases that differ, in place of the rest, if that saves more lines than this. */
const LEAST_SAVED = 8;

export function declareOneof(codec: Module, oneof: OneofType): Code {
  const { id, cases, tag } = oneof;
  const name = codec.reference(id);
  const typesIn = (form: Form): Code[] => {
    const changed = cases.filter((each) =>
      form === "instance" || differs(each, form)
    );
    if (changed.length === 0) return [name];
    const spell = (each: UnionCase): Code => caseType(codec, oneof, each, form);
    if (cases.length - 2 * changed.length <= LEAST_SAVED) {
      return cases.map(spell);
    }
    const names = code`case:${
      alternatives(changed.map(({ name }) => code`${name}`))
    }`;
    return [
      generic(codec.scope.global("Exclude"), name, list("{;}", [names])),
      ...changed.map(spell),
    ];
  };
  const differs = ({ shape, isOther }: UnionCase, form: Form): boolean =>
    (!!shape && differsIn(form, shape, codec.model)) ||
    (isOther && form === "init" && isBigint(tag!));
  const rows = cases.map(({ name, shape, isOther }) => {
    const value = shape && codec.wireType(shape).converter();
    if (!isOther) return [name, value ?? NOTHING];
    const integer = codec.wireType(integerShape(tag!));
    return [name, value ?? code`undefined`, integer.converter()];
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
  if (isOther) {
    keys.push(code`tag: ${codec.wireType(integerShape(tag!)).type(form)}`);
  }
  if (shape) {
    const mayLack = form === "init" && shape.kind === "optional";
    const type = codec.wireType(shape).type(form);
    keys.push(code`value${mayLack ? code`?` : NOTHING}: ${type}`);
  }
  if (!comment || form !== "instance") return list("{;}", keys);
  return block([commentOn(name, comment), ...keys.map((key) => code`${key};`)]);
}
