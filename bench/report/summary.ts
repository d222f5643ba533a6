// The headline figures beside their targets, and the cells that Ranger loses.

import { CONDITIONS, isPeer, PLAIN_ARRAYS } from "../field.ts";
import { byRuntime, geometricMean, type Heat } from "../results.ts";
import {
  MESSAGES,
  type Method,
  REAL,
  SAME_BYTES,
  TO_STRINGS,
  type Workload,
} from "../workloads.ts";
import {
  type Cell,
  cellsAgainst,
  cellsOf,
  cellsUnder,
  copyCells,
  heatsOf,
  isLost,
  methodCells,
  named,
} from "./cells.ts";
import { table } from "./markdown.ts";

interface Measure {
  title: string;
  cells(heats: Heat[]): Cell[];
  /** The most that the geometric mean should be, and the most for any cell. */
  mean?: number;
  worst?: number;
}

const CHECKPOINT_TARGETS: Record<Method, number> = {
  lenient: 1.25,
  marshal: 1.75,
  equals: 2,
  clone: 2.5,
  toJSON: 4,
  fromJSON: 8,
};
const SEEDED_TARGETS = { equals: 2, clone: 2, toJSON: 4 };

function methodMeasures(
  subject: string,
  workloads: Workload[],
  targets: Partial<Record<Method, number>>,
): Measure[] {
  return Object.entries(targets).map(([method, worst]) => ({
    title: `${subject}: \`${method}\`, over the decode`,
    cells: (heats) => methodCells(heatsOf(heats, workloads), method as Method),
    worst,
  }));
}

const MEASURES: Measure[] = [
  {
    title: "Real workloads, over the fastest peer",
    cells: (heats) => cellsAgainst(heatsOf(heats, REAL)),
    mean: 0.1,
    worst: 0.35,
  },
  {
    title: "Solana bytes to JSON, over the fastest peer that gives strings",
    cells: (heats) => heats.flatMap((heat) => cellsOf(heat, [TO_STRINGS])),
    worst: 0.25,
  },
  ...methodMeasures("Checkpoint", ["Checkpoint"], CHECKPOINT_TARGETS),
  {
    title: "Checkpoint ten times over, per byte",
    cells: (heats) =>
      cellsUnder(heatsOf(heats, ["Checkpoint"]), CONDITIONS.large),
    worst: 1.3,
  },
  {
    title: "Same bytes, over the fastest peer",
    cells: (heats) => cellsAgainst(heatsOf(heats, SAME_BYTES)),
  },
  ...([["borrowed", 0.7], ["owned", 0.8]] as const).map((
    [kind, mean],
  ): Measure => ({
    title: `Messages, ${kind}, over the fastest peer`,
    cells: (heats) => cellsAgainst(heatsOf(heats, MESSAGES), isPeer, [kind]),
    mean,
    worst: 1.15,
  })),
  ...methodMeasures(
    "Messages and Same bytes",
    [...MESSAGES, ...SAME_BYTES],
    SEEDED_TARGETS,
  ),
  {
    title: "Blob, over a raw copy",
    cells: (heats) => heatsOf(heats, ["Blob"]).flatMap(copyCells),
  },
  {
    title: "Vectors, over Ranger with plain arrays",
    cells: (heats) => cellsAgainst(heats, named(PLAIN_ARRAYS)),
  },
  {
    title: "With 200 other types warm, over alone",
    cells: (heats) => cellsUnder(heats, CONDITIONS.warm),
    worst: 1.25,
  },
];

function worstFirst(cells: Cell[]): Cell[] {
  return cells.toSorted((a, b) => b.ratio - a.ratio);
}

function meanOf(cells: Cell[]): number {
  return geometricMean(cells.map(({ ratio }) => ratio));
}

/** A ratio, in bold if it misses its target. */
function shown(ratio: number, target = Infinity): string {
  const text = ratio.toFixed(2);
  return Number(text) > target ? `**${text}**` : text;
}

function figure(measure: Measure, heats: Heat[]): string {
  const cells = measure.cells(heats);
  const [worst] = worstFirst(cells);
  if (!worst) return "-";
  const last = shown(worst.ratio, measure.worst);
  if (cells.length === 1) return last;
  const mean = shown(meanOf(cells), measure.mean);
  return `${mean}; worst ${last} (${worst.workload}, ${worst.operation})`;
}

function targetOf({ mean, worst }: Measure): string {
  return [mean && `mean ${mean}`, worst && `${mean ? "worst " : ""}${worst}`]
    .filter(Boolean).join(", ") || "-";
}

export function summary(all: Heat[]): string {
  const runtimes = byRuntime(all);
  const rows = MEASURES.filter(({ cells }) => cells(all).length > 0).map((
    measure,
  ) => [
    measure.title,
    targetOf(measure),
    ...runtimes.map(([, heats]) => figure(measure, heats)),
  ]);
  const header = ["Ranger's time", "Target", ...runtimes.map(([name]) => name)];
  return rows.length > 0 ? table(header, rows) : "";
}

export function losses(all: Heat[]): string {
  if (cellsAgainst(all).length === 0) return "";
  const lost = byRuntime(all).flatMap(([runtime, heats]) =>
    worstFirst(cellsAgainst(heats).filter(isLost)).map((cell) => [
      `${runtime}, ${cell.workload}, ${cell.operation}`,
      cell.ratio.toFixed(2),
      cell.rival,
    ])
  );
  return lost.length > 0
    ? table(["Cells that Ranger loses", "Over the fastest peer", "Peer"], lost)
    : "Ranger loses no cell to a peer.";
}

/** The paragraph that the README repeats. It needs a full run. */
export function headline(all: Heat[]): string {
  const means = (workloads: readonly Workload[]): string =>
    byRuntime(all).map(([runtime, heats]) => {
      const cells = cellsAgainst(heatsOf(heats, workloads), isPeer, ["owned"]);
      return `**${meanOf(cells).toFixed(2)}** on ${runtime}`;
    }).join(" and ");
  return `On real Solana, Sui and Stellar data, Ranger's time over that of the fastest\nother library is ${
    means(REAL)
  }. In its own format, over\nthe fastest of nine libraries such as protobufjs and msgpackr, it is ${
    means(MESSAGES)
  }.`;
}
