import { bcs } from "@mysten/sui/bcs";
import type { SetUp } from "../contender.ts";
import { methodsOfBcs } from "./bcs_methods.ts";

export const setUp: SetUp = (workload) =>
  methodsOfBcs(
    workload === "Sui" ? bcs.TransactionData : bcs.TransactionEffects,
  );
