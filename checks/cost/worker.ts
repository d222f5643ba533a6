// Measures one shape, in a process of its own, and prints its costs as JSON.

import { memoryUsage } from "node:process";
import { RangerError } from "../../runtime/mod.ts";
import type { Job, Memory, Time } from "./measure.ts";
import { processorTime } from "./processor_time.ts";
import { ALL_SHAPES } from "./shapes.ts";
import { type WayName, WAYS } from "./ways.ts";

declare const gc: () => void;

const ROUNDS = 3;

const { codecUrl, what, name, size, ways }: Job & Record<string, string> = JSON
  .parse(Deno.args[0]!);
const codec = await import(codecUrl!);
const shape = ALL_SHAPES[name]!;
const types = {
  item: shape.isSubclassed ? class extends codec[name] {} : codec[name],
  list: codec[`${name}List`],
  externals: codec[`${name}Externals`],
};
/** Holds what was decoded while it is measured. */
const kept: unknown[] = [];

function inputOf(way: WayName, size: number): Uint8Array {
  const item = shape.item(size);
  return WAYS[way].input(item, Math.max(1, Math.round(size / item.length)));
}

/** Decodes `data` until `count` results are kept. Each must fail if `fails`, and else none. */
async function decode(
  way: WayName,
  data: Uint8Array,
  count: number,
  fails = !!shape.fails,
): Promise<void> {
  while (kept.length < count) {
    try {
      kept.push(await WAYS[way].decode(types, data));
    } catch (error) {
      if (!fails || !(error instanceof RangerError)) throw error;
      kept.push(undefined);
      continue;
    }
    if (fails) throw new Error(`${name} should fail through ${way}`);
  }
}

function memoryInUse(): number {
  const { heapUsed, external } = memoryUsage();
  return heapUsed + external;
}

async function settledMemory(): Promise<number> {
  // A finished stream, and a dead buffer, are let go only on a later turn.
  for (let pass = 0; pass < 2; pass++) {
    await new Promise((resolve) => setTimeout(resolve));
    gc();
  }
  return memoryInUse();
}

async function memoryOf(way: WayName): Promise<Memory> {
  const [small, large] = [inputOf(way, size / 10), inputOf(way, size)];
  let before = 0;
  const allocated = async (data: Uint8Array, fails?: boolean) => {
    kept.length = 0;
    before = await settledMemory();
    await decode(way, data, 1, fails);
    return (memoryInUse() - before) / data.length;
  };
  await decode(way, small, 3);
  const smallPeak = await allocated(small);
  // The iterator takes items of one byte as whole, however few there are.
  const canBeCut = way !== "iterator" || shape.item(size).length > 1;
  const failing = canBeCut ? await allocated(large.subarray(0, -1), true) : 0;
  const whole = await allocated(large);
  return {
    kept: (await settledMemory() - before) / large.length,
    peak: Math.max(whole, failing),
    growth: 10 * whole / smallPeak,
  };
}

async function timeOf(way: WayName): Promise<Time> {
  const [small, large] = [inputOf(way, size / 10), inputOf(way, size)];
  const timed = async (data: Uint8Array, count: number) => {
    kept.length = 0;
    gc();
    return await processorTime(() => decode(way, data, count)) / count;
  };
  let [smallTime, time] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    smallTime = Math.min(smallTime, await timed(small, 10));
    time = Math.min(time, await timed(large, 1));
  }
  const growth = 10 * (time / large.length) / (smallTime / small.length);
  return { time, growth };
}

const costs: unknown[] = [];
for (const way of ways) {
  costs.push(await (what === "memory" ? memoryOf : timeOf)(way));
}
console.log(JSON.stringify(costs));
