// Small edits to a random schema. Each may be harmless, breaking or illegal.

import type { Random } from "@ranger/runtime/reference";
import type { Draft, Drafts } from "../random/schema.ts";

const TARGETS_TRIED = 12;
const FORMATS = ["ranger", "bcs", "borsh", "bitcoin", "xdr"];
const PREFIXES = [
  "varint",
  "uint8",
  "uint16",
  "uint32",
  "compact_size",
  "none",
];
const WIDTHS = ["8", "16", "32", "64", "128", "256"];
const LIMITS = [1, 2, 3, 127, 128, 200, 252, 253, 80_000];
const LIMIT_KEYS = ["require", "require", "item_require", "key_require"];
/** The keys of a field that an alias can't have. */
const FIELD_KEYS = [
  "name",
  "match",
  "marshal",
  "embedded",
  "hidden",
  "comment",
];

/** The keys whose values are names, but not those of types. */
const NAME_KEYS = ["name", "length_of_field", "output", "export", "comment"];

/** The part of a schema that one edit works on. */
interface Target {
  random: Random;
  files: Drafts;
  file: Draft;
  name: string;
  type: Draft;
  /** The type's fields, cases or values, and a position among them. */
  members: Draft[];
  at: number;
  /** The field or case at that position, the type if it is an alias, or a shape within one. */
  field: Draft;
  /** A name that the schema doesn't have. */
  fresh: string;
}

/** An edit that doesn't suit its target changes nothing. */
export type Edit = (target: Target) => unknown;

function otherType({ random, file }: Target): string {
  return random.pick(Object.keys(file.types));
}

function otherField(target: Target, name = otherType(target)): Draft {
  return target.random.pick<Draft>(target.file.types[name].fields ?? []) ?? {};
}

/** Points every use of one of a file's types at another name. */
function retarget(
  files: Drafts,
  home: Draft,
  name: string,
  other: string,
): void {
  for (const file of Object.values(files)) {
    const prefix = file === home ? "" : `${home.package}.`;
    const visit = (node: Draft, isTuple = false): void => {
      for (const [key, value] of Object.entries(node)) {
        if (value && typeof value === "object") visit(value, key === "tuple");
        else if (
          value === prefix + name && !NAME_KEYS.includes(key) &&
          (isTuple || !Array.isArray(node))
        ) {
          node[key] = prefix + other;
        }
      }
    };
    visit(file.types);
  }
}

/** Moves the names of the members round by one, and leaves all else in place. */
function rotateNames(members: Draft[]): void {
  const nameOf = (member: Draft | string): string =>
    typeof member === "string" ? member : member.name ?? Object.keys(member)[0];
  const names = members.map(nameOf);
  for (const [at, member] of members.entries()) {
    const name = names[(at + 1) % names.length]!;
    if (typeof member === "string") (members as unknown[])[at] = name;
    else if (member.name) member.name = name;
    else members[at] = { [name]: Object.values(member)[0] };
  }
}

function wrap(
  { file, members, at, fresh, type }: Target,
  count: number,
): Draft[] {
  if (!type.fields) return [];
  const fields = members.splice(at, count, { name: fresh, value_type: fresh });
  file.types[fresh] = { fields };
  return fields;
}

function setRule(target: Target, key: string, values: unknown[]): void {
  const { field, random } = target;
  const holder = field.structure_type === "map" || field.item_require
    ? random.pick(LIMIT_KEYS)
    : "require";
  field[holder] = {
    ...field[holder],
    [key]: random.pick([undefined, ...values]),
  };
}

function respell(keys: Draft, key: string, old: RegExp, next: string): void {
  if (typeof keys[key] === "string") keys[key] = keys[key].replace(old, next);
}

/** Takes the keys that say what a field holds away from it. */
function takeShape(field: Draft): Draft {
  const shape = Object.entries(field)
    .filter(([key]) => !FIELD_KEYS.includes(key));
  for (const [key] of shape) delete field[key];
  return Object.fromEntries(shape);
}

