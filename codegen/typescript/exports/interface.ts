// An interface's exports: its types, its value, and the constants of its tags.

import type { InterfaceCase, InterfaceType } from "../../model/model.ts";
import { type Code, code, join, jsdoc, list, NOTHING } from "../code.ts";
import { table } from "./description.ts";
import { exportValue } from "./exports.ts";
import type { Form } from "../names.ts";
import { needsFields, tagLiteral } from "../forms.ts";
import type { Module } from "../module.ts";

export function declareInterface(codec: Module, union: InterfaceType): Code {
  const types = union.cases.map(({ type }) => codec.model.types[type]!);
  const classes = types.map(({ id }) => codec.reference(id));
  const tagged = (form: "object" | "init"): Code[] =>
    types.map((type) =>
      list("{;}", [
        code`case: ${type.name}`,
        code`value${
          form === "init" && !needsFields(codec.model, type) ? code`?` : NOTHING
        }: ${codec.named(type.id).type(form)}`,
      ])
    );
  const cases = table(
    types.map((type, index) => [
      type.name,
      classes[index]!,
      codec.named(type.id).converter(),
    ]),
  );
  const typesIn = (form: Form): Code[] => {
    if (form === "instance") return classes;
    return form === "object"
      ? tagged(form)
      : [codec.reference(union.id), ...tagged(form)];
  };
  return join([
    exportValue(codec, union, "Union", typesIn, { cases }),
    ...union.cases.flatMap((each) => constantOf(codec, union, each)),
  ], "\n");
}

function constantOf(
  codec: Module,
  union: InterfaceType,
  { type, tag, constant }: InterfaceCase,
): Code[] {
  const { scope, names, file, model } = codec;
  if (!constant || !codec.claimConstant(constant)) return [];
  const exported = names.constants(file.id).get(constant)!;
  const literal = tagLiteral(union.tag, tag);
  return [
    scope.export(
      exported,
      jsdoc(`The tag of ${model.types[type]!.name} in ${union.name}.`),
      { value: code`const ${scope.binding(exported)} = ${literal};` },
    ),
  ];
}
