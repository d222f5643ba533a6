// One contender in a process of its own, on Deno or Node. It verifies its round
// trips, prints its sizes, then answers each line of input with one timing.

import process from "node:process";
import { createInterface } from "node:readline";
import { importGenerated, type SetUp } from "./contender.ts";
import { type Operation, operationsOf, sink } from "./operations.ts";
import { POOL_SIZE, type Workload, WORKLOADS } from "./values.ts";

export interface WorkerOptions {
  /** A file in contenders/. */
  module: string;
  variant?: string;
  /** The type of the input to decode. */
  input?: "plain" | "buffer" | "mixed";
  scale?: number;
  /** Warm 200 other types first. */
  crowded?: boolean;
}

export interface Request {
  workload: Workload;
  operation: Operation;
  milliseconds: number;
}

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
    let batch = POOL_SIZE;
    elapsed < milliseconds;
    elapsed = performance.now() - start
  ) {
    for (let index = 0; index < batch; index++) {
      sink.value = run(index % POOL_SIZE);
    }
    count += batch;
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
const operations = new Map(
  WORKLOADS.map((
    workload,
  ) => [
    workload,
    operationsOf(setUp(workload, options.variant ?? ""), workload, options),
  ]),
);
console.log(
  JSON.stringify(
    Object.fromEntries(
      [...operations].map(([workload, { size }]) => [workload, size]),
    ),
  ),
);

for await (const line of createInterface({ input: process.stdin })) {
  const { workload, operation, milliseconds }: Request = JSON.parse(line);
  console.log(
    JSON.stringify(
      time(operations.get(workload)!.run[operation], milliseconds),
    ),
  );
}
