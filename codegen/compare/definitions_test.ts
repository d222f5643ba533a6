// What `breaking` tells the author of an Anchor IDL, a serde registry or XDR.

import { assert, assertEquals } from "@std/assert";
import { repoPath } from "../../checks/system/paths.ts";
import { parse } from "../../mod.ts";
import { modelOf } from "../model/schema.ts";
import { compareSchemas } from "./compare.ts";

type Row = [old: string | RegExp, next: string, ...changes: string[]];

/** Each row replaces some text of a definition, and lists the changes. */
function testEdits(file: string, rows: Row[]): void {
  Deno.test(`compare: edits to ${file}`, () => {
    const text = Deno.readTextFileSync(
      repoPath(`testdata/definitions/${file}`),
    );
    const read = (text: string) => modelOf(parse(text, { file }));
    const changesOf = ([old, next]: Row) => {
      const edited = text.replace(old, next);
      assert(edited !== text, `${file} lacks ${old}`);
      return compareSchemas(read(text), read(edited))
        .map(({ verdict, path, text }) => `${verdict} ${path}: ${text}`);
    };
    for (const row of rows) assertEquals(changesOf(row), row.slice(2));
  });
}

testEdits("pool.json", [
  [
    '"instructions": [',
    '$& { "name": "close", "discriminator": [9, 9], "accounts": [], "args": [] },',
    "wider AnyInstruction.close: case added",
    "safe CloseInstruction: type added",
  ],
  [
    '"fee_bps", "type": "u16"',
    '"fee_bps", "type": "u32"',
    "breaking Pool.fee_bps: retyped from uint16 to uint32",
    "breaking PoolData.fee_bps: retyped from uint16 to uint32",
  ],
  [
    "[241, 154,",
    "[242, 154,",
    "breaking Pool.discriminator: must now equal f29a6d0411b16dbc",
  ],
  [
    '"set_curve"',
    '"tune"',
    "safe AnyInstruction.set_curve: case renamed to tune",
    "safe SetCurveInstruction: type renamed to TuneInstruction",
  ],
  [
    '"set_curve",\n      "discriminator": [7]',
    '"tune", "discriminator": [8]',
    "breaking AnyInstruction.set_curve: case removed",
    "wider AnyInstruction.tune: case added",
    "safe SetCurveInstruction: type renamed to TuneInstruction",
    "breaking SetCurveInstruction.discriminator: must now equal 08",
  ],
  [
    '{ "name": "Sell" }',
    '$&, { "name": "Hold", "fields": ["u8"] }',
    "safe Side: changed from enum to oneof",
    "wider Side.Hold: case added with the tag 2",
  ],
  [
    '{ "name": "memo", "type": "string" }',
    '$&, { "name": "delay", "type": { "option": "u8" } }',
    "breaking SetCurveInstruction.delay: field added",
  ],
  [
    '"value": "3"',
    '"value": "4"',
    "breaking Ring.items: changed from length 3 to length 4",
  ],
  ['{ "name": "trader", "signer": true }', '{ "name": "payer" }'],
]);

testEdits("chain.yaml", [
  [
    "NoSignature: UNITSTRUCT",
    "    3:\n      Wait: UNIT\n$&",
    "wider Command.Wait: case added with the tag 3",
  ],
  [
    "    2:\n      Publish",
    "    1:\n      Publish",
    "breaking Command.Publish: tag moved from 2 to 1",
  ],
  ["SIZE: 4", "SIZE: 5", "breaking Address: changed from length 4 to length 5"],
  [
    "gas_budget",
    "budget",
    "safe TransactionData.gas_budget: field renamed to budget",
  ],
  [
    "          - U16\n          - U16",
    "          - U16\n          - U32",
    "breaking Argument.NestedResult[1]: retyped from uint16 to uint32",
  ],
]);

testEdits("archive.x", [
  [
    "0x10\n#ifndef",
    "0x20\n#ifndef",
    "wider file_name: limit raised from 16 to 32",
  ],
  [
    "UNKNOWN = -1",
    "$&, PIPE = 3",
    "wider file_kind.PIPE: value added with the tag 3",
    "wider contents.PIPE: case added with the tag 3",
  ],
  [
    "u_short mode",
    "unsigned mode",
    "wider entry.mode: retyped from big-endian uint16 in 4 bytes to big-endian uint32, which has the same bytes",
  ],
  [
    "digest[6]",
    "digest[8]",
    "breaking digest: changed from length 6 to length 8",
  ],
  [
    "    entry found;",
    "$&\ncase 1:\n    void;",
    "breaking reply.status1: case added with the tag 1, which default took",
  ],
  ["LOOK_UP(file_name) = 1", "FIND(file_name) = 2"],
]);
