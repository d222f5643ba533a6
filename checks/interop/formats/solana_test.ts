import { Buffer } from "node:buffer";
import { Random } from "@ranger/runtime/reference";
import web3 from "@solana/web3.js";
import { assertEquals } from "@std/assert";
import { parseFile } from "../../../mod.ts";
import { assertRefused, bytes, hex } from "../../codecs/bytes.ts";
import { load } from "../../codecs/generate.ts";
import { repoPath } from "../../system/paths.ts";

const { Message, Transaction } = await load(
  await parseFile(repoPath("testdata/examples/solana.yaml")),
);

/** The library compiles it from instructions, as a wallet would. */
function randomTransaction(random: Random, isLegacy: boolean) {
  const some = <Item>(most: number, make: () => Item) =>
    Array.from({ length: random.below(most + 1) }, make);
  const newKey = () =>
    new web3.PublicKey(random.bytes(32).fill(0, 0, random.below(3)));
  const keys = Array.from({ length: 8 }, newKey);
  const instructions = some(3, () => ({
    programId: newKey(),
    keys: some(6, () => ({
      pubkey: random.pick(keys),
      isSigner: random.below(4) === 0,
      isWritable: random.below(2) === 0,
    })),
    // A length's second byte starts at 128.
    data: Buffer.from(random.bytes(random.pick([0, 1, 9, 127, 128, 200]))),
  }));
  const draft = new web3.TransactionMessage({
    payerKey: keys[0]!,
    recentBlockhash: newKey().toBase58(),
    instructions,
  });
  const tables = some(2, () =>
    new web3.AddressLookupTableAccount({
      key: newKey(),
      state: {
        addresses: some(6, () => random.pick(keys)),
        deactivationSlot: 0n,
        lastExtendedSlot: 0,
        lastExtendedSlotStartIndex: 0,
      },
    }));
  const message = isLegacy
    ? draft.compileToLegacyMessage()
    : draft.compileToV0Message(tables);
  const length = message.header.numRequiredSignatures;
  const signatures = Array.from({ length }, () => random.bytes(64));
  return new web3.VersionedTransaction(message, signatures);
}

/** The library has no base58 for signatures, so those stay bytes. */
function jsonOf({ message }: web3.VersionedTransaction) {
  const { header, version } = message;
  const hexOf = (items: ArrayLike<number>) => hex(Uint8Array.from(items));
  const lookups = message.addressTableLookups.map((lookup) => ({
    AccountKey: lookup.accountKey.toBase58(),
    WritableIndexes: hexOf(lookup.writableIndexes),
    ReadonlyIndexes: hexOf(lookup.readonlyIndexes),
  }));
  return {
    case: version === "legacy" ? "Legacy" : "V0",
    value: {
      NumRequiredSignatures: header.numRequiredSignatures,
      NumReadonlySigned: header.numReadonlySignedAccounts,
      NumReadonlyUnsigned: header.numReadonlyUnsignedAccounts,
      AccountKeys: message.staticAccountKeys.map((key) => key.toBase58()),
      RecentBlockhash: message.recentBlockhash,
      Instructions: message.compiledInstructions.map((each) => ({
        ProgramIdIndex: each.programIdIndex,
        Accounts: hexOf(each.accountKeyIndexes),
        Data: hexOf(each.data),
      })),
      ...version === 0 && { Lookups: lookups },
    },
  };
}

Deno.test("random transactions agree with @solana/web3.js", () => {
  let lookups = 0;
  for (let seed = 0; seed < 300; seed++) {
    const theirs = randomTransaction(new Random(seed), seed % 2 === 0);
    const { signatures } = theirs;
    const message = Message.fromJSON(jsonOf(theirs));
    const ours = new Transaction({ signatures, message });
    const where = `seed ${seed}`;
    assertEquals(hex(ours.marshal()), hex(theirs.serialize()), where);
    const read = Transaction.unmarshal(theirs.serialize());
    assertEquals(read.signatures, signatures, where);
    assertEquals(Message.toJSON(read.message), jsonOf(theirs), where);
    const theirRead = web3.VersionedTransaction.deserialize(ours.marshal());
    assertEquals(jsonOf(theirRead), jsonOf(theirs), where);
    // These are the bytes that get signed.
    const signed = theirs.message.serialize();
    assertEquals(hex(Message.marshal(message)), hex(signed), where);
    lookups += theirs.message.addressTableLookups.length;
  }
  assertEquals(lookups > 20, true);
});

const KEY = "07".repeat(32);

Deno.test("Ranger refuses the padded length and the trailing bytes that @solana/web3.js reads", () => {
  const shortest = `000000 01${KEY} ${KEY} 00`;
  for (
    const [input, code] of [
      [`000000 8100${KEY} ${KEY} 00`, "ErrNonCanonical"],
      [`${shortest} 00`, "ErrLeftOverBytes"],
    ] as const
  ) {
    const read = web3.VersionedMessage.deserialize(bytes(input));
    assertEquals(hex(read.serialize()), hex(bytes(shortest)));
    assertRefused(() => Message.unmarshal(bytes(input)), code);
  }
});

Deno.test("the example refuses a version 1 message", () => {
  const message = bytes(`81 000000 01${KEY} ${KEY} 00 00`);
  assertRefused(() => Message.unmarshal(message), "ErrBadInterface");
});
