// What a generated type tells the runtime, which writes its methods.

import type { Role } from "@ranger/runtime/wire";
import type { NamedType } from "../../model/model.ts";
import { isLevel } from "../../model/rules.ts";
import {
  type Code,
  code,
  lines,
  list,
  NOTHING,
  objectLiteral,
  type Part,
} from "../code.ts";
import type { Module } from "../module.ts";
import type { Member, StructType } from "../types/struct.ts";

/** A function that lists rows, so that they can name what is declared later. */
export function table(rows: Part[][], through?: Code): Code {
  const all = lines(rows.map((row) => list("[]", row)));
  return !through ? code`() => ${all}` : code`
    () =>
      ${through}(${all})
  `;
}

/** The entries that all descriptions share. */
export function codecEntries(
  codec: Module,
  definition: NamedType,
): Record<string, Part | undefined> {
  const { file, reaches, runtime } = codec;
  const type = codec.named(definition.id);
  const { least, most } = type.sizes;
  return {
    name: definition.name,
    minimumSize: least,
    maximumSize: most,
    size: least === most ? code`() => ${most}` : type.sizer(),
    write: type.writer(),
    read: type.reader(),
    holdsExternal: reaches.externals(definition, file.id) || undefined,
    descend: definition.recursive && isLevel(definition)
      ? code`(depth) => ${runtime.descend}(depth, ${file.maxDepth})`
      : undefined,
  };
}

/** What `defineClass` takes. */
export function describeStruct(struct: StructType): Code {
  const { module: codec, definition, members, promoted } = struct;
  const { file, reaches, runtime } = codec;
  const all = [...members, ...promoted];
  const rowOf = (member: Member): Part[] => {
    const { field, property, type } = member;
    const converter = type.converter();
    return [
      field.name,
      property.text,
      // What is off the wire adds nothing to the depth of what holds it.
      !field.onWire && type.nests
        ? codec.call("atOwnDepth", converter)
        : converter,
      roleOf(codec, member) ?? NOTHING,
    ];
  };
  const hasRoles = all.some((each) => roleOf(codec, each));
  const values = members.map(({ property }) => code`value.${property}`);
  return objectLiteral({
    type: struct.type(),
    ...codecEntries(codec, definition),
    requiresFields: file.requireFields || undefined,
    keep: reaches.offWire.has(definition.id) ? runtime.keepFields : undefined,
    members: table(all.map(rowOf), hasRoles ? runtime.withRoles : undefined),
    values: values.length
      ? code`(value) => ${list("[]", values)}`
      : code`() => []`,
  });
}

function roleOf({ reaches }: Module, { field, via }: Member): Role | undefined {
  if (via) return "promoted";
  if (!field.onWire) return field.leadsBack ? "link" : "memory";
  const { shape } = field;
  return shape.kind === "named" && reaches.offWire.has(shape.type)
    ? "holder"
    : undefined;
}
