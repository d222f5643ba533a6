// A struct's exports. The class has no fields: an interface and a namespace merge
// with it to give their types. Babel refuses a `declare` field, any other would be
// set twice, and once a compiler lowers a static one, bundlers keep the class.

import {
  ambient,
  below,
  block,
  type Code,
  code,
  generic,
  hanging,
  identifier,
  join,
  jsdoc,
  list,
  NOTHING,
} from "../code.ts";
import { commentOnField } from "./comments.ts";
import { describeStruct } from "./description.ts";
import { exportForms, exportType } from "./exports.ts";
import { differsIn, needsFields, tagLiteral } from "../forms.ts";
import type { Module } from "../module.ts";
import type { RuntimeType } from "../scope.ts";
import type { Member, StructType } from "../types/struct.ts";

export function declareClass(struct: StructType): Code {
  const { module: codec, definition } = struct;
  const sections = [
    constructorOf(struct),
    ...struct.promoted.map(accessors),
    ...tagMethods(struct),
    codecGetter(struct),
  ];
  return join([
    exportType(codec, definition, {
      value: block([join(sections, "\n\n")], code`class ${struct.type()}`),
      type: interfaceOf(struct),
      namespace: staticsOf(struct),
    }),
    ...exportForms(codec, definition, (form) => [formOf(struct, form)]),
  ], "\n");
}

/** A member's signature, and its body unless the file only declares. */
function withBody(signature: Code, ...body: Code[]): Code {
  return ambient(code`${signature};`, block(body, signature));
}

function interfaceOf(struct: StructType): Code {
  const name = struct.type();
  const properties = struct.members.map(({ field, property, type }) =>
    code`
      ${commentOnField(property.text, field)}
      ${property}: ${type.type()};
    `
  );
  const parent = generic(struct.module.scope.runtimeType("Methods"), name);
  const heading = code`interface ${name}${below(code`extends ${parent}`)}`;
  return block(properties, heading);
}

function staticsOf(struct: StructType): Code {
  const { module: codec, definition: { id } } = struct;
  const method = (type: RuntimeType, ...more: Code[]): Code =>
    generic(codec.scope.runtimeType(type), struct.type(), ...more);
  return code`
    namespace ${struct.type()} {
      /** The fewest bytes that a value can take. */
      const minimumSize: number;
      /** The most bytes that a value can take. */
      const maximumSize: number;
      /** Decodes bytes into a new instance. Fails if bytes remain. */
      let unmarshal: ${method("Unmarshal")};
      /** Makes an instance from its JSON form, and checks every rule. */
      let fromJSON: ${method("From")};
      /** Makes an instance from plain objects, and checks every rule. */
      let fromObject: ${method("From", codec.reference(id, "init"))};
      /** Copies an instance into plain objects, as \`structuredClone\` needs. */
      let toObject: ${method("To", codec.reference(id, "object"))};
    }
  `;
}

/** A bundle that keeps the class thereby keeps the call that gives it its methods. */
function codecGetter(struct: StructType): Code {
  const { module: codec } = struct;
  const type = codec.scope.runtimeType("AnyCodec");
  const constant = struct.constant(
    "codecOf",
    () => codec.call("defineClass", describeStruct(struct)),
  );
  return withBody(
    code`static get $codec()«: ${type}»`,
    code`return ${constant};`,
  );
}

function constructorOf(struct: StructType): Code {
  const { module: codec, members, promoted } = struct;
  const isWhole = needsFields(codec.model, struct.definition);
  const given = generic(
    codec.scope.runtimeType(isWhole ? "Whole" : "Given"),
    struct.type(),
    isWhole ? keysOf(struct, isSpared) : NOTHING,
  );
  if (members.length === 0) {
    return code`«${withBody(code`constructor(_init?: ${given})`)}»`;
  }
  const init = ambient(
    code`init?: ${given}`,
    code`init«: ${given}» = {}${isWhole ? code`« as never»` : NOTHING}`,
  );
  return withBody(
    code`constructor${list("()", [init])}`,
    ...members.map(assignOwn),
    ...promoted.map((member) => assignPromoted(codec, member)),
  );
}

function assignOwn({ field, property, type }: Member): Code {
  const fallback = below(type.defaultValue(field.tie?.range.least));
  return code`this.${property} =${
    hanging(code`init.${property} ??${fallback}`)
  };`;
}

function assignPromoted(codec: Module, { property, via }: Member): Code {
  const held = code`this.${via!.property}`;
  const name = property.text;
  const given = code`init.${property}`;
  const changed = codec.call("withField", via!.type.type(), held, name, given);
  return code`
    if (${given} !== undefined) {
      ${held} = ${changed};
    }
  `;
}

function accessors({ property, type, via }: Member): Code {
  const target = code`this.${via!.property}.${property}`;
  const annotation = code`«: ${type.type()}»`;
  const setter = code`set ${property}(value${annotation})`;
  return code`
    ${jsdoc(`The same as \`${via!.property.text}.${property.text}\`.`)}
    ${withBody(code`get ${property}()${annotation}`, code`return ${target};`)}
    ${withBody(setter, code`${target} = value;`)}
  `;
}

function tagMethods({ module: codec, definition }: StructType): Code[] {
  return codec.names.tagMethods(definition.id).map(({ name, union, tag }) => {
    const literal = tagLiteral(union.tag, tag);
    const signature = code`${identifier(name)}()«: ${literal}»`;
    return code`
      ${jsdoc(`Returns its tag in ${union.name}.`)}
      ${withBody(signature, code`return ${literal};`)}
    `;
  });
}

/** Whether it may be left out even with `require_fields`. */
function isSpared({ field, via }: Member): boolean {
  return !!via || !field.onWire;
}

/** Whether the object form leaves it out. */
function isLacking({ field, via }: Member): boolean {
  return !!via || field.leadsBack;
}

/** The properties that pass `test`, as a type's argument, or nothing if none does. */
function keysOf(
  { members, promoted }: StructType,
  test: (member: Member) => boolean,
): Code {
  const found = [...members, ...promoted].filter(test);
  return found.length
    ? list("[]", found.map(({ property }) => property.text))
    : NOTHING;
}

/** The runtime derives a form from the interface, so it lists only what differs. */
function formOf(struct: StructType, form: "object" | "init"): Code {
  const { module: codec, definition, members, promoted } = struct;
  const [derive, keys] = form === "object"
    ? ["ObjectForm", keysOf(struct, isLacking)] as const
    : needsFields(codec.model, definition)
    ? ["WholeForm", keysOf(struct, isSpared)] as const
    : ["InitForm", NOTHING] as const;
  const changes = [...members, ...form === "init" ? promoted : []]
    .filter((member) => isChanged(codec, member, form))
    .map(({ property, type }) => code`${property}: ${type.type(form)}`);
  const unchanged = keys.isEmpty ? NOTHING : code`unknown`;
  return generic(
    codec.scope.runtimeType(derive),
    struct.type(),
    changes.length ? list("{;}", changes) : unchanged,
    keys,
  );
}

function isChanged(
  { model }: Module,
  { field: { shape, leadsBack } }: Member,
  form: "object" | "init",
): boolean {
  // The runtime widens an optional and a bigint by itself.
  const held = shape.kind === "optional" ? shape.item : shape;
  return !leadsBack && held.kind !== "integer" && differsIn(form, held, model);
}
