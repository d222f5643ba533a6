import { createHash } from "node:crypto";
import { Random } from "@ranger/runtime/reference";
import { assertEquals, assertThrows } from "@std/assert";
import { Block, Transaction } from "bitcoinjs-lib";
import { parseFile } from "../../../mod.ts";
import { assertRefused, bytes, hex } from "../../codecs/bytes.ts";
import { load } from "../../codecs/generate.ts";
import { repoPath } from "../../system/paths.ts";

const bitcoin = await load(
  await parseFile(repoPath("testdata/examples/bitcoin.yaml")),
);

const { LegacyTransaction, SegwitTransaction } = bitcoin;

const sha256 = (data: Uint8Array) => createHash("sha256").update(data).digest();

/** Lengths lean to both sides of each form of a compact size. */
function randomTransaction(random: Random, hasWitness: boolean): Transaction {
  const script = () =>
    random.bytes(
      random.below(200)
        ? random.pick([0, 1, 25, 107, 252, 253])
        : random.pick([65535, 65536]),
    );
  const count = () =>
    random.below(20) ? random.below(4) : random.pick([251, 252, 253]);
  const transaction = new Transaction();
  transaction.version = random.uint32();
  transaction.locktime = random.uint32();
  for (let left = count() + 1; left > 0; left--) {
    const index = transaction.addInput(
      random.bytes(32),
      random.uint32(),
      random.uint32(),
      script(),
    );
    if (!hasWitness) continue;
    const length = index === 0 ? count() + 1 : random.below(3);
    transaction.setWitness(index, Array.from({ length }, script));
  }
  for (let left = count(); left > 0; left--) {
    transaction.addOutput(script(), random.bits(random.between(1, 63)));
  }
  return transaction;
}

/** The object form of the fields that both kinds of transaction have. */
function commonFields({ version, ins, outs, locktime }: Transaction) {
  return {
    version,
    inputs: ins.map(({ hash, index, script, sequence }) => ({
      previousTx: hash,
      index,
      scriptSig: script,
      sequence,
    })),
    outputs: outs.map(({ value, script }) => ({ value, scriptPubKey: script })),
    lockTime: locktime,
  };
}

const witnessesOf = ({ ins }: Transaction) => ins.map(({ witness }) => witness);

Deno.test("random transactions and their ids agree with bitcoinjs-lib", () => {
  for (let seed = 0; seed < 400; seed++) {
    const hasWitness = seed % 2 === 1;
    const theirs = randomTransaction(new Random(seed), hasWitness);
    const legacy = LegacyTransaction.fromObject(commonFields(theirs));
    const ours = hasWitness
      ? SegwitTransaction.fromObject({
        ...commonFields(theirs),
        witnesses: witnessesOf(theirs),
      })
      : legacy;
    const where = `seed ${seed}`;
    assertEquals(hex(ours.marshal()), hex(theirs.toBuffer()), where);
    assertEquals(ours.constructor.unmarshal(theirs.toBuffer()), ours, where);
    const read = Transaction.fromBuffer(ours.marshal());
    assertEquals([commonFields(read), witnessesOf(read)], [
      commonFields(theirs),
      witnessesOf(theirs),
    ], where);
    assertEquals(
      hex(sha256(sha256(legacy.marshal())).reverse()),
      theirs.getId(),
      where,
    );
  }
});

Deno.test("random blocks and their ids agree with bitcoinjs-lib", () => {
  for (let seed = 0; seed < 40; seed++) {
    const random = new Random(seed);
    const header = {
      version: random.uint32() | 0,
      previousBlock: random.bytes(32),
      merkleRoot: random.bytes(32),
      time: random.uint32(),
      bits: random.uint32(),
      nonce: random.uint32(),
    };
    const transactions = Array.from(
      { length: seed === 0 ? 253 : random.between(1, 6) },
      () => randomTransaction(random, random.below(2) === 0),
    );
    const theirs = Object.assign(new Block(), header, {
      prevHash: header.previousBlock,
      timestamp: header.time,
      transactions,
    });
    const ours = bitcoin.Block.fromObject({
      header,
      transactions: transactions.map((each) => ({
        case: each.hasWitnesses() ? "Segwit" : "Legacy",
        value: {
          ...commonFields(each),
          ...each.hasWitnesses() && { witnesses: witnessesOf(each) },
        },
      })),
    });
    const where = `seed ${seed}`;
    assertEquals(hex(ours.marshal()), hex(theirs.toBuffer()), where);
    assertEquals(bitcoin.Block.unmarshal(theirs.toBuffer()), ours, where);
    const read = Block.fromBuffer(ours.marshal());
    assertEquals(
      read.transactions!.map(commonFields),
      transactions.map(commonFields),
      where,
    );
    const id = sha256(sha256(ours.header.marshal())).reverse();
    assertEquals(hex(id), read.getId(), where);
  }
});

const INPUT = `${"11".repeat(32)} 00000000 00 ffffffff`;
const OUTPUT = "0100000000000000 0151";

Deno.test("Ranger refuses the long compact sizes that bitcoinjs-lib reads", () => {
  const shortest = `01000000 01 ${INPUT} 01 ${OUTPUT} 00000000`;
  for (const one of ["fd0100", "fe01000000", "ff0100000000000000"]) {
    const padded = bytes(shortest.replace(" 01 ", ` ${one} `));
    assertEquals(Transaction.fromBuffer(padded).toHex(), hex(bytes(shortest)));
    for (const lenient of [false, true]) {
      assertRefused(
        () => LegacyTransaction.unmarshal(padded, { lenient }),
        "ErrNonCanonical",
        "LegacyTransaction.Inputs",
      );
    }
  }
});

Deno.test("Ranger refuses an unknown flag, which bitcoinjs-lib takes for a count", () => {
  const data = bytes(`01000000 00 02 ${OUTPUT} ${OUTPUT} 00000000`);
  assertEquals(Transaction.fromBuffer(data).outs.length, 2);
  assertRefused(() => LegacyTransaction.unmarshal(data), "ErrLengthMismatch");
  assertRefused(() => SegwitTransaction.unmarshal(data), "ErrBadValue");
  assertRefused(() => bitcoin.Transaction.unmarshal(data), "ErrBadInterface");
});

Deno.test("no schema can insist on a witness, as docs/formats.md says", () => {
  const data = bytes(`01000000 00 01 01 ${INPUT} 01 ${OUTPUT} 00 00000000`);
  assertThrows(() => Transaction.fromBuffer(data), Error, "superfluous");
  assertEquals(SegwitTransaction.unmarshal(data).witnesses, [[]]);
});
