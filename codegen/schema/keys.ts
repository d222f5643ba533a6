/** The keys that describe a shape, on a field, an alias or a case. */
export const SHAPE_KEYS = [
  "value_type",
  "tuple",
  "structure_type",
  "static",
  "require",
  "item_require",
  "key_type",
  "key_require",
  "optional",
  "typed_array",
  "length_prefix",
  "byte_order",
  "key_order",
  "text",
] as const;

/** The keys of each mapping in a schema. ranger.schema.json lists the same. */
export const KEYS = {
  schema: [
    "package",
    "comment",
    "imports",
    "format",
    "types",
    "max_depth",
    "max_length",
    "require_fields",
    "byte_order",
  ],
  type: [
    "comment",
    "fields",
    "interface",
    "oneof",
    "enum",
    "external",
    ...SHAPE_KEYS,
  ],
  field: [
    "name",
    ...SHAPE_KEYS,
    "match",
    "marshal",
    "embedded",
    "hidden",
    "interface",
    "comment",
  ],
  require: [
    "length",
    "max_length",
    "min_length",
    "min",
    "max",
    "equals",
    "static",
  ],
  match: ["length_of_field"],
  interface: ["output", "input", "cases"],
  case: ["type", "tag", "fields", "comment"],
  oneof: ["input", "cases"],
  oneof_case: ["tag", "fields", "comment", ...SHAPE_KEYS],
  unnamed: SHAPE_KEYS,
  enum: ["input", "values"],
  enum_value: ["tag", "comment"],
  external: ["from", "export"],
} as const;

export const STRUCTURE_TYPES = [
  "scalar",
  "struct",
  "array",
  "map",
  "set",
] as const;

export const TAG_TYPES = [
  "uint8",
  "byte",
  "uint16",
  "uint32",
  "uint64",
  "int8",
  "int16",
  "int32",
  "int64",
] as const;

export const BYTES_TEXTS = ["hex", "base58", "utf8"] as const;
