import * as codecs from "@solana/codecs";
import { mapCases, type SetUp, TARGET } from "../contender.ts";
import type { Loose } from "../values/parts.ts";

const {
  addCodecSizePrefix,
  fixCodecSize,
  getArrayCodec,
  getBytesCodec,
  getDiscriminatedUnionCodec,
  getStructCodec,
  getU32Codec,
  getU64Codec,
  getU128Codec,
  getUtf8Codec,
} = codecs as Loose;

const string = addCodecSizePrefix(
  getUtf8Codec({ removeNullCharacters: false }),
  getU32Codec(),
);
const bytes = addCodecSizePrefix(getBytesCodec(), getU32Codec());

function fixed(length: number): Loose {
  return fixCodecSize(getBytesCodec(), length);
}

function struct(fields: object): Loose {
  return getStructCodec(Object.entries(fields));
}

function union(cases: Record<string, object>): Loose {
  return getDiscriminatedUnionCodec(
    Object.entries(cases).map(([name, fields]) => [name, struct(fields)]),
  );
}

const action = union({
  CreateAccount: {},
  DeployContract: { code: bytes },
  FunctionCall: {
    methodName: string,
    args: bytes,
    gas: getU64Codec(),
    deposit: getU128Codec(),
  },
  Transfer: { deposit: getU128Codec() },
});
const transaction = struct({
  signerId: string,
  publicKey: union({
    Ed25519: { data: fixed(32) },
    Secp256k1: { data: fixed(64) },
  }),
  nonce: getU64Codec(),
  receiverId: string,
  blockHash: fixed(32),
  actions: getArrayCodec(action),
  signature: union({
    Ed25519: { data: fixed(64) },
    Secp256k1: { data: fixed(65) },
  }),
});

export const setUp: SetUp = () => ({
  // Its cases are objects, so one that holds bytes needs a field for them.
  prepare: (plain) =>
    mapCases(
      plain,
      (name, data) => ({
        __kind: name,
        ...data instanceof Uint8Array ? { data } : data,
      }),
    ),
  // `write` skips the pass for the size that `encode` makes first.
  encode: (value) => TARGET.subarray(0, transaction.write(value, TARGET, 0)),
  decode: (data) => transaction.decode(data),
});
