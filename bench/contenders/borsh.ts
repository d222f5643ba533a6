import { deserialize, type Schema, serialize } from "borsh";
import { mapCases, mapLeaves, type SetUp } from "../contender.ts";

function bytes(len?: number): Schema {
  return { array: { type: "u8", len } };
}

function union(cases: Record<string, Schema>): Schema {
  return {
    enum: Object.entries(cases).map(([name, held]) => ({
      struct: { [name]: held },
    })),
  };
}

const action = union({
  CreateAccount: { struct: {} },
  DeployContract: { struct: { code: bytes() } },
  FunctionCall: {
    struct: {
      methodName: "string",
      args: bytes(),
      gas: "u64",
      deposit: "u128",
    },
  },
  Transfer: { struct: { deposit: "u128" } },
});
const transaction: Schema = {
  struct: {
    signerId: "string",
    publicKey: union({ Ed25519: bytes(32), Secp256k1: bytes(64) }),
    nonce: "u64",
    receiverId: "string",
    blockHash: bytes(32),
    actions: { array: { type: action } },
    signature: union({ Ed25519: bytes(64), Secp256k1: bytes(65) }),
  },
};

/** By default it checks the schema on every call, and each value's type. */
const VALIDATE = false;

export const setUp: SetUp = () => ({
  // It copies an `ArrayBuffer` whole, but a `Uint8Array` byte by byte.
  prepare: (plain) =>
    mapLeaves(
      mapCases(plain, (name, value = {}) => ({ [name]: value })),
      (leaf) => typeof leaf === "bigint" ? leaf : leaf.slice().buffer,
    ),
  encode: (value) => serialize(transaction, value, VALIDATE),
  decode: (data) => deserialize(transaction, data, VALIDATE),
});
