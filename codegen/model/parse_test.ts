import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { generateCode, parse, parseFile, SchemaError } from "../../mod.ts";
import { assertBytes } from "../../checks/codecs/bytes.ts";
import { diagnosticsOf } from "../../checks/codecs/schema_text.ts";
import { load } from "../../checks/codecs/generate.ts";
import { repoPath } from "../../checks/system/paths.ts";
import { formatDiagnostic } from "../schema/diagnostic.ts";
import { modelOf } from "./schema.ts";

// Each case is `=== name`, a schema, `>>>`, and all that must be said about it.
// A line `#file PATH` starts a file that it may import.
for (
  const entry of Deno.readTextFileSync(repoPath("testdata/diagnostics.txt"))
    .split(/^=== /m).slice(1)
) {
  const [, name, schema, expected] = /^(.*)\n([^]*)>>>\n([^]*)$/.exec(entry)!;
  Deno.test(`diagnostics: ${name}`, () => {
    assertEquals(
      diagnosticsOf(schema!).map(formatDiagnostic),
      expected!.trim().split("\n"),
    );
  });
}

Deno.test("faults of fields and of the whole schema come in one run", () => {
  const found = diagnosticsOf(`types:
  Loop: { fields: [{ name: Next, value_type: Loop }] }
  Bad: { fields: [{ name: A, value_type: nope }], fields: [{ name: A, value_type: string }] }
`);
  assertEquals(found.map(({ line, path }) => `${line} ${path}`), [
    "2 Loop",
    "3 Bad",
    "3 Bad.A",
  ]);
});

Deno.test("a message can't carry a terminal's control codes", () => {
  const { message } = assertThrows(
    () => parse('types: { "\\e[2J\\n": { fields: [] } }'),
    SchemaError,
  );
  assertEquals([
    message.includes("\x1b"),
    message.includes("\n"),
    message.includes("\\u001b[2J"),
  ], [false, false, true]);
});

Deno.test("a file that can't be read is a SchemaError", async () => {
  await assertRejects(
    () => parseFile("no/such.yaml"),
    SchemaError,
    "no such file",
  );
  await assertRejects(
    () => parseFile(repoPath("testdata")),
    SchemaError,
    "it is a folder",
  );
});

Deno.test("big integers and the name Null reach the code exactly", async () => {
  const { Holder, Null, Last } = await load(`types:
  Null: { fields: [] }
  U: { interface: { output: Kind, input: uint64, cases: [{ Last: { type: Null, tag: 18446744073709551615 } }, { 9007199254740993: Holder }] } }
  Holder: { fields: [{ name: True, value_type: U }] }
`);
  assertEquals([Last, new Null().kind()], [2n ** 64n - 1n, 2n ** 64n - 1n]);
  assertBytes(
    new Holder({ true: new Holder() }).marshal(),
    "0100000000002000 ffffffffffffffff",
  );
});

const PLAIN = `package: p
comment: Größe
types:
  T:
    fields:
      - { name: A, value_type: uint16, static: true }
      - { name: B, value_type: "[]byte", require: { max_length: 16 } }
      - { name: C, value_type: "[]byte", require: { max_length: 16 } }
`;

function utf16(text: string, littleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), littleEndian);
  }
  return new Uint8Array(view.buffer);
}

const bytesField = (name: string) => ({
  name,
  value_type: "[]byte",
  require: { max_length: 16 },
});
const SAVED_FORMS = {
  "UTF-8 with a mark": new TextEncoder().encode(`\ufeff${PLAIN}`),
  "UTF-16LE": utf16(`\ufeff${PLAIN}`, true),
  "UTF-16BE": utf16(`\ufeff${PLAIN}`, false),
  "UTF-16 with no mark": utf16(PLAIN, true),
  "CRLF": PLAIN.replaceAll("\n", "\r\n"),
  "CR": PLAIN.replaceAll("\n", "\r"),
  "document markers": `%YAML 1.1\n---\n${PLAIN}...\n`,
  "a trailing ---": `---\n${PLAIN}---\n`,
  "no last line end": PLAIN.trimEnd(),
  "quoted numbers": PLAIN.replaceAll(": 16", ': "16"'),
  "hex and octal": PLAIN.replace(": 16", ": 0x10").replace(": 16", ": 020"),
  "yes for true": PLAIN.replace("true", "yes"),
  "aliases of types": PLAIN.replaceAll(
    '"[]byte"',
    "bytes, structure_type: struct",
  ),
  "static inside require": PLAIN.replace(
    "static: true",
    "require: { static: true }",
  ),
  "anchors and merge keys": PLAIN.replace("- { name: B", "- &b { name: B")
    .replace(/\{ name: C.*/, "{ name: C, <<: [*b, { value_type: bool }] }"),
  "YAML tags": PLAIN.replace(": 16", ": !!int 16")
    .replace(": 16", ": &n !<tag:yaml.org,2002:float> 16.0")
    .replace("true", "!!bool true, marshal: !!null ~")
    .replace("- { name: B", "- !!map { !!merge <<: { name: !!str B }"),
  "JSON with tabs": JSON.stringify(
    {
      package: "p",
      comment: "Größe",
      types: {
        T: {
          fields: [
            { name: "A", value_type: "uint16", static: true },
            bytesField("B"),
            bytesField("C"),
          ],
        },
      },
    },
    null,
    "\t",
  ),
};

for (const [form, source] of Object.entries(SAVED_FORMS)) {
  Deno.test(`a schema saved with ${form} gives the same code`, () => {
    assertEquals(generateCode(parse(source)), generateCode(parse(PLAIN)));
  });
}

Deno.test("a tab within a comment's text is no indentation", () => {
  assertEquals(
    parse(
      "comment: |\n  Example:\n  \tkey: value\ntypes:\n  T: { fields: [] }\n",
    ).warnings,
    [],
  );
});

Deno.test("a legacy code page is named as the cause, with its line", () => {
  const latin1 = Uint8Array.from(PLAIN, (character) => character.charCodeAt(0));
  assertThrows(
    () => parse(latin1),
    SchemaError,
    "schema.yaml:2:1: error: the file is not valid UTF-8 (is it in a legacy code page",
  );
});

Deno.test("a tag keeps its place, and text that looks like one stays text", () => {
  const source = `comment: a !!int b
max_depth: !!int 5
types:
  T:
    comment: |
      !!bool c
    interface:
      input: uint8
      cases:
        - !!int 7: P
  P: { comment: "!!int d", fields: [{ name: A, optional: !!bool false, value_type: bool }] }
`;
  const { files, types } = modelOf(parse(source));
  assertEquals(
    [
      files[0]!.maxDepth,
      files[0]!.comment,
      ...types.map((type) => type.comment),
    ],
    [5, "a !!int b", "!!bool c\n", "!!int d"],
  );
  assertEquals(
    diagnosticsOf(source.replace("type: bool", "type: nope")).map((
      { line, column },
    ) => [line, column]),
    [[11, 72]],
  );
});
