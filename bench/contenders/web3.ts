import { VersionedTransaction } from "@solana/web3.js";
import type { SetUp } from "../contender.ts";

export const setUp: SetUp = () => ({
  encode: (value) => value.serialize(),
  decode: (data) => VersionedTransaction.deserialize(data),
});
