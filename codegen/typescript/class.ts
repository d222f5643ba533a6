// The class of a struct: its properties and constructor, and the description
// from which the runtime gives it its methods.

import {
  ambient,
  below,
  type Code,
  code,
  generic,
  identifier,
  join,
  jsdoc,
  list,
  NOTHING,
  type Part,
} from "./code.ts";
import { commentOnField } from "./comments.ts";
import { structDescription } from "./description.ts";
import type { Module } from "./module.ts";
import { tagLiteral } from "./types/integer.ts";
import type { Member, StructType } from "./types/struct.ts";

export function declareClass(struct: StructType): Code {
  const { module: codec, definition } = struct;
  const { scope } = codec;
  const name = struct.type();
  // Declared, not defined: a class field would be set twice for each value.
  const properties = struct.members.map(({ field, property, type }) =>
    code`
      ${commentOnField(property.text, field)}
      ${DECLARE}${property}: ${type.type()};
    `
  );
  const sections = [
    statics(struct),
    properties.length ? code`«${properties}»` : NOTHING,
    constructorOf(struct),
    ...struct.promoted.map(accessors),
    ...tagMethods(struct),
  ];
  return join([
    codec.export(definition, {
      value: code`
        class ${name}«${
        below(code`implements ${scope.runtimeType("Marshaler")}`)
      }» {
          ${join(sections, "\n\n")}
        }
      `,
      type: code`interface ${name}${
        below(code`extends ${generic(scope.runtimeType("Methods"), name)}`)
      } {}`,
    }),
    codec.exportForm(definition, "object", objectType(struct)),
    codec.exportForm(definition, "init", ...initType(struct)),
  ], "\n\n");
}

const DECLARE = ambient(NOTHING, code`declare `);

/** A member's signature, and its body unless the file only declares. */
function withBody(signature: Code, body: Code): Code {
  return ambient(
    code`${signature};`,
    code`
    ${signature} {
      ${body}
    }
  `,
  );
}

function statics(struct: StructType): Code {
  const { module: codec, definition: { id, size } } = struct;
  const { scope } = codec;
  const name = struct.type();
  const constant = (name: Code, type: Code, value: Part): Code =>
    code`static «readonly »${name}«: ${type}»${
      ambient(NOTHING, code` = ${value}`)
    };`;
  const from = scope.runtimeType("From");
  const method = code`${DECLARE}static`;
  return code`
    /** The fewest bytes that a value can take. */
    ${constant(code`minimumSize`, code`number`, size.least)}
    /** The most bytes that a value can take. */
    ${constant(code`maximumSize`, code`number`, size.most)}
    «/** Decodes bytes into a new instance. Fails if bytes remain. */
    ${method} unmarshal: ${scope.runtimeType("Unmarshal")}<${name}>;
    /** Makes an instance from its JSON form, and checks every rule. */
    ${method} fromJSON: ${from}<${name}>;
    /** Makes an instance from plain objects, and checks every rule. */
    ${method} fromObject: ${generic(from, name, codec.reference(id, "init"))};
    /** Copies an instance into plain objects, as \`structuredClone\` needs. */
    ${method} toObject: ${list("()", [code`value: ${name}`])} => ${
    codec.reference(id, "object")
  };»
    /** For generated code and the runtime. Not for programs to use. */
    ${
    constant(
      code`$codec`,
      scope.runtimeType("AnyCodec"),
      structDescription(struct),
    )
  }
  `;
}

function constructorOf(struct: StructType): Code {
  const { module: codec, members, promoted } = struct;
  if (members.length === 0) {
    const signature = code`constructor(«_init?: ${emptyObject(codec)}»)`;
    return code`«${signature}${ambient(code`;`, code` {}`)}»`;
  }
  const keys = [...members, ...promoted].map(({ field, property, type }) =>
    field.shape.kind === "optional"
      ? code`${property}?: ${type.type()} | null;`
      : code`${property}?: ${type.type()} | undefined;`
  );
  const signature = code`
    constructor(init${ambient(code`?`)}«: {
      ${keys}
    }»${ambient(NOTHING, code` = {}`)})
  `;
  return withBody(
    signature,
    join([
      ...members.map(assignOwn),
      ...promoted.map((member) => assignPromoted(codec, member)),
    ], "\n"),
  );
}

function assignOwn({ field, property, type }: Member): Code {
  return code`this.${property} = init.${property} ?? ${
    type.defaultValue(field.tie?.range.least)
  };`;
}

function assignPromoted(codec: Module, { property, via }: Member): Code {
  const held = code`this.${via!.property}`;
  const changed = codec.call(
    "withField",
    via!.type.classOf!(),
    held,
    property.text,
    code`init.${property}`,
  );
  return code`
    if (init.${property} !== undefined) {
      ${held} = ${changed};
    }
  `;
}

function accessors({ property, type, via }: Member): Code {
  const target = code`this.${via!.property}.${property}`;
  return code`
    ${jsdoc(`The same as \`${via!.property.text}.${property.text}\`.`)}
    ${
    withBody(code`get ${property}()«: ${type.type()}»`, code`return ${target};`)
  }
    ${
    withBody(
      code`set ${property}(value«: ${type.type()}»)`,
      code`${target} = value;`,
    )
  }
  `;
}

function tagMethods({ module: codec, definition }: StructType): Code[] {
  return codec.names.tagMethods(definition.id).map(({ name, union, tag }) => {
    const literal = tagLiteral(union.tag, tag);
    return code`
      ${jsdoc(`Returns its tag in ${union.name}.`)}
      ${
      withBody(
        code`${identifier(name)}()«: ${literal}»`,
        code`return ${literal};`,
      )
    }
    `;
  });
}

function emptyObject({ scope }: Module): Code {
  return code`${scope.global("Record")}<string, never>`;
}

function typeLiteral(codec: Module, keys: Code[]): Code {
  return keys.length === 0 ? emptyObject(codec) : code`
    {
      ${keys}
    }
  `;
}

function objectType({ module: codec, members }: StructType): Code {
  return typeLiteral(
    codec,
    members.filter(({ field }) => !field.leadsBack)
      .map(({ property, type }) => code`${property}: ${type.type("object")};`),
  );
}

function initType(struct: StructType): Code[] {
  const keys = [...struct.members, ...struct.promoted].map(
    ({ field, property, type }) => {
      const form = type.type(field.leadsBack ? "instance" : "init");
      return field.shape.kind === "optional"
        ? code`${property}?: ${form};`
        : code`${property}?: ${form} | undefined;`;
    },
  );
  return [struct.type(), typeLiteral(struct.module, keys)];
}