const SHAPE_EDITS: Edit[] = [
  ({ field, random }) => {
    const limits = field[random.pick(LIMIT_KEYS)] ?? {};
    limits.max_length &&= random.pick(LIMITS);
    limits.length &&= random.between(1, 4);
  },
  (target) => setRule(target, "min_length", [1, 2]),
  (target) => setRule(target, "max", [0, 1, 127, 128, 255, 256]),
  (target) => setRule(target, "min", [-1, 0, 1]),
  (target) => setRule(target, "equals", [0, 1, true, "00"]),
  ({ field, random }) => {
    const key = random.pick(["value_type", "value_type", "key_type"]);
    respell(field, key, /\d+$/, random.pick(WIDTHS));
  },
  ({ field, random }) =>
    respell(field, "value_type", /^u?int/, random.pick(["int", "uint"])),
  ({ field, random }) => field.key_type &&= random.pick(["bytes", "string"]),
  ({ field, random }) => field.byte_order = random.pick(["little", "big"]),
  ({ field, random }) => field.key_order = random.pick(["bytes", "value"]),
  ({ field, random }) => field.text = random.pick(["hex", "base58", "utf8"]),
  ({ field, random }) => field.value_type &&= random.pick(["bytes", "string"]),
  (target) => target.field.value_type &&= otherType(target),
  ({ field, random }) => field.structure_type &&= random.pick(["array", "set"]),
  ({ field, random }) => field.length_prefix = random.pick(PREFIXES),
  ({ field, random }) => {
    const key = random.pick([
      "static",
      "optional",
      "marshal",
      "typed_array",
      "embedded",
      "hidden",
    ]);
    field[key] = field[key] === undefined ? key !== "marshal" : !field[key];
  },
  ({ field, members, random }) =>
    field.match = field.match
      ? undefined
      : { length_of_field: random.pick(members)?.name },
];

const MEMBER_EDITS: Edit[] = [
  ({ members, at }) => members.splice(at, 1),
  ({ members }) => members.reverse(),
  ({ members, at }) => {
    const two = members.slice(at, at + 2);
    rotateNames(two);
    members.splice(at, 2, ...two);
  },
  ({ members }) => rotateNames(members),
  ({ type, members, at, field, fresh }) =>
    type.fields &&
    members.splice(at, 0, { ...structuredClone(field), name: fresh }),
  (target) => {
    const { type, members, fresh } = target;
    if (!type.fields) {
      members.push({ [fresh]: type.interface ? otherType(target) : "99" });
    }
  },
  (target) => {
    const { type, members, at } = target;
    const [key, value] = Object.entries(members[at] ?? {})[0] ?? [];
    if (type.fields || type.enum || !key || value.fields) return;
    members[at] = {
      [key]: value.type
        ? { ...value, type: otherType(target) }
        : otherType(target),
    };
  },
  ({ type, random }) => {
    const tagged = type.interface ?? type.oneof ?? type.enum ?? {};
    tagged.input = random.pick([
      undefined,
      "uint8",
      "uint16",
      "uint64",
      "int8",
      "int32",
      "none",
    ]);
  },
  ({ type, members, at, fresh }) => {
    const member: unknown = members[at];
    if (type.fields || member === undefined) return;
    (members as unknown[])[at] = typeof member === "string"
      ? fresh
      : { [fresh]: Object.values(member!)[0] };
  },
  (target) => {
    const [field, other] = [target.field, otherField(target)];
    if (field.name && other.name) {
      [field.name, other.name] = [other.name, field.name];
    }
  },
  ({ members, at, field, fresh }) => {
    if (!field.name) return;
    members.splice(at, 0, { ...structuredClone(field), name: fresh });
    field.marshal = false;
  },
];

/** These leave the bytes alone, and may change which field a promoted property is. */
const EMBEDDING_EDITS: Edit[] = [
  ({ file, members }) => {
    for (const field of members) {
      if (file.types[field.value_type]?.fields) {
        field.embedded = !field.embedded;
      }
    }
  },
  (target) => {
    const { members, field, file } = target;
    if (!field.name || !file.types[field.value_type]?.fields) return;
    const { name } = otherField(target, field.value_type);
    members.push({ name, value_type: "bool", marshal: false });
  },
];

