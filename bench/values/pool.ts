import { Buffer } from "node:buffer";
import { readFileSync } from "node:fs";
import { Random } from "../../runtime/reference/random.ts";
import { cachePath } from "../contender.ts";
import { rowsFile } from "../real/sources.ts";
import { type Defined, SEEDED, type Seeded } from "../workloads.ts";
import { legacyTransaction, segwitTransaction } from "./bitcoin.ts";
import { blob, ledger, numbers, records, small, vectors } from "./messages.ts";
import { nearTransaction } from "./near.ts";
import { type Loose, times } from "./parts.ts";
import { suiTransaction } from "./sui.ts";

const POOL_SIZE = 64;

const MAKERS: Record<Seeded, (random: Random, scale: number) => Loose> = {
  Small: small,
  Ledger: ledger,
  Text: records,
  Numbers: numbers,
  Blob: blob,
  Vectors: vectors,
  Legacy: legacyTransaction,
  Segwit: segwitTransaction,
  Borsh: nearTransaction,
  BCS: suiTransaction,
};

/** The same values on every run. */
export function poolOf(workload: Seeded, scale: number): Loose[] {
  const random = new Random(SEEDED.indexOf(workload));
  return times(POOL_SIZE, () => MAKERS[workload](random, scale));
}

/** A real workload's rows. */
export function rowsOf(workload: Defined): Uint8Array[] {
  const rows: string[] = JSON.parse(
    readFileSync(cachePath(rowsFile(workload)), "utf8"),
  );
  return rows.map((hex) => new Uint8Array(Buffer.from(hex, "hex")));
}
