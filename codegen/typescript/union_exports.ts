// A union's exports: its types, its value, and the constants of its tags.

import type { InterfaceCase } from "../model/model.ts";
import { alternatives, type Code, code, join, jsdoc, list } from "./code.ts";
import { converterOfNamed } from "./converters.ts";
import { defineValue, table } from "./description.ts";
import { typeOfNamed } from "./forms.ts";
import { tagLiteral } from "./integers.ts";
import type { InterfaceType } from "./types/interface.ts";

export function declareUnion(union: InterfaceType): Code {
  const { module: codec, definition } = union;
  const types = definition.cases.map(({ type }) => codec.model.types[type]!);
  const classes = types.map(({ id }) => codec.reference(id));
  const tagged = (form: "object" | "init", key: Code): Code[] =>
    types.map((type) =>
      list("{;}", [
        code`case: ${type.name}`,
        code`${key}: ${typeOfNamed(codec, type, form)}`,
      ])
    );
  const cases = table(
    types.map((type, index) => [
      type.name,
      classes[index]!,
      converterOfNamed(codec, type),
    ]),
  );
  return join([
    codec.export(definition, {
      type: code`type ${union.type()} =${alternatives(classes)};`,
      value: defineValue(
        union,
        "Union",
        "defineUnion",
        [[code`cases`, cases]],
      ),
    }),
    codec.exportForm(definition, "object", ...tagged("object", code`value`)),
    codec.exportForm(
      definition,
      "init",
      union.type(),
      ...tagged("init", code`value?`),
    ),
    join(definition.cases.flatMap((each) => constantOf(union, each)), "\n"),
  ], "\n\n");
}

function constantOf(
  { module: codec, definition }: InterfaceType,
  { type, tag, constant }: InterfaceCase,
): Code[] {
  const { scope, names, file, model } = codec;
  if (!constant || !codec.claimConstant(constant)) return [];
  const exported = names.constants(file.id).get(constant)!;
  const literal = tagLiteral(definition.tag, tag);
  return [
    scope.export(
      exported,
      jsdoc(`The tag of ${model.types[type]!.name} in ${definition.name}.`),
      { value: code`const ${scope.binding(exported)} = ${literal};` },
    ),
  ];
}