const TYPE_EDITS: Edit[] = [
  ({ file, members, at, field, fresh }) => {
    if (!field.name || !file.types[field.value_type]?.fields) return;
    members.splice(at, 0, { ...field, name: fresh, embedded: !field.embedded });
  },
  (target) => {
    if (wrap(target, 2).length > 0) target.members[target.at]!.embedded = true;
  },
  (target) => rotateNames(wrap(target, 2)),
  ({ file, members, at, field }) => {
    const inner = file.types[field.value_type]?.fields;
    if (inner && field.name) members.splice(at, 1, ...structuredClone(inner));
  },
  ({ file, field, fresh }) => {
    const twin = file.types[field.value_type];
    if (!twin) return;
    file.types[fresh] = structuredClone(twin);
    field.value_type = fresh;
  },
  ({ file, type, fresh }) => file.types[fresh] = structuredClone(type),
  ({ file, name }) => delete file.types[name],
  (target) => {
    const { name, file: { types } } = target;
    const other = otherType(target);
    [types[name], types[other]] = [types[other], types[name]];
  },
  (target) => {
    const other = otherType(target);
    if (other === target.name) return;
    delete target.file.types[target.name];
    retarget(target.files, target.file, target.name, other);
  },
];

function moveToNewFile(
  { files, file, name, type, fresh }: Target,
  settings: Draft,
): void {
  const { imports } = file;
  // In another file, such a name would mean the built-in type.
  if (Object.keys(file.types).some((name) => /^u?int\d+$/.test(name))) return;
  const path = Object.keys(files).find((path) => files[path] === file)!;
  delete file.types[name];
  retarget({ file }, file, name, `${fresh}.${name}`);
  file.imports = [...imports ?? [], `./${fresh}.yaml`];
  files[path.replace(/[^/]+$/, `${fresh}.yaml`)] = {
    ...file,
    package: fresh,
    imports,
    ...settings,
    types: { [name]: type },
  };
}

const TUPLE_EDITS: Edit[] = [
  ({ field }) => field.tuple?.reverse(),
  ({ field }) => field.tuple?.pop(),
  ({ field, random }) =>
    field.tuple?.push(random.pick(["bool", { tuple: [] }])),
  ({ field, random }) => {
    const at = random.below(field.tuple?.length ?? 0);
    field.tuple?.splice(at, 0, { tuple: field.tuple.splice(at, 2) });
  },
  ({ type, members, at, fresh }) => {
    if (!type.fields) return;
    const tuple = members.splice(at, 2).map(takeShape);
    members.splice(at, 0, { name: fresh, tuple });
  },
  ({ type }) => {
    if (!type.fields) return;
    type.tuple = type.fields.map(takeShape);
    delete type.fields;
  },
  ({ field }) => {
    if (field.structure_type !== "map") return;
    const { require, optional, length_prefix, ...map } = takeShape(field);
    const tuple = [
      { value_type: map.key_type, require: map.key_require },
      { value_type: map.value_type, require: map.item_require },
    ];
    Object.assign(field, {
      structure_type: "array",
      tuple,
      require,
      optional,
      length_prefix,
    });
  },
];

const ONEOF_EDITS: Edit[] = [
  ({ type, fresh }) => type.oneof?.cases.push({ [fresh]: { tag: "other" } }),
  ({ type, fresh }) =>
    type.oneof?.cases.push({
      [fresh]: { value_type: "bytes", require: { length: 2, equals: "a5a5" } },
    }),
  ({ type, members, at, random }) => {
    const [[name, body] = []] = typeof members[at] === "string"
      ? [[members[at], {}]]
      : Object.entries(members[at] ?? {});
    if (!type.oneof) return;
    const held = random.pick([{}, { fields: [] }, { value_type: "bool" }]);
    members[at] = { [`${name}`]: { tag: body.tag, ...held } };
  },
  ({ type, members }) => {
    if (!type.interface) return;
    const cases = members.flatMap(Object.entries).map(([key, body]) =>
      body.fields ? { [key]: body } : {
        [(body.type ?? body).split(".").at(-1)]: {
          value_type: body.type ?? body,
          tag: body.tag ?? key,
        },
      }
    );
    type.oneof = { input: type.interface.input, cases };
    delete type.interface;
  },
];

