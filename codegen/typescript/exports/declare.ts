import type {
  AliasType,
  EnumType,
  ExternalType,
  NamedType,
} from "../../model/model.ts";
import { hasValue } from "../../model/rules.ts";
import { unreachable } from "../../model/unreachable.ts";
import {
  ambient,
  below,
  block,
  type Code,
  code,
  identifier,
  needing,
} from "../code.ts";
import { tagLiteral } from "../forms.ts";
import type { Module } from "../module.ts";
import { enumKeys, type Form } from "../names.ts";
import { externalSpecifier } from "../options.ts";
import type { StructType } from "../types/struct.ts";
import { declareClass } from "./class.ts";
import { commentOn } from "./comments.ts";
import { exportType, exportValue } from "./exports.ts";
import { declareInterface } from "./interface.ts";
import { declareOneof } from "./oneof.ts";

/** The exported declarations of one of a module's types. */
export function declare(codec: Module, type: NamedType): Code {
  switch (type.kind) {
    case "struct":
      return declareClass(codec.named(type.id) as StructType);
    case "union":
      return type.held === "oneof"
        ? declareOneof(codec, type)
        : declareInterface(codec, type);
    case "alias":
      return declareAlias(codec, type);
    case "enum":
      return declareEnum(codec, type);
    case "external":
      return declareExternal(codec, type);
    default:
      return unreachable(type);
  }
}

function declareAlias(codec: Module, alias: AliasType): Code {
  const { id, shape } = alias;
  const held = codec.wireType(shape);
  const spell = shape.alias === id ? "spell" : "type";
  const typesIn = (form: Form): Code[] => [held[spell](form)];
  const entries = hasValue(alias)
    ? { shape: code`() =>${below(held.converter())}` }
    : undefined;
  return exportValue(codec, alias, "Alias", typesIn, entries);
}

function declareEnum(codec: Module, type: EnumType): Code {
  const name = codec.reference(type.id);
  const keys = enumKeys(type);
  const entries = (line: (key: Code, tag: Code) => Code): Code =>
    block(type.values.flatMap(({ tag, comment }, index) => [
      commentOn(keys[index]!, comment),
      line(identifier(keys[index]!), tagLiteral(type.tag, tag)),
    ]));
  const declared = entries((key, tag) => code`readonly ${key}: ${tag};`);
  const defined = entries((key, tag) => code`${key}: ${tag},`);
  const member = code`(typeof ${name})[keyof typeof ${name}]`;
  return exportType(codec, type, {
    value: ambient(
      code`const ${name}: ${declared};`,
      code`const ${name} = ${defined}« as const»;`,
    ),
    type: code`type ${name} =${below(member)};`,
  });
}

function declareExternal(
  { scope, settings, names }: Module,
  type: ExternalType,
): Code {
  const exported = names.type(type.id);
  const imported = needing({
    kind: "import",
    from: externalSpecifier(type.from, settings),
    name: type.export,
    local: scope.binding(exported).text,
  });
  return code`
    ${commentOn(exported, type.comment)}
    ${imported}${scope.exportList(exported)}
  `;
}
