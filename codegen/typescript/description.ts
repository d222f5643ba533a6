// What a generated struct or union tells the runtime, which writes its methods.

import type { Role } from "@ranger/runtime/wire";
import type { NamedType } from "../model/model.ts";
import {
  ambient,
  type Code,
  code,
  generic,
  list,
  NOTHING,
  objectLiteral,
  type Part,
} from "./code.ts";
import { converterOf } from "./converters.ts";
import type { Module } from "./module.ts";
import type { RuntimeName, RuntimeType } from "./scope.ts";
import type { Named } from "./types/base.ts";
import type { Member, StructType } from "./types/struct.ts";
import type { Pass } from "./types/wire_type.ts";

/** Past this many bytes, a quick pass for the size beats copying out of a scratch buffer. */
const SCRATCH_LIMIT = 4096;

/** The constant under a type's name. Bundlers drop it if nothing uses it. */
export function defineValue(
  described: Named<NamedType>,
  type: RuntimeType,
  define: RuntimeName,
  entries: [Code, Code][],
): Code {
  const { module: codec, definition: { id, size } } = described;
  const name = codec.reference(id);
  const annotation = generic(
    codec.scope.runtimeType(type),
    name,
    codec.reference(id, "object"),
    codec.reference(id, "init"),
  );
  const description = objectLiteral([
    ...codecEntries(described),
    [code`minimumSize`, code`${size.least}`],
    [code`maximumSize`, code`${size.most}`],
    ...entries,
  ]);
  const value = code` = /* @__PURE__ */ ${codec.call(define, description)}`;
  return code`const ${name}«: ${annotation}»${ambient(NOTHING, value)};`;
}

/** A function that lists rows, so that they can name what is declared later. */
export function table(rows: Part[][]): Code {
  return rows.length === 0 ? code`() => []` : code`
    () => [
      ${rows.map((row) => code`${list("[]", row)},`)}
    ]
  `;
}

/** The entries that the descriptions of a struct and of a union share. */
function codecEntries(type: Named<NamedType>): [Code, Code][] {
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
  const { module: codec, definition, members, promoted } = struct;
  const entries = codecEntries(struct);
  if (definition.recursive) {
    const descend = codec.call("descend", code`depth`, codec.file.maxDepth);
    entries.push([code`descend`, code`(depth) => ${descend}`]);
  }
  if (codec.reaches.offWire.has(definition.id)) {
    entries.push([code`keep`, codec.scope.runtime("keepFields")]);
  }
  const rows = [...members, ...promoted].map((member): Part[] => {
    const { field, property, type } = member;
    const converter = converterOf(codec, field.shape);
    return [
      field.name,
      property.text,
      // What is off the wire adds nothing to the depth of what holds it.
      !field.onWire && type.nests
        ? codec.call("atOwnDepth", converter)
        : converter,
      roleOf(codec, member) ?? NOTHING,
    ];
  });
  const values = members.map(({ property }) => code`value.${property}`);
  const description = objectLiteral([...entries, [code`members`, table(rows)], [
    code`values`,
    values.length ? code`(value) => ${list("[]", values)}` : code`() => []`,
  ]]);
  // It names the class, as Rollup takes `this` here for a side effect.
  return code`/* @__PURE__ */ ${
    codec.call("defineClass", struct.type(), description)
  }`;
}

function roleOf({ reaches }: Module, { field, via }: Member): Role | undefined {
  if (via) return "promoted";
  if (!field.onWire) return field.leadsBack ? "link" : "memory";
  const { shape } = field;
  return shape.kind === "named" && reaches.offWire.has(shape.type)
    ? "holder"
    : undefined;
}
