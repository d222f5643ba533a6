/** The keys of each mapping in a schema. ranger.schema.json lists the same. */
export const KEYS = {
  schema: ["package", "comment", "types", "max_depth"],
  type: ["comment", "fields", "interface", "enum", "external"],
  field: [
    "name",
    "value_type",
    "structure_type",
    "static",
    "require",
    "item_require",
    "key_type",
    "key_require",
    "match",
    "marshal",
    "embedded",
    "optional",
    "interface",
    "comment",
  ],
  require: ["length", "max_length", "static"],
  match: ["length_of_field"],
  interface: ["output", "input", "cases"],
  case: ["type", "tag"],
  enum: ["input", "values"],
  external: ["from", "export"],
} as const;

export const STRUCTURE_TYPES = ["scalar", "struct", "array", "map"] as const;

export const TAG_TYPES = [
  "uint8",
  "byte",
  "uint16",
  "uint32",
  "uint64",
] as const;

/** Each built-in `value_type`, and the kind of shape that it names. */
export const BUILT_IN_TYPES: ReadonlyMap<string, string> = new Map([
  ...[
    "uint8",
    "uint16",
    "uint32",
    "uint64",
    "int8",
    "int16",
    "int32",
    "int64",
    "float32",
    "float64",
    "bool",
    "string",
    "bytes",
  ]
    .map((name): [string, string] => [name, name]),
  ["byte", "uint8"],
  ["[]byte", "bytes"],
]);
