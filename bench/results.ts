// A run's raw timings, as `--save` writes them, and the figures drawn from them.

import type { Entrant } from "./field.ts";
import type { Timing } from "./protocol.ts";
import type { Operation, Workload } from "./workloads.ts";

export const RUNTIMES = ["Deno", "Node"] as const;
export type Runtime = typeof RUNTIMES[number];

/** One entrant's part in a heat. */
export interface Series {
  entrant: Entrant;
  /** The mean size of an encoded value. */
  size: number;
  /** One timing for each round. A peer far behind has only the first rounds. */
  timings: Partial<Record<Operation, Timing[]>>;
}

/** One workload on one runtime. Ranger's series is the first. */
export interface Heat {
  runtime: Runtime;
  workload: Workload;
  series: Series[];
}

export interface BundleSize {
  title: string;
  minified: number;
  gzipped: number;
}

export interface Results {
  /** The hardware, the runtimes' versions and the number of rounds. */
  machine: string;
  heats: Heat[];
  bundles: BundleSize[];
}

export function byRuntime(heats: Heat[]): [string, Heat[]][] {
  return [...Map.groupBy(heats, ({ runtime }) => runtime)];
}

export function median(numbers: number[]): number {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export function geometricMean(ratios: number[]): number {
  return Math.exp(
    ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length,
  );
}

/**
 * An entrant's time over Ranger's. Dividing within each round cancels the
 * machine's drift. Blob's times are first divided by the raw operation's, which
 * cancels the state of each process's allocator too.
 */
export function overRanger(
  heat: Heat,
  series: Series,
  operation: Operation,
): number {
  const cost = ({ time, raw = 1 }: Timing): number => time / raw;
  const ranger = heat.series[0]!.timings[operation]!;
  return median(
    series.timings[operation]!.map((timing, round) =>
      cost(timing) / cost(ranger[round]!)
    ),
  );
}

/** The median of some figure of Ranger's own timings. */
export function rangerMedian(
  heat: Heat,
  operation: Operation,
  figure: (timing: Timing) => number,
): number {
  return median(heat.series[0]!.timings[operation]!.map(figure));
}

/** The fastest of the entrants that `matches` picks, and its time over Ranger's. */
export function fastest(
  heat: Heat,
  operation: Operation,
  matches: (entrant: Entrant) => boolean,
): { series: Series; ratio: number } | undefined {
  return heat.series.filter(({ entrant, timings }) =>
    timings[operation] && matches(entrant)
  )
    .map((series) => ({ series, ratio: overRanger(heat, series, operation) }))
    .sort((a, b) => a.ratio - b.ratio)[0];
}
