import { bcs } from "@mysten/bcs";
import { type SetUp, withBody } from "../contender.ts";
import type { Loose, Workload } from "../values.ts";

const { bytes, byteVector, string, struct, u8, u16, u32, u64, vector } =
  bcs as Loose;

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

const TYPES: Record<Workload, Loose> = {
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
  Blob: struct("Blob", { id: u32(), kind: u8(), payload: byteVector() }),
};

export const setUp: SetUp = (workload) => {
  const type = TYPES[workload];
  return {
    ...withBody(
      workload,
      (Transfer) => ({ body: { Transfer } }),
      ({ body }) => body.Transfer,
    ),
    encode: (value) => type.serialize(value).toBytes(),
    decode: (data) => type.parse(data),
  };
};
