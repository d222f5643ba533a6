import { type SetUp, TARGET_SIZE } from "../contender.ts";
import * as codec from "../generated/workloads.ts";
import type { Loose, Workload } from "../values.ts";

const BORROW = { copy: false };

const BUILD: Record<Workload, (plain: Loose) => Loose> = {
  Small: (plain) => new codec.Small(plain),
  Ledger: ({ version, body, flags }) =>
    new codec.Ledger({
      version,
      body: new codec.Transfer({
        inputs: body.inputs.map((each: Loose) => new codec.Input(each)),
        outputs: body.outputs.map((each: Loose) => new codec.Output(each)),
        witnesses: body.witnesses.map((each: Loose) => new codec.Witness(each)),
      }),
      flags,
    }),
  Text: ({ records }) =>
    new codec.Text({
      records: records.map((each: Loose) => new codec.Entry(each)),
    }),
  Numbers: (plain) => new codec.Numbers(plain),
  Blob: (plain) => new codec.Blob(plain),
};

export const setUp: SetUp = (workload) => {
  const type = codec[workload];
  const target = new Uint8Array(TARGET_SIZE);
  return {
    prepare: BUILD[workload],
    encode: (value) => target.subarray(0, value.marshalTo(target)),
    encodeInPlace: (value) => value.marshalTo(target),
    decode: (data) => type.unmarshal(data, BORROW),
    encodeOwned: (value) => value.marshal(),
    decodeOwned: (data) => type.unmarshal(data),
  };
};
