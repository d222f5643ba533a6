// Runs one heat: starts the processes, checks their bytes, and has them take turns.

import { type Entrant, isPeer, RANGER } from "./field.ts";
import type { PlannedHeat } from "./plan.ts";
import type { Timing } from "./protocol.ts";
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
/** A longer warm-up ends once this many turns in a row gain under a tenth. */
const STEADY_TURNS = 3;
const MOST_WARM_UP_TURNS = 20;
const SLICE_MILLISECONDS = 6;
/**
 * Blob's slice needs dozens of turns of two operations. The large values take
 * milliseconds each, so a short slice would see cold caches and few collections.
 */
const LONG_SLICED: Workload[] = ["Blob", "Checkpoint", "LedgerClose"];
const LONG_SLICE_MILLISECONDS = 30;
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
    const slice = LONG_SLICED.includes(workload)
      ? LONG_SLICE_MILLISECONDS
      : SLICE_MILLISECONDS;
    // A real schema has seconds of code to compile, and Vectors must first grow the heap.
    const warmUp = isIn([...DEFINED, "Vectors"], workload)
      ? warmUntilSteady
      : warmOnce;
    for (const operation of operations) {
      const taking = runners.filter((runner) => takesPart(runner, operation));
      for (const { process } of taking) await warmUp(process, operation);
      await runRounds(taking, operation, rounds, slice);
    }
  } finally {
    for (const { process } of runners) process.stop();
  }
}

function warmOnce(
  process: WorkerProcess,
  operation: Operation,
): Promise<Timing> {
  return process.time({ operation, milliseconds: WARM_UP_MILLISECONDS });
}

async function warmUntilSteady(
  process: WorkerProcess,
  operation: Operation,
): Promise<void> {
  let [best, steady] = [Infinity, 0];
  for (
    let turn = 0;
    turn < MOST_WARM_UP_TURNS && steady < STEADY_TURNS;
    turn++
  ) {
    const { time } = await warmOnce(process, operation);
    steady = time < 0.9 * best ? 0 : steady + 1;
    best = Math.min(best, time);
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
  milliseconds: number,
): Promise<void> {
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < runners.length; turn++) {
      const { series, process } = runners[(turn + round) % runners.length]!;
      (series.timings[operation] ??= []).push(
        await process.time({ operation, milliseconds }),
      );
    }
  }
}
