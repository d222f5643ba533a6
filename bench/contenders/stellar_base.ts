import stellar from "@stellar/stellar-base";
import type { SetUp } from "../contender.ts";
import { SOURCES } from "../real/sources.ts";
import type { Loose } from "../values/parts.ts";
import type { Defined } from "../workloads.ts";

export const setUp: SetUp = (workload) => {
  const type = (stellar.xdr as Loose)[SOURCES[workload as Defined].type];
  return {
    encode: (value) => value.toXDR(),
    decode: (data) => type.fromXDR(data),
  };
};
