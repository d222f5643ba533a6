// What a generated struct or union tells the runtime, which writes its methods.

import type { Role } from "@ranger/runtime/wire";
import { type Code, code, list, NOTHING, objectLiteral } from "./code.ts";
import type { Module } from "./module.ts";
import type { Described } from "./types/described.ts";
import type { Member, StructType } from "./types/struct.ts";
import type { Pass } from "./types/wire_type.ts";

/** Past this many bytes, a quick pass for the size beats copying out of a scratch buffer. */
const SCRATCH_LIMIT = 4096;

/** The entries that the descriptions of a struct and of a union share. */
export function codecEntries(type: Described): [Code, Code][] {
  const { module: codec, definition } = type;
  const sizer = (pass: Pass): Code => {
    const size = codec.size(type, code`value`, pass);
    return typeof size === "number"
      ? code`() => ${size}`
      : type.sizer(pass).name;
  };
  const entries: [Code, Code][] = [
    [code`name`, code`${definition.name}`],
    [code`bound`, sizer("bound")],
    [code`size`, sizer("size")],
    [code`write`, type.writer().name],
    [code`read`, type.reader().name],
  ];
  if (codec.reaches.externals.ofType(definition)) {
    entries.push([code`holdsExternal`, code`true`]);
  }
  if (
    definition.size.most > SCRATCH_LIMIT &&
    !codec.reaches.slowSizes.ofType(definition)
  ) {
    entries.push([code`scratchLimit`, code`${SCRATCH_LIMIT}`]);
  }
  return entries;
}

/** The call that gives a class its methods and its codec. */
export function structDescription(struct: StructType): Code {
  const { module: codec, definition } = struct;
  const entries = codecEntries(struct);
  if (definition.recursive) {
    const descend = codec.call("descend", code`depth`, codec.file.maxDepth);
    entries.push([code`descend`, code`(depth) => ${descend}`]);
  }
  if (codec.reaches.offWire.has(definition.id)) {
    entries.push([code`keep`, codec.scope.runtime("keepFields")]);
  }
  const literal = objectLiteral([...entries, [
    code`members`,
    memberList(struct),
  ]]);
  return code`/* @__PURE__ */ ${
    codec.call("defineStruct", code`this`, literal)
  }`;
}

function memberList({ module: codec, members, promoted }: StructType): Code {
  const all = [...members, ...promoted];
  if (all.length === 0) return code`() => []`;
  const rows = all.map((member) => {
    const { field, property, type } = member;
    const role = roleOf(codec, member);
    // What is off the wire adds nothing to the depth of what holds it.
    const converter = !field.onWire && type.nests
      ? codec.call("atOwnDepth", type.converter())
      : type.converter();
    return code`${
      list("[]", [field.name, property.text, converter, role ?? NOTHING])
    },`;
  });
  const table = code`
    [
      ${rows}
    ]
  `;
  if (!all.some((member) => roleOf(codec, member))) return code`() => ${table}`;
  return code`
    (operation) =>
      ${codec.call("takenBy", code`operation`, table)}
  `;
}

function roleOf({ reaches }: Module, { field, via }: Member): Role | undefined {
  if (via) return "promoted";
  if (!field.onWire) return field.leadsBack ? "link" : "memory";
  const { shape } = field;
  return shape.kind === "named" && reaches.offWire.has(shape.type)
    ? "holder"
    : undefined;
}
