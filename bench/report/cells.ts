// The ratios that the report and the chart show. Each is empty where the run
// lacks its workloads or entrants.

import { type Entrant, isPeer } from "../field.ts";
import { fastest, type Heat, rangerMedian } from "../results.ts";
import {
  type Class,
  CLASSES,
  type Method,
  type Operation,
  operationsIn,
  type Workload,
} from "../workloads.ts";

export interface Cell {
  workload: Workload;
  operation: Operation;
  ratio: number;
  /** Whom Ranger is held against. */
  rival: string;
}

/** The one cell of Blob that copies nothing. */
export const VIEW: Operation = "borrowed decode";

export function heatsOf(heats: Heat[], workloads: readonly Workload[]): Heat[] {
  return heats.filter(({ workload }) => workloads.includes(workload));
}

export function isLost({ ratio }: Cell): boolean {
  return Number(ratio.toFixed(2)) > 1;
}

export function named(
  { name }: Pick<Entrant, "name">,
): (entrant: Entrant) => boolean {
  return (entrant) => entrant.name === name;
}

/** Ranger's time over that of the fastest entrant that `matches` picks. */
export function cellsOf(
  heat: Heat,
  operations: Operation[],
  matches: (entrant: Entrant) => boolean = isPeer,
): Cell[] {
  return operations.flatMap((operation) => {
    const best = fastest(heat, operation, matches);
    if (!best) return [];
    const { entrant, size } = best.series;
    const growth = entrant.scale ? size / heat.series[0]!.size : 1;
    return {
      workload: heat.workload,
      operation,
      ratio: growth / best.ratio,
      rival: entrant.name,
    };
  });
}

/** The same, for encoding and decoding in each heat. */
export function cellsAgainst(
  heats: Heat[],
  matches: (entrant: Entrant) => boolean = isPeer,
  classes: readonly Class[] = CLASSES,
): Cell[] {
  return heats.flatMap((heat) => cellsOf(heat, operationsIn(classes), matches));
}

/** Ranger's time over that of what ran beside it in its own process. */
function besideCells(
  heat: Heat,
  operations: Operation[],
  rival: string,
): Cell[] {
  return operations.filter((operation) => heat.series[0]!.timings[operation])
    .map((operation) => ({
      workload: heat.workload,
      operation,
      ratio: rangerMedian(heat, operation, ({ time, raw }) => time / raw!),
      rival,
    }));
}

/** The time of one of Ranger's methods over that of its owned decode. */
export function methodCells(heats: Heat[], method: Method): Cell[] {
  return heats.flatMap((heat) => besideCells(heat, [method], "the decode"));
}

/** Ranger's time under a condition, over its time without. */
export function cellsUnder(heats: Heat[], condition: Entrant): Cell[] {
  return cellsAgainst(heats, named(condition)).map((cell) => ({
    ...cell,
    ratio: 1 / cell.ratio,
  }));
}

/** Ranger's time over a raw copy's, in the three cells of Blob that copy. */
export function copyCells(blob: Heat): Cell[] {
  const copies = operationsIn(CLASSES).filter((operation) =>
    operation !== VIEW
  );
  return besideCells(blob, copies, "a raw copy");
}

/** How much longer than a raw view Ranger takes, in words. */
export function viewExcess(blob: Heat): string {
  const excess = Math.round(
    rangerMedian(blob, VIEW, ({ time, raw }) => time - raw!),
  );
  return `${Math.abs(excess)} ns ${excess < 0 ? "less" : "more"}`;
}
