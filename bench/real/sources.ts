// Where the real workloads come from. The definitions and their rows stand in
// the shared folder, so all that is made from them goes into .cache/.

import type { Defined } from "../workloads.ts";

export interface RealSource {
  /** Within the shared folder of definitions. */
  definition: string;
  /** The type of its rows, and of the codec. */
  type: string;
  /** Takes only the rows that were captured from a live network. */
  isCaptured?: boolean;
  /** The sizes of the rows to take, in bytes. */
  least?: number;
  most?: number;
}

export const AMM = "anchor/amm_v3.json";
const SUI = "serde/sui.yaml";
const STELLAR = { definition: "xdr/stellar", isCaptured: true };

export const SOURCES: Record<Defined, RealSource> = {
  Accounts: { definition: AMM, type: "AnyAccount" },
  Instructions: { definition: AMM, type: "AnyInstruction" },
  // The network takes no longer transaction, and @solana/web3.js writes none.
  Solana: {
    definition: "solana/transaction.yaml",
    type: "Transaction",
    most: 1232,
  },
  Sui: { definition: SUI, type: "TransactionData" },
  Effects: { definition: SUI, type: "TransactionEffects" },
  Checkpoint: { definition: SUI, type: "CheckpointData" },
  Envelopes: { ...STELLAR, type: "TransactionEnvelope" },
  Metas: { ...STELLAR, type: "TransactionMeta" },
  LedgerClose: { ...STELLAR, type: "LedgerCloseMeta", least: 100_000 },
};

/** The file in .cache/ that holds a workload's codec. */
export function codecFile(workload: Defined): string {
  return `real_${SOURCES[workload].definition.replace(/\W/g, "_")}.ts`;
}

/** The file in .cache/ that holds a workload's rows, as a list of hex strings. */
export function rowsFile(workload: Defined): string {
  return `real_${workload}.json`;
}
