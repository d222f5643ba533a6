// One contender and workload in a process of their own, on Deno or Node. It
// verifies its round trips, prints its mean size, then answers each line of input with one timing.

import process from "node:process";
import { createInterface } from "node:readline";
import { importGenerated, type SetUp } from "./contender.ts";
import { operationsOf, sink } from "./operations.ts";
import type { Request, WorkerOptions } from "./protocol.ts";
import { POOL_SIZE, type Workload } from "./values.ts";

async function warmCrowd(): Promise<void> {
  const [codec, { samples }] = await Promise.all([
    importGenerated("crowd.ts"),
    importGenerated("crowd_samples.js"),
  ]);
  const target = new Uint8Array(1 << 16);
  for (const [name, json] of samples) {
    const value = codec[name].fromJSON(json);
    const data = value.marshal();
    for (let round = 0; round < 2000; round++) {
      value.marshalTo(target);
      sink.value = codec[name].unmarshal(data, { copy: round % 8 === 0 });
      if (round % 8 === 0) sink.value = value.marshal();
    }
  }
}

/** Nanoseconds for one operation, over whole passes of the pool. */
function time(run: (index: number) => unknown, milliseconds: number): number {
  const start = performance.now();
  let count = 0;
  let elapsed = 0;
  for (
    let batch = 1;
    elapsed < milliseconds;
    elapsed = performance.now() - start
  ) {
    for (let pass = 0; pass < batch; pass++) {
      for (let index = 0; index < POOL_SIZE; index++) sink.value = run(index);
    }
    count += batch * POOL_SIZE;
    // Reading the clock has a cost, so quick operations run in longer batches.
    if (elapsed < milliseconds / 16) batch *= 2;
  }
  return elapsed * 1e6 / count;
}

const options: WorkerOptions = JSON.parse(process.argv[2]!);
const { setUp }: { setUp: SetUp } = await import(
  `./contenders/${options.module}.ts`
);
if (options.crowded) await warmCrowd();
const workload = process.argv[3] as Workload;
const { size, run } = operationsOf(
  setUp(workload, options.variant ?? ""),
  workload,
  options,
);
console.log(JSON.stringify(size));

for await (const line of createInterface({ input: process.stdin })) {
  const { operation, milliseconds }: Request = JSON.parse(line);
  console.log(JSON.stringify(time(run[operation], milliseconds)));
}
