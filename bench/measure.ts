// Runs one heat: starts the processes, checks their bytes, and has them take turns.

import { type Entrant, isPeer, RANGER } from "./field.ts";
import type { PlannedHeat } from "./plan.ts";
import { fastest, type Heat, overRanger, type Series } from "./results.ts";
import { WorkerProcess } from "./worker_process.ts";
import {
  DEFINED,
  hasSameBytes,
  isIn,
  METHODS,
  type Operation,
  type Workload,
} from "./workloads.ts";

const WARM_UP_MILLISECONDS = 150;
/** A real schema has far more code to compile, and Vectors must first grow the heap to its full size. */
const LONG_WARM_UP_MILLISECONDS = 600;
const SLICE_MILLISECONDS = 6;
/** Blob's slice holds two operations, and needs dozens of turns of each. */
const BLOB_SLICE_MILLISECONDS = 30;
/** The compiler's choices differ from one process to the next, so each is replaced. */
const ROUNDS_PER_PROCESS = 15;
/** A peer this many times slower than another in every cell gets no second process. */
const FAR_BEHIND = 1.4;

interface Runner {
  series: Series;
  process: WorkerProcess;
  /** Those that it can run. */
  operations: Operation[];
}

/** Times the entrants, of which Ranger is the first. With no rounds, it only verifies. */
export async function measure(
  { runtime, workload, entrants, operations }: PlannedHeat,
  rounds: number,
): Promise<Heat> {
  const heat: Heat = {
    runtime,
    workload,
    series: entrants.map((entrant) => ({ entrant, size: 0, timings: {} })),
  };
  await runProcesses(
    heat,
    heat.series,
    operations,
    Math.min(ROUNDS_PER_PROCESS, rounds),
  );
  if (rounds <= ROUNDS_PER_PROCESS) return heat;
  const close = heat.series.filter((series) => !isFarBehind(heat, series));
  for (
    let done = ROUNDS_PER_PROCESS;
    done < rounds;
    done += ROUNDS_PER_PROCESS
  ) {
    await runProcesses(
      heat,
      close,
      operations,
      Math.min(ROUNDS_PER_PROCESS, rounds - done),
    );
  }
  return heat;
}

function isFarBehind(heat: Heat, series: Series): boolean {
  return isPeer(series.entrant) &&
    (Object.keys(series.timings) as Operation[]).every((operation) =>
      overRanger(heat, series, operation) >
        FAR_BEHIND * fastest(heat, operation, isPeer)!.ratio
    );
}

function needsRangersBytes(workload: Workload, entrant: Entrant): boolean {
  return isPeer(entrant) ? hasSameBytes(workload) : !entrant.scale;
}

function takesPart(
  { series, operations }: Runner,
  operation: Operation,
): boolean {
  // A method is held against a decode in its own process, so one process is enough.
  return operations.includes(operation) &&
    (!isIn(METHODS, operation) || series.entrant.name === RANGER.name);
}

/** Gives each series a new process, and adds that many rounds to it. */
async function runProcesses(
  { runtime, workload }: Heat,
  field: Series[],
  operations: Operation[],
  rounds: number,
): Promise<void> {
  const runners: Runner[] = [];
  try {
    let expected: string[] | undefined;
    for (const series of field) {
      const { entrant } = series;
      const process = new WorkerProcess(runtime, workload, entrant);
      const runner: Runner = { series, process, operations: [] };
      runners.push(runner);
      const { size, digests, operations } = await process.verified();
      runner.operations = operations;
      series.size = size;
      expected ??= digests;
      const differing = expected.findIndex((digest, at) =>
        digest !== digests[at]
      );
      if (differing >= 0 && needsRangersBytes(workload, entrant)) {
        throw new Error(
          `${entrant.name} and Ranger give different bytes for ${workload} value ${differing}.`,
        );
      }
    }
    if (rounds === 0) return;
    const slice = workload === "Blob"
      ? BLOB_SLICE_MILLISECONDS
      : SLICE_MILLISECONDS;
    const warmUp = isIn([...DEFINED, "Vectors"], workload)
      ? LONG_WARM_UP_MILLISECONDS
      : WARM_UP_MILLISECONDS;
    for (const operation of operations) {
      const taking = runners.filter((runner) => takesPart(runner, operation));
      await runRounds(taking, operation, rounds, warmUp, slice);
    }
  } finally {
    for (const { process } of runners) process.stop();
  }
}

/**
 * One runs at a time, and all take a turn in each round, so that the machine's
 * drift hits all alike. An operation's rounds stay together after its warm-up,
 * or it would pay for collecting another's garbage.
 */
async function runRounds(
  runners: Runner[],
  operation: Operation,
  rounds: number,
  warmUp: number,
  milliseconds: number,
): Promise<void> {
  for (const { process } of runners) {
    await process.time({ operation, milliseconds: warmUp });
  }
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < runners.length; turn++) {
      const { series, process } = runners[(turn + round) % runners.length]!;
      (series.timings[operation] ??= []).push(
        await process.time({ operation, milliseconds }),
      );
    }
  }
}