const FILE_EDITS: Edit[] = [
  ({ file, random }) => file.format = random.pick(FORMATS),
  ({ file, random }) => file.max_depth = random.pick([2, 5, 12, 40]),
  (target) => moveToNewFile(target, { format: target.random.pick(FORMATS) }),
  (target) => moveToNewFile(target, { max_depth: 5 }),
  ({ file, random }) => file.byte_order = random.pick(["little", "big"]),
  ({ file, random }) => file.max_length = random.pick(LIMITS),
  ({ file }) => file.require_fields = !file.require_fields,
];

/** Each of these keeps every byte, though it may add to a value's depth. */
export const HARMLESS_EDITS: Edit[] = [
  ({ field, fresh }) => field.name &&= fresh,
  (target) => wrap(target, target.random.between(1, 3)),
  ({ file, field, fresh }) => {
    if (!field.name) return;
    file.types[fresh] = takeShape(field);
    field.value_type = fresh;
  },
  ({ field }) => field.name && (field.value_type = takeShape(field)),
  ({ field }) => field.name && (field.tuple = [takeShape(field)]),
  ({ type }) => {
    if (!type.enum) return;
    type.oneof = { input: type.enum.input, cases: type.enum.values };
    delete type.enum;
  },
  ({ files, file, type, name, fresh }) => {
    if (type.external) type.external.export ??= name;
    file.types = Object.fromEntries(
      Object.entries(file.types).map((
        [each, body],
      ) => [each === name ? fresh : each, body]),
    );
    retarget(files, file, name, fresh);
  },
  (target) => moveToNewFile(target, {}),
];

export const ALL_EDITS: Edit[] = [
  ...SHAPE_EDITS,
  ...MEMBER_EDITS,
  ...EMBEDDING_EDITS,
  ...TYPE_EDITS,
  ...TUPLE_EDITS,
  ...ONEOF_EDITS,
  ...FILE_EDITS,
  ...HARMLESS_EDITS,
];

/** The keys themselves, or now and then those of an unnamed alias or an item within them. */
function innerOf(keys: Draft, random: Random): Draft {
  const inner = [keys.value_type, keys.key_type, ...keys.tuple ?? []]
    .filter((part) => typeof part === "object");
  return inner.length > 0 && random.below(3) === 0
    ? innerOf(random.pick(inner), random)
    : keys;
}

/** A copy of the files with one edit, or with none if it suited no target that was tried. */
export function edited(
  original: Drafts,
  edits: Edit[],
  random: Random,
): Drafts {
  const [text, edit] = [JSON.stringify(original), random.pick(edits)];
  const files: Drafts = JSON.parse(text);
  // Most edits suit few targets, and would be rare if each had one try.
  for (let tries = 0; tries < TARGETS_TRIED; tries++) {
    edit(targetIn(files, random));
    if (JSON.stringify(files) !== text) break;
  }
  return files;
}

function targetIn(files: Drafts, random: Random): Target {
  const all = Object.values(files);
  const file = random.pick([all[0]!, random.pick(all)]);
  const name = random.pick(Object.keys(file.types));
  const type = file.types[name];
  const members = type.fields ?? (type.interface ?? type.oneof)?.cases ??
    type.enum?.values ?? [];
  const at = random.below(members.length);
  const held = type.oneof && Object.values(members[at])[0];
  const own = type.fields?.[at] ?? (typeof held === "object" ? held : type);
  const field = own.value_type || own.tuple ? innerOf(own, random) : {};
  const fresh = `New${random.below(1_000_000)}`;
  return { random, files, file, name, type, members, at, field, fresh };
}
