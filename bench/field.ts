// Who runs each workload.

import type { WorkerOptions } from "./protocol.ts";
import { MESSAGES, type Workload, WORKLOADS } from "./workloads.ts";

/** One process. Where several share a name, the fastest counts in each cell. */
export interface Entrant extends WorkerOptions {
  name: string;
  workloads: readonly Workload[];
}

export const RANGER: Entrant = {
  name: "Ranger",
  module: "ranger",
  workloads: WORKLOADS,
};

export const PLAIN_ARRAYS: Entrant = {
  name: "Ranger with plain arrays",
  module: "ranger",
  variant: "plain arrays",
  workloads: ["Vectors"],
};

/** It needs a `checkout`. */
export const BASELINE: Entrant = {
  name: "Baseline",
  module: "ranger",
  workloads: [...MESSAGES, "Blob"],
};

/** Ranger under other conditions, each held against plain Ranger. */
export const CONDITIONS = {
  warm: { ...RANGER, name: "200 other types warm", crowded: true },
  mixed: {
    ...RANGER,
    name: "`Buffer` and `Uint8Array` mixed",
    input: "mixed",
    workloads: MESSAGES,
  },
  large: {
    ...RANGER,
    name: "Ten times the size, per byte",
    scale: 10,
    workloads: ["Checkpoint", "Ledger", "Text", "Numbers"],
  },
} satisfies Record<string, Entrant>;

const WITH_VECTORS: Workload[] = [...MESSAGES, "Vectors"];
const BITCOIN: Workload[] = ["Legacy", "Segwit"];
const RAYDIUM: Workload[] = ["Accounts", "Instructions"];
const STELLAR: Workload[] = ["Envelopes", "Metas", "LedgerClose"];
const BUFFER = { input: "buffer" } as const;

function peer(
  name: string,
  module: string,
  workloads: readonly Workload[],
  setUps: Partial<WorkerOptions>[] = [{}],
): Entrant[] {
  return setUps.map((options) => ({ name, module, workloads, ...options }));
}

export const PEERS: Entrant[] = [
  peer("@coral-xyz/anchor", "anchor", RAYDIUM, [BUFFER]),
  peer("Codama", "codama", RAYDIUM, [{}, BUFFER]),
  peer("@solana/web3.js", "web3", ["Solana"]),
  peer("@solana/kit", "kit", ["Solana"], [{}, BUFFER]),
  peer("@mysten/sui", "sui", ["Sui", "Effects"]),
  peer("@stellar/stellar-base", "stellar_base", STELLAR, [BUFFER]),
  peer("@stellar/stellar-sdk", "stellar_sdk", STELLAR),
  peer("protobufjs", "protobufjs", MESSAGES, [{}, BUFFER]),
  peer("pbf", "pbf", MESSAGES),
  peer("@bufbuild/protobuf", "bufbuild", MESSAGES),
  peer("msgpackr", "msgpackr", WITH_VECTORS, [BUFFER]),
  peer("msgpackr", "msgpackr", MESSAGES, [{ ...BUFFER, variant: "bundled" }]),
  peer("compact-encoding", "compact_encoding", WITH_VECTORS, [{}, BUFFER]),
  peer("bare-ts", "bare", WITH_VECTORS),
  peer("bebop", "bebop", MESSAGES),
  peer("@mysten/bcs", "bcs", [...MESSAGES, "BCS"]),
  peer("JSON", "json", MESSAGES),
  peer("bitcoinjs-lib", "bitcoinjs", BITCOIN, [{}, {
    ...BUFFER,
    variant: "reused",
  }]),
  peer("@scure/btc-signer", "btc_signer", BITCOIN),
  peer("borsh", "borsh", ["Borsh"]),
  peer("@solana/codecs", "solana_codecs", ["Borsh"], [{}, BUFFER]),
].flat();

export function isPeer({ module }: Pick<Entrant, "module">): boolean {
  return module !== RANGER.module;
}
