// The generated tests and fuzzer must be able to fail.

import { pathToFileURL } from "node:url";
import { codecTests, Fuzzer, type Pin } from "@ranger/runtime/testing";
import { assert, assertEquals, assertMatch, assertThrows } from "@std/assert";
import { generateCode, parse, parseFile } from "../mod.ts";
import { bytes } from "../checks/codecs/bytes.ts";
import { importText } from "../checks/codecs/generate.ts";
import { inTempFolder, repoPath } from "../checks/system/paths.ts";
import { deno, ranger, succeed } from "../checks/system/process.ts";
import { namedLayout } from "./typescript/named_layout.ts";
import { modelOf } from "./model/schema.ts";

type Edit = [from: string | RegExp, to: string];

async function sabotaged(name: string, ...edits: Edit[]) {
  const schema = await parseFile(repoPath(`testdata/${name}.yaml`));
  let text = generateCode(schema, {
    schemaFolder: pathToFileURL(repoPath("testdata")).href,
  });
  for (const [from, to] of edits) {
    const edited = text.replace(from, to);
    assert(edited !== text, `${from} is not in the generated code`);
    text = edited;
  }
  return {
    codec: await importText(text),
    layout: namedLayout(modelOf(schema)),
  };
}

const SWAP_BYTES =
  "const swap = (v) => v >= 0 && v <= 0xffff && v % 1 === 0 && v !== null ? (v >> 8) | (v & 255) << 8 : v;\n";

const SABOTAGE: Record<string, [schema: string, failing: string, ...Edit[]]> = {
  "a limit raised on reading": ["shapes", "Note: bytes that break", [
    "String(source, 16",
    "String(source, 17",
  ]],
  "a limit lowered on reading": [
    "ledger",
    "TransactionInput: bytes that break",
    ["readBytes(source, 520", "readBytes(source, 519"],
  ],
  "a limit raised on writing": ["shapes", "Note: values that break", [
    "value.text, 16",
    "value.text, 17",
  ]],
  "a limit lowered on writing": [
    "ledger",
    "TransactionInput: values that break",
    ["scriptSig, 520", "scriptSig, 519"],
  ],
  "a huge limit raised": ["extras", "Forest: bytes that break", [
    /readLength\(source, 100000000/g,
    "readLength(source, 100000001",
  ]],
  "an item's limit raised": ["primitives", "Lists: values that break", [
    "value[index]!, 6,",
    "value[index]!, 7,",
  ]],
  "an integer widened": ["shapes", "Point: bytes that break", [
    'readUint16(source, "X")',
    'readUint32(source, "X")',
  ]],
  "byte order swapped both ways": [
    "shapes",
    "Point: random values",
    [/$/, SWAP_BYTES],
    ["at, value.y,", "at, swap(value.y),"],
    ['readStaticUint16(source, "Y")', "swap($&)"],
  ],
  "the length match dropped on reading": ["shapes", "Pairs: bytes that break", [
    /matchLengths\([^;]*source.at\);/,
    "",
  ]],
  "the length match dropped on writing": [
    "shapes",
    "Pairs: values that break",
    [/matchLengths\(points[^;]*;/, ""],
  ],
  "the depth check dropped": ["shapes", "Tree: nesting stops", [
    "depth = descend(depth, 256, source.at);",
    "",
  ]],
  "an unknown tag let through": ["shapes", "Choices: bytes that break", [
    /throw unknownTag\("Wide",.*/,
    "return new Nothing();",
  ]],
  "the order of keys unchecked": ["extras", "Maps: bytes that break", [
    /order.check\(.*/g,
    "",
  ]],
  "map entries left unsorted": ["extras", "Maps: random values", [
    / sortEntries\(.*/g,
    "",
  ]],
  "trailing bytes let through": ["shapes", "Point: cut and trailing", [
    /$/,
    "const strict = Point.unmarshal; Point.unmarshal = (data) => strict(data, { lenient: true });",
  ]],
  "a size that is off by one": ["shapes", "Note: the default value", [
    "stringSize(value.text, isBound)",
    "stringSize(value.text, isBound) + 1",
  ]],
};

for (const [how, [name, failing, ...edits]] of Object.entries(SABOTAGE)) {
  Deno.test(`generated tests catch ${how}`, async () => {
    const { codec, layout } = await sabotaged(name, ...edits);
    const test = codecTests(codec, layout, []).find(({ name }) =>
      name.startsWith(failing)
    )!;
    assertMatch(
      assertThrows(test.run, Error).message,
      /\n {2}(seed \d+.*|the default value), hex [\da-f]+/,
    );
  });
}

Deno.test("pinned bytes catch drift that codec and layout share", async () => {
  const schema = parse(
    "types: { T: { fields: [{ name: A, value_type: uint16, static: true }] } }",
  );
  const pins: Pin[] = [{ type: "T", json: '{"A":258}', hex: "0102" }];
  const tests = codecTests(
    await importText(generateCode(schema)),
    namedLayout(modelOf(schema)),
    pins,
  );
  assertThrows(
    tests.find(({ name }) => name.includes("pinned"))!.run,
    Error,
    "expected 0102, found 0201",
  );
});

Deno.test("a broken codec fails `deno test` in its folder", () =>
  inTempFolder(async (cwd) => {
    await succeed(ranger([repoPath("testdata/primitives.yaml"), "p"], { cwd }));
    Deno.writeTextFileSync(
      `${cwd}/p.ts`,
      Deno.readTextFileSync(`${cwd}/p.ts`).replace(
        "readString(source, 8,",
        "readString(source, 9,",
      ),
    );
    const { code, stdout } = await deno(["test", "--filter", "Texts"], { cwd });
    assertEquals(code, 1);
    assertMatch(
      stdout,
      /the limit plus one for Texts.Label.*expected ErrTooMany/,
    );
  }));

Deno.test("the fuzzer finds a second encoding, and shrinks it", async () => {
  const schema = parse(`
types:
  Other: { fields: [{ name: Id, value_type: uint8 }] }
  Settings:
    fields:
      - { name: Enabled, value_type: bool }
      - { name: Note, value_type: string, require: { max_length: 99 } }
`);
  const text = generateCode(schema).replace(
    'readBool(source, "Enabled")',
    'readUint8(source, "Enabled") > 0',
  );
  const fuzzer = new Fuzzer(
    await importText(text),
    namedLayout(modelOf(schema)),
  );
  const lines: string[] = [];
  assertEquals(
    fuzzer.main(
      ["--seed", "1", "--seconds", "600"],
      (line) => lines.push(line),
    ),
    1,
  );
  const input = /input for fuzz\(\): (\w+)/.exec(lines.join("\n"))![1]!;
  assertMatch(input, /^01..00$/);
  assertThrows(
    () => fuzzer.fuzz(bytes(input)),
    Error,
    "marshal of what was accepted",
  );
  assertEquals([
    fuzzer.fuzz(bytes("01 0100")),
    fuzzer.fuzz(bytes("01 01")),
    fuzzer.fuzz(bytes("")),
  ], [1, 0, 0]);
});

Deno.test("the fuzzer takes no error but RangerError, and no unknown flag", async () => {
  const { codec, layout } = await sabotaged("shapes", [
    /throw unknownTag\("Narrow",.*/,
    "null.crash;",
  ]);
  const fuzzer = new Fuzzer(codec, layout);
  assertThrows(() => fuzzer.fuzz(bytes("04 09")), TypeError);
  assertEquals(fuzzer.main(["--second", "1"], () => {}), 2);
});
