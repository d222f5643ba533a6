import { Catalog, decode, encode } from "@ranger/runtime/reference";
import { assertEquals } from "@std/assert";
import { parseFile } from "../mod.ts";
import { assertBytes, assertRefused, bytes } from "../checks/codecs/bytes.ts";
import { load } from "../checks/codecs/generate.ts";
import { HAS_SHARED, repoPath, sharedPath } from "../checks/system/paths.ts";
import { checkRow, parseRows, type Row } from "../checks/codecs/rows.ts";
import { layoutOf } from "./model/projection.ts";
import { modelOf } from "./model/schema.ts";

const rowsOf = (name: string) =>
  parseRows(Deno.readTextFileSync(repoPath(`testdata/vectors/${name}.jsonl`)));
const catalogOf = async (path: string) =>
  new Catalog(layoutOf(modelOf(await parseFile(path))));

for (
  const [name, count] of Object.entries({
    ledger: 540,
    primitives: 550,
    shapes: 339,
  })
) {
  const schema = repoPath(`testdata/${name}.yaml`);

  Deno.test(`generated code holds the ${count} rows of ${name}`, async () => {
    const codec = await load(await parseFile(schema));
    assertEquals(rowsOf(name).length, count);
    for (const row of rowsOf(name)) checkRow(codec, row);
  });

  Deno.test(`the reference codec holds the rows of ${name}`, async () => {
    const catalog = await catalogOf(schema);
    for (
      const { kind, type, hex, value, error, consumed, canonical } of rowsOf(
        name,
      )
    ) {
      const strict = () => decode(catalog, type, bytes(hex));
      const lenient = () =>
        decode(catalog, type, bytes(hex), { lenient: true });
      if (kind === "valid") {
        assertEquals<unknown>(strict().json, value);
        assertBytes(encode(catalog, type, value), hex);
        continue;
      }
      assertRefused(strict, error as never);
      if (kind === "invalid") {
        assertRefused(lenient, error as never);
      } else {
        assertEquals(lenient().size, consumed);
        assertBytes(encode(catalog, type, lenient().json), canonical!);
      }
    }
  });
}

Deno.test("shared: the Go original's test schema holds the ledger rows", {
  ignore: !HAS_SHARED,
}, async () => {
  const codec = await load(
    await parseFile(sharedPath("conformance/ledger.yaml")),
  );
  for (const row of rowsOf("ledger")) checkRow(codec, row);
});

Deno.test(
  "shared: the Go README's schema holds the ledger rows with no witness",
  { ignore: !HAS_SHARED },
  async () => {
    const schema = await parseFile(
      sharedPath("conformance/ledger-readme.yaml"),
    );
    assertEquals(schema.warnings.map(({ path }) => path), [
      "Transaction.Body",
      "TransactionInput.Outpoint",
    ]);
    const catalog = await catalogOf(repoPath("testdata/ledger.yaml"));
    const reachesWitness = ({ type, hex }: Row) => {
      let found = false;
      try {
        decode(catalog, type, bytes(hex), {
          lenient: true,
          onSpan: ({ value }) => found ||= value === "TransactionWitness",
        });
      } catch {
        // The spans up to the fault are all that matter.
      }
      return found;
    };
    const codec = await load(schema);
    const rows = rowsOf("ledger").filter((row) => !reachesWitness(row));
    assertEquals(rows.length > 400, true);
    for (const row of rows) checkRow(codec, row);
  },
);
