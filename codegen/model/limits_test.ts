import { assertEquals, assertThrows } from "@std/assert";
import { generateCode, generateTest, parse, SchemaError } from "../../mod.ts";
import { parseText } from "../../checks/codecs/schema_text.ts";
import { load } from "../../checks/codecs/generate.ts";
import {
  MAX_EMBEDDING,
  MAX_SCHEMA_BYTES,
  MAX_SHAPE_NESTING,
  MAX_TYPE_NESTING,
} from "../schema/limits.ts";

const refuses = (source: string, part: string) =>
  assertThrows(() => parseText(source), SchemaError, part);
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** `count` types, each of which holds the next. */
function chain(count: number, extra = "", copies = 1) {
  const fields = (index: number) =>
    lines(
      copies,
      (copy) => `      - { name: F${copy}, value_type: T${index + 1}${extra} }`,
    );
  return `types:\n${
    lines(count - 1, (index) => `  T${index}:\n    fields:\n${fields(index)}`)
  }\n  T${count - 1}: { fields: [{ name: End, value_type: uint8 }] }\n`;
}

Deno.test("a file over the size limit is refused", () => {
  refuses("#".repeat(MAX_SCHEMA_BYTES + 1), "over the limit of 8388608 bytes");
});

Deno.test("aliases that multiply nodes or text are refused", () => {
  refuses(
    `a0: &a0 [x, x]\n${
      lines(
        40,
        (index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]`,
      )
    }`,
    "with its aliases expanded",
  );
  refuses(
    `a: &a ${"x".repeat(100_000)}\nb: [${"*a, ".repeat(200)}]`,
    "with its aliases expanded",
  );
});

Deno.test("deep YAML and an alias that holds itself are refused", () => {
  for (const depth of [70, 200_000]) {
    refuses(
      `types: ${"[".repeat(depth)}${"]".repeat(depth)}`,
      "nests past the limit of 64",
    );
  }
  refuses("types: &loop { T: *loop }", "an alias holds itself");
});

Deno.test("types nest up to the limit, and work there", async () => {
  const { T0 } = await load(chain(MAX_TYPE_NESTING));
  assertEquals(
    T0.fromJSON(T0.unmarshal(Uint8Array.of(7)).toJSON()).clone().marshal(),
    Uint8Array.of(7),
  );
  refuses(chain(MAX_TYPE_NESTING + 1), "T0: types nest past the limit of 2048");
});

Deno.test("embedding nests up to its limit", () => {
  parse(chain(MAX_EMBEDDING, ", embedded: true"));
  refuses(
    chain(MAX_EMBEDDING + 1, ", embedded: true"),
    "embedded structs nest past the limit of 32",
  );
});

Deno.test("types that double at each level are refused", () => {
  refuses(chain(40, "", 2), "the smallest value of");
});

Deno.test("65,536 empty structs are allowed", async () => {
  const { T } = await load(
    "types: { E: { fields: }, T: { fields: [{ name: A, structure_type: array, value_type: E, require: { max_length: 65536 } }] } }",
  );
  assertEquals(T.unmarshal(Uint8Array.of(0x80, 0x80, 4)).a.length, 65536);
});

Deno.test("output grows in step with the schema, however types nest", () => {
  for (const generate of [generateCode, generateTest]) {
    const [small, large] = [200, 2000].map((count) =>
      generate(parse(chain(count))).length
    );
    assertEquals(large! < 11 * small!, true);
  }
});

Deno.test("the limits on size count imported files", () => {
  const withImports = (filler: string, count: number) =>
    `imports: [${lines(count, (index) => `  f${index}.yaml,`)}
  ]
types: { T: { fields: [] } }
${
      lines(count, (index) =>
        `#file f${index}.yaml\ntypes: { T: { fields: [] } }\n${filler}`)
    }`;
  const half = `# ${"x".repeat(MAX_SCHEMA_BYTES / 2)}`;
  parseText(withImports(half, 1));
  const { diagnostics } = refuses(withImports(half, 3), "8388608 bytes");
  assertEquals(diagnostics.map(({ file }) => file), ["f1.yaml"]);

  const expanding = `comment: &a ${"x".repeat(100_000)}\nx: [${
    "*a, ".repeat(100)
  }]`;
  refuses(
    withImports(expanding, 2),
    "f1.yaml:1:1: error: with its aliases expanded",
  );
});

