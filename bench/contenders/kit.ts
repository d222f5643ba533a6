import {
  fixCodecSize,
  getArrayCodec,
  getBytesCodec,
  getCompiledTransactionMessageCodec,
  getShortU16Codec,
  getStructCodec,
} from "@solana/kit";
import { type SetUp, TARGET } from "../contender.ts";

// Its codec of a transaction leaves the message as bytes, and decodes the
// signers' keys a second time. This one reads each part once.
const transaction = getStructCodec([
  [
    "signatures",
    getArrayCodec(fixCodecSize(getBytesCodec(), 64), {
      size: getShortU16Codec(),
    }),
  ],
  ["message", getCompiledTransactionMessageCodec()],
]);

export const setUp: SetUp = () => ({
  encode: (value) => TARGET.subarray(0, transaction.write(value, TARGET, 0)),
  decode: (data) => transaction.decode(data),
  toStrings: (data) => transaction.decode(data),
});
