import { readFileSync } from "node:fs";
import { cachePath } from "../contender.ts";
import type { Loose } from "../values/parts.ts";
import type { Workload } from "../workloads.ts";

export function readIdl(): Loose {
  return JSON.parse(readFileSync(cachePath("idl.json"), "utf8"));
}

function firstWord(bytes: ArrayLike<number>): number {
  return bytes[0]! | bytes[1]! << 8 | bytes[2]! << 16 | bytes[3]! << 24;
}

/**
 * Finds what `make` gave for the account or instruction that some bytes start
 * with. It takes one look-up, where the peers' own functions try each in turn.
 */
export function byDiscriminator<T>(
  workload: Workload,
  make: (name: string) => T,
): (data: Uint8Array) => T {
  const entries: Loose[] = readIdl()[workload.toLowerCase()];
  const made = new Map(
    entries.map((
      { name, discriminator },
    ) => [firstWord(discriminator), make(name)]),
  );
  return (data) => made.get(firstWord(data))!;
}
