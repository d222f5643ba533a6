// Other formats' own bytes: the rows beside the repository, and the examples.

import { createHash } from "node:crypto";
import { RangerError } from "@ranger/runtime";
import { assertEquals, assertRejects } from "@std/assert";
import { assertBytes, assertRefused, bytes } from "../checks/codecs/bytes.ts";
import { load } from "../checks/codecs/generate.ts";
import {
  HAS_SHARED,
  inTempFolder,
  repoPath,
  sharedPath,
} from "../checks/system/paths.ts";
import { checkRow, parseRows } from "../checks/codecs/rows.ts";
import { sharedRows } from "../checks/definitions/samples.ts";
import { decodeFile } from "../commands/decode.ts";
import { encodeFile } from "../commands/encode.ts";
import { parseFile } from "../mod.ts";

const ROW_COUNTS = { bcs: 12, bitcoin: 306, borsh: 33, cachecash: 7 };

const example = (name: string) =>
  parseFile(repoPath(`testdata/examples/${name}.yaml`));

function rowsOf(name: keyof typeof ROW_COUNTS) {
  const rows = parseRows(
    Deno.readTextFileSync(sharedPath(`formats/${name}.jsonl`)),
  );
  assertEquals(rows.length >= ROW_COUNTS[name], true);
  return rows;
}

for (const name of Object.keys(ROW_COUNTS) as (keyof typeof ROW_COUNTS)[]) {
  const schema = sharedPath(`formats/${name}.yaml`);
  const options = { ignore: !HAS_SHARED };

  Deno.test(
    `shared: generated code holds the rows of ${name}`,
    options,
    async () => {
      const codec = await load(await parseFile(schema));
      for (const row of rowsOf(name)) {
        checkRow(codec, row, { strictOnly: true });
      }
    },
  );

  Deno.test(
    `shared: encode and decode hold the rows of ${name}`,
    options,
    () =>
      inTempFolder(async (folder) => {
        const input = `${folder}/input`;
        for (const { kind, type, hex, value, error } of rowsOf(name)) {
          Deno.writeFileSync(input, bytes(hex));
          const decode = () => decodeFile(schema, type, input);
          if (kind !== "valid") {
            assertEquals(
              (await assertRejects(decode, RangerError)).code,
              error,
            );
            continue;
          }
          assertEquals(await decode(), value);
          Deno.writeTextFileSync(input, JSON.stringify(value));
          assertBytes(await encodeFile(schema, type, input), hex);
        }
      }),
  );
}

Deno.test("shared: the examples hold the rows of Bitcoin and CacheCash", {
  ignore: !HAS_SHARED,
}, async () => {
  for (const name of ["bitcoin", "cachecash"] as const) {
    const codec = await load(await example(name));
    for (const row of rowsOf(name)) {
      // The rows take a transaction's version as signed, and Bitcoin Core doesn't.
      const value = row.value as { Version?: number } | undefined;
      if (value?.Version) value.Version >>>= 0;
      checkRow(codec, row);
      if (row.kind !== "valid" || !/.Transaction/.test(row.type)) continue;
      assertEquals(
        codec.Transaction.toJSON(codec.Transaction.unmarshal(bytes(row.hex))),
        {
          case: row.type.replace("Transaction", ""),
          value,
        },
      );
    }
  }
});

Deno.test("shared: the Solana example holds its 232 rows", {
  ignore: !HAS_SHARED,
}, async () => {
  const codec = await load(await example("solana"));
  const rows = sharedRows("solana/transaction");
  assertEquals(rows.length, 232);
  for (const row of rows) checkRow(codec, { ...row, kind: "valid" });
});

Deno.test("the Aptos example writes what Aptos's own SDK does", async () => {
  const { RawTransaction } = await load(await example("aptos"));
  const framework = "1".padStart(64, "0");
  const coin = {
    address: bytes(framework),
    module: "aptos_coin",
    name: "AptosCoin",
  };
  const transaction = RawTransaction.fromObject({
    sender: bytes("11".repeat(32)),
    sequenceNumber: 7,
    payload: {
      case: "EntryFunction",
      value: {
        address: bytes(framework),
        module: "coin",
        function: "transfer",
        typeArguments: [
          { case: "Struct", value: coin },
          { case: "Vector", value: { item: { case: "U256" } } },
        ],
        arguments: [bytes("e803000000000000")],
      },
    },
    maxGasAmount: 2000,
    gasUnitPrice: 100,
    expiresAt: 1_700_000_000,
    chainID: 1,
  });
  // From `RawTransaction` in @aptos-labs/ts-sdk.
  const expected =
    `${
      "11".repeat(32)
    } 0700000000000000 02 ${framework} 04636f696e 087472616e73666572 ` +
    `02 07 ${framework} 0a6170746f735f636f696e 094170746f73436f696e 00 06 0a ` +
    "01 08e803000000000000 d007000000000000 6400000000000000 00f1536500000000 01";
  assertBytes(transaction.marshal(), expected);
  assertEquals(RawTransaction.unmarshal(bytes(expected)), transaction);
});

Deno.test("the Aptos example nests type tags as deep as Aptos does", async () => {
  const { TypeTag } = await load(await example("aptos"));
  const struct = (count: string) => `07 ${"00".repeat(32)} 016d 016e ${count}`;
  for (const outer of ["06", struct("01")]) {
    for (
      const deepest of [`${outer.repeat(8)}01`, outer.repeat(7) + struct("00")]
    ) {
      assertBytes(TypeTag.marshal(TypeTag.unmarshal(bytes(deepest))), deepest);
      assertRefused(
        () => TypeTag.unmarshal(bytes(outer + deepest)),
        "ErrTooDeep",
      );
    }
  }
});

Deno.test("the vault example starts with the hash of its name", async () => {
  const { Vault } = await load(await example("vault"));
  const hash = createHash("sha256").update("account:Vault").digest("hex");
  assertBytes(
    new Vault().marshal(),
    `${hash.slice(0, 16)} ${"00".repeat(32)} 00 00 00000000`,
  );
});
