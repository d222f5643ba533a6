// The definitions that the checks of every reader run on.

import { repoPath, sharedPath } from "../system/paths.ts";

/** The project's own, each of one file. */
export const OWN_DEFINITIONS: string[] = [
  "pool.json",
  "escrow.json",
  "chain.yaml",
  "archive.x",
].map((name) => repoPath(`testdata/definitions/${name}`));

interface SharedDefinition {
  /** Within the shared folder of definitions. */
  name: string;
  rowCount: number;
  /** The most lines that its codec may have. */
  mostLines?: number;
}

export const SHARED_DEFINITIONS: SharedDefinition[] = [
  { name: "anchor/amm_v3.json", rowCount: 70 },
  { name: "anchor/drift.json", rowCount: 302 },
  { name: "anchor/external_legacy.json", rowCount: 12 },
  { name: "anchor/generics.json", rowCount: 6 },
  { name: "anchor/idl.json", rowCount: 58 },
  { name: "serde/aptos.yaml", rowCount: 76 },
  { name: "serde/sui.yaml", rowCount: 153, mostLines: 15_000 },
  { name: "xdr/mount.x", rowCount: 16 },
  { name: "xdr/nfs_prot.x", rowCount: 47 },
  { name: "xdr/stellar", rowCount: 1269, mostLines: 50_000 },
];

export interface DefinitionRow {
  type: string;
  hex: string;
  /** The JSON form, which long rows lack. */
  value?: unknown;
  /** How many bytes follow the value. */
  trailing?: number;
}

export function sharedDefinition(name: string): string {
  return sharedPath(`definitions/${name}`);
}

export function sharedRows(name: string): DefinitionRow[] {
  const path = sharedDefinition(name.replace(/(\.\w+)?$/, ".jsonl"));
  return Deno.readTextFileSync(path).trim().split("\n").map((line) =>
    JSON.parse(line)
  );
}

/** A row's hex, without what follows its value. */
export function valueHex({ hex, trailing = 0 }: DefinitionRow): string {
  return hex.slice(0, hex.length - 2 * trailing);
}
