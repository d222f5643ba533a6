// What the exports of all kinds of type share.

import type { AliasType, NamedType, UnionType } from "../../model/model.ts";
import {
  alternatives,
  ambient,
  type Code,
  code,
  generic,
  join,
  jsdoc,
  NOTHING,
  objectLiteral,
} from "../code.ts";
import { hasForm } from "../forms.ts";
import type { Module } from "../module.ts";
import type { Form } from "../names.ts";
import type { Declarations } from "../scope.ts";
import { commentOn, limitsOf } from "./comments.ts";
import { codecEntries } from "./description.ts";

/** Exports a type's declarations under its name, with its comment. */
export function exportType(
  codec: Module,
  type: NamedType,
  declarations: Declarations,
): Code {
  const name = codec.names.type(type.id);
  const limits = type.kind === "alias" ? limitsOf(type.shape) : "";
  const doc = commentOn(name, type.comment, limits);
  return codec.scope.export(name, doc, declarations);
}

/** Exports what `toObject` gives and `fromObject` takes, each as a union of types. */
export function exportForms(
  codec: Module,
  type: NamedType,
  typesIn: (form: "object" | "init") => Code[],
): Code[] {
  const name = codec.names.type(type.id);
  const docs = {
    object: `The object form of ${name}, as \`toObject\` gives it.`,
    init: `What \`fromObject\` takes for ${name}.`,
  };
  return (["object", "init"] as const).filter((form) =>
    hasForm(codec.model, type, form)
  ).map((form) =>
    codec.scope.export(codec.names.type(type.id, form), jsdoc(docs[form]), {
      type: typeAlias(codec.reference(type.id, form), typesIn(form)),
    })
  );
}

/**
 * Exports a type that has no class: each of its forms, and a constant that the
 * runtime makes from `entries`, if there are any. Bundlers drop it if it is unused.
 */
export function exportValue(
  codec: Module,
  type: UnionType | AliasType,
  kind: "Union" | "Oneof" | "Alias",
  typesIn: (form: Form) => Code[],
  entries: Record<string, Code> | undefined,
): Code {
  const name = codec.reference(type.id);
  const forms = (["object", "init"] as const).map((form) =>
    hasForm(codec.model, type, form) ? codec.reference(type.id, form) : name
  );
  const declarations: Declarations = {
    type: typeAlias(name, typesIn("instance")),
  };
  if (entries) {
    const annotation = generic(codec.scope.runtimeType(kind), name, ...forms);
    const all = objectLiteral({ ...codecEntries(codec, type), ...entries });
    const made = code` = /* @__PURE__ */ ${codec.call(`define${kind}`, all)}`;
    declarations.value = code`const ${name}«: ${annotation}»${
      ambient(NOTHING, made)
    };`;
  }
  return join([
    exportType(codec, type, declarations),
    ...exportForms(codec, type, typesIn),
  ], "\n");
}

function typeAlias(name: Code, types: Code[]): Code {
  return code`type ${name} =${alternatives(types)};`;
}
