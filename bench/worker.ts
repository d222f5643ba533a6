// One contender and workload in a process of their own, on Deno or Node. It
// verifies its round trips, then answers each line of input with one timing.

import { createHash } from "node:crypto";
import process from "node:process";
import { createInterface } from "node:readline";
import type { SetUp } from "./contender.ts";
import { warmCrowd } from "./crowd/warm.ts";
import { operationsOf } from "./operations.ts";
import type { Request, Timing, Verified, WorkerOptions } from "./protocol.ts";
import { rawBlob } from "./raw_blob.ts";
import { time, timeInTurns } from "./timing.ts";
import {
  type Coding,
  isIn,
  METHODS,
  type Operation,
  type Workload,
} from "./workloads.ts";

function send(message: Verified | Timing): void {
  console.log(JSON.stringify(message));
}

// Some peers load a deprecated module of Node's.
Object.assign(process, { noDeprecation: true });

const options: WorkerOptions = JSON.parse(process.argv[2]!);
const workload = process.argv[3] as Workload;
const { setUp }: { setUp: SetUp } = await import(
  `./contenders/${options.module}.ts`
);
if (options.crowded) await warmCrowd();
const operations = operationsOf(
  await setUp(workload, options),
  workload,
  options,
);
const { inputs, run } = operations;
const rawRun = workload === "Blob" ? rawBlob(operations) : undefined;
send({
  size: inputs.reduce((sum, { length }) => sum + length, 0) / inputs.length,
  digests: inputs.map((data) =>
    createHash("sha256").update(data).digest("hex")
  ),
  operations: Object.keys(run) as Operation[],
});

function timingOf({ operation, milliseconds }: Request): Timing {
  const timed = (name: Operation) =>
    time(run[name]!, inputs.length, milliseconds);
  if (isIn(METHODS, operation)) {
    return { raw: timed("owned decode"), time: timed(operation) };
  }
  if (!rawRun) return { time: timed(operation) };
  const [own, raw] = timeInTurns(
    [run[operation]!, rawRun[operation as Coding]],
    inputs.length,
    milliseconds,
  );
  return { time: own, raw };
}

for await (const line of createInterface({ input: process.stdin })) {
  send(timingOf(JSON.parse(line)));
}