/** `count` aliases, each of which names the next, and a struct that uses the first. */
function aliasChain(count: number, extra = "") {
  return `types:\n  T: { fields: [{ name: F, value_type: A0 }] }\n${
    lines(
      count,
      (index) => `  A${index}: { value_type: A${index + 1}${extra} }`,
    )
  }\n  A${count}: { value_type: uint8 }\n`;
}

const IN_ARRAY = ", structure_type: array, require: { length: 1 }";

Deno.test("a chain of bare aliases may be longer than the stack is deep", () => {
  parse(aliasChain(8000));
});

Deno.test("aliases nest arrays up to the limit, and work there", async () => {
  const { T } = await load(aliasChain(MAX_SHAPE_NESTING, IN_ARRAY));
  assertEquals(T.unmarshal(Uint8Array.of(7)).f.flat(Infinity), [7]);
  const { diagnostics } = refuses(
    aliasChain(500, IN_ARRAY),
    "limit of 32 levels",
  );
  assertEquals(diagnostics.map(({ path }) => path), ["A467"]);
});

Deno.test("the levels of aliases count among the levels of types", () => {
  const wrapped = (count: number) =>
    `types:\n${
      lines(count, (index) =>
        `  T${index}: { fields: [{ name: F, value_type: A${index} }] }
  A${index}: { value_type: T${index + 1}${IN_ARRAY} }`)
    }\n  T${count}: { fields: [] }`;
  parse(wrapped(MAX_TYPE_NESTING / 2 - 1));
  refuses(wrapped(MAX_TYPE_NESTING / 2), "T0: types nest past the limit");
});

Deno.test("empty structs are counted round a union with no tag, in any order", () => {
  const lead = (byte: number) =>
    `{ name: A, value_type: uint8, require: { equals: ${byte} } }`;
  for (const order of ["0123", "1230", "2301", "3012", "3210", "0213"]) {
    const schema = (each: number) => {
      const empties =
        `{ name: A, structure_type: array, value_type: E, require: { length: ${each} } }`;
      const cycle = [
        "U: { oneof: { input: none, cases: [End: End, More: T0] } }",
        `T0: { fields: [${empties}, { name: B, value_type: T1 }] }`,
        `T1: { fields: [${empties}, { name: B, value_type: T2 }] }`,
        `T2: { fields: [${lead(1)}, { name: B, value_type: U }] }`,
      ];
      return `types: { ${
        [...order].map((index) => cycle[Number(index)]).join(", ")
      }, E: { fields: [] }, End: { fields: [${lead(0)}] } }`;
    };
    parse(schema(2048));
    refuses(schema(2049), "a few bytes could decode to over 65536 values");
  }
});

Deno.test("empty structs in a cycle are counted in any order of the types", () => {
  const cycle = (each: number) => {
    const empties =
      `{ name: A, structure_type: array, value_type: E, require: { length: ${each} } }`;
    return [
      `T0: { fields: [${empties}, { name: B, value_type: T1 }] }`,
      `T1: { fields: [${empties}, { name: B, value_type: T2 }] }`,
      "T2: { fields: [{ name: A, structure_type: array, value_type: T0, require: { max_length: 100 } }] }",
    ];
  };
  for (const order of ["012", "021", "102", "120", "201", "210"]) {
    const schema = (each: number) =>
      `types: { E: { fields: [] }, ${
        [...order].map((index) => cycle(each)[Number(index)]).join(", ")
      } }`;
    // Each byte brings both arrays, and 16 bytes may bring 65,536 values.
    parse(schema(2048));
    refuses(schema(2049), "a few bytes could decode to over 65536 values");
  }
});

Deno.test("tuples that double through aliases are refused", () => {
  const { diagnostics } = refuses(
    `types:\n${
      lines(30, (index) =>
        `  A${index}: { tuple: [A${index + 1}, A${index + 1}] }`)
    }\n  A30: { value_type: bool }`,
    "over the limit of 1024 types",
  );
  assertEquals(diagnostics.map(({ path }) => path), ["A20"]);
});

Deno.test("`tag: other` needs a tag that no case has", () => {
  const oneof = (count: number) =>
    `types: { U: { oneof: { input: int8, cases: [{ Low: -128 }, ${
      lines(count - 1, (index) => `  C${index},`)
    } { Rest: { tag: other } }] } } }`;
  parse(oneof(255));
  refuses(oneof(256), "none is left for `tag: other`");
});
