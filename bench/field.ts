import type { WorkerOptions } from "./protocol.ts";

/** One process. Where several share a name, the fastest counts in each cell. */
export interface Entrant extends WorkerOptions {
  name: string;
}

export const RANGER: Entrant = { name: "Ranger", module: "ranger" };

/** Ranger under other conditions, each held against plain Ranger. */
export const CONDITIONS: Entrant[] = [
  { name: "200 other types warm", module: "ranger", crowded: true },
  { name: "`Buffer` and `Uint8Array` mixed", module: "ranger", input: "mixed" },
  { name: "Ten times the size, per byte", module: "ranger", scale: 10 },
];

export const PEERS: Entrant[] = [
  { name: "protobufjs", module: "protobufjs" },
  { name: "protobufjs", module: "protobufjs", input: "buffer" },
  { name: "pbf", module: "pbf" },
  { name: "@bufbuild/protobuf", module: "bufbuild" },
  { name: "msgpackr", module: "msgpackr", variant: "bundled", input: "buffer" },
  { name: "msgpackr", module: "msgpackr", input: "buffer" },
  { name: "compact-encoding", module: "compact_encoding" },
  { name: "compact-encoding", module: "compact_encoding", input: "buffer" },
  { name: "bare-ts", module: "bare" },
  { name: "bebop", module: "bebop" },
  { name: "@mysten/bcs", module: "bcs" },
  { name: "JSON", module: "json" },
];
