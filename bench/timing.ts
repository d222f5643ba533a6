// The timed loops. Every time is in nanoseconds for one operation.

import { Random } from "../runtime/reference/random.ts";
import { median } from "./results.ts";

/** Handles the pool's value at an index. */
export type Run = (index: number) => unknown;

/** Results go here, so that the engine can't skip making them. */
export const sink: { value: unknown } = { value: undefined };

/** Long enough to hide the clock, and short beside any drift of the machine. */
const TURN_MILLISECONDS = 0.05;
const coin = new Random(0);

/** Runs whole passes of the pool, and returns the milliseconds that they took. */
function runPasses(run: Run, poolSize: number, passes: number): number {
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (let index = 0; index < poolSize; index++) sink.value = run(index);
  }
  return performance.now() - start;
}

function nanosecondsEach(milliseconds: number, count: number): number {
  return milliseconds * 1e6 / count;
}

export function time(run: Run, poolSize: number, milliseconds: number): number {
  let [elapsed, passes] = [0, 0];
  for (let batch = 1; elapsed < milliseconds;) {
    elapsed += runPasses(run, poolSize, batch);
    passes += batch;
    // Reading the clock has a cost, so quick operations run in longer batches.
    if (elapsed < milliseconds / 16) batch *= 2;
  }
  return nanosecondsEach(elapsed, passes * poolSize);
}

/**
 * Times two operations in short alternating turns, so that both meet the same
 * caches and allocator, and returns the median turn of each. A pause of the
 * garbage collector outlasts many turns and falls on either side by chance, so
 * a mean would not be steady. A coin picks who goes first.
 */
export function timeInTurns(
  runs: [Run, Run],
  poolSize: number,
  milliseconds: number,
): [number, number] {
  const turns: [number[], number[]] = [[], []];
  for (let batch = 1, elapsed = 0; elapsed < milliseconds;) {
    const first = coin.below(2);
    let shorter = Infinity;
    for (const side of [first, 1 - first]) {
      const taken = runPasses(runs[side]!, poolSize, batch);
      turns[side]!.push(nanosecondsEach(taken, batch * poolSize));
      elapsed += taken;
      shorter = Math.min(shorter, taken);
    }
    if (shorter < TURN_MILLISECONDS) batch *= 2;
  }
  return [median(turns[0]), median(turns[1])];
}
