// An alias's exports: its types, and a value if it is an array, map, set or tuple.

import type { AliasType } from "../model/model.ts";
import { hasValue } from "../model/rules.ts";
import { below, type Code, code, join, NOTHING } from "./code.ts";
import { commentOn, limitsOf } from "./comments.ts";
import { converterOf } from "./converters.ts";
import { defineValue } from "./description.ts";
import { differsIn, spellType, typeOf } from "./forms.ts";
import type { Module } from "./module.ts";

export function declareAlias(codec: Module, alias: AliasType): Code {
  const { id, shape, comment } = alias;
  const spell = shape.alias === id ? spellType : typeOf;
  const exported = codec.names.type(id);
  const type = spell(codec, shape, "instance");
  return join([
    codec.scope.export(
      exported,
      commentOn(exported, comment, limitsOf(shape)),
      {
        type: code`type ${codec.reference(id)} = ${type};`,
        ...hasValue(alias) && {
          value: defineValue(codec, alias, "Alias", {
            shape: code`() =>${below(converterOf(codec, shape))}`,
          }),
        },
      },
    ),
    ...(["object", "init"] as const).map((form) =>
      differsIn(form, shape, codec.model)
        ? codec.exportForm(alias, form, spell(codec, shape, form))
        : NOTHING
    ),
  ], "\n");
}
