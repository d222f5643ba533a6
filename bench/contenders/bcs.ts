import { bcs } from "@mysten/bcs";
import { mapCases, type SetUp, withBody } from "../contender.ts";
import { methodsOfBcs } from "./bcs_methods.ts";
import type { Loose } from "../values/parts.ts";
import type { Workload } from "../workloads.ts";

const {
  bool,
  bytes,
  byteVector,
  lazy,
  option,
  string,
  struct,
  u8,
  u16,
  u32,
  u64,
  vector,
} = bcs as Loose;

const transfer = struct("Transfer", {
  inputs: vector(
    struct("Input", {
      prevTx: bytes(32),
      index: u8(),
      scriptSig: byteVector(),
      seq: u32(),
    }),
  ),
  outputs: vector(struct("Output", { value: u32(), script: byteVector() })),
  witnesses: vector(struct("Witness", { a: bytes(32), b: bytes(32) })),
});

const address = bytes(32);
const objectRef = struct("ObjectRef", {
  id: address,
  version: u64(),
  digest: byteVector(),
});
const callArg = bcs.enum("CallArg", {
  Pure: byteVector(),
  Object: bcs.enum("ObjectArg", {
    Owned: objectRef,
    Shared: struct("Shared", {
      id: address,
      initialVersion: u64(),
      mutable: bool(),
    }),
  }),
});
const argument = bcs.enum("Argument", {
  GasCoin: null,
  Input: u16(),
  Result: u16(),
  NestedResult: bcs.tuple([u16(), u16()]),
});
const typeTag: Loose = bcs.enum("TypeTag", {
  Bool: null,
  U8: null,
  U64: null,
  U128: null,
  Address: null,
  Signer: null,
  Vector: lazy(() => typeTag),
  Struct: struct("StructTag", {
    address,
    moduleName: string(),
    name: string(),
    typeParams: vector(lazy(() => typeTag)),
  }),
  U16: null,
  U32: null,
  U256: null,
});
const command = bcs.enum("Command", {
  MoveCall: struct("MoveCall", {
    packageId: address,
    moduleName: string(),
    functionName: string(),
    typeArguments: vector(typeTag),
    args: vector(argument),
  }),
  TransferObjects: struct("TransferObjects", {
    objects: vector(argument),
    recipient: argument,
  }),
  SplitCoins: struct("SplitCoins", {
    coin: argument,
    amounts: vector(argument),
  }),
});

const TYPES: Partial<Record<Workload, Loose>> = {
  Small: struct("Small", {
    id: u32(),
    kind: u8(),
    x: u16(),
    y: u16(),
    ts: u64(),
    name: string(),
  }),
  Ledger: struct("Ledger", {
    version: u8(),
    body: bcs.enum("Body", {
      Coinbase: struct("Coinbase", { height: u32() }),
      Transfer: transfer,
    }),
    flags: u16(),
  }),
  Text: struct("Text", {
    records: vector(struct("Entry", { key: string(), value: string() })),
  }),
  Numbers: struct("Numbers", {
    a: vector(u32()),
    b: vector(u32()),
    c: vector(u64()),
  }),
  BCS: struct("TransactionData", {
    version: u8(),
    kind: u8(),
    inputs: vector(callArg),
    commands: vector(command),
    sender: address,
    gasPayment: vector(objectRef),
    gasOwner: address,
    gasPrice: u64(),
    gasBudget: u64(),
    expirationEpoch: option(u64()),
  }),
};

export const setUp: SetUp = (workload) => {
  return {
    ...workload === "BCS"
      ? {
        prepare: (plain) =>
          mapCases(plain, (name, value = true) => ({ [name]: value })),
      }
      : withBody(
        workload,
        (Transfer) => ({ body: { Transfer } }),
        ({ body }) => body.Transfer,
      ),
    ...methodsOfBcs(TYPES[workload]),
  };
};
