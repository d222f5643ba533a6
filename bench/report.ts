// The benchmark's results as Markdown.

import { CONDITIONS, RANGER } from "./field.ts";
import type { Result, Runtime } from "./measure.ts";
import { CLASSES, DIRECTIONS } from "./operations.ts";
import { type Workload, WORKLOADS } from "./values.ts";

export type Results = Map<string, Result>;
type Class = typeof CLASSES[number];

/** Ranger's time over the fastest peer's. */
export interface Cell {
  workload: Workload;
  direction: string;
  ratio: number;
  peer: string;
}

function codecsOf(results: Results): [string, Result][] {
  return [...results].filter(([name]) =>
    !CONDITIONS.some((condition) => condition.name === name)
  );
}

export function cellsOf(results: Results, kind: Class): Cell[] {
  const peers = codecsOf(results).filter(([name]) => name !== RANGER.name);
  return WORKLOADS.flatMap((workload) =>
    DIRECTIONS.map((direction) => {
      const timeOf = (result: Result): number =>
        result.time(workload, `${kind} ${direction}`);
      const [peer, fastest] = peers.toSorted(([, a], [, b]) =>
        timeOf(a) - timeOf(b)
      )[0]!;
      return {
        workload,
        direction,
        peer,
        ratio: timeOf(results.get(RANGER.name)!) / timeOf(fastest),
      };
    })
  );
}

export function geometricMean(ratios: number[]): number {
  return Math.exp(
    ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length,
  );
}

function table(header: string[], rows: string[][]): string {
  const widths = header.map((title, column) =>
    Math.max(title.length, ...rows.map((row) => row[column]!.length))
  );
  const line = (cells: string[]): string =>
    `| ${
      cells.map((cell, column) => cell.padEnd(widths[column]!)).join(" | ")
    } |`;
  return [header, widths.map((width) => "-".repeat(width)), ...rows].map(line)
    .join("\n");
}

function rounded(number: number): string {
  return Number(number.toPrecision(3)).toLocaleString("en-US", {
    maximumFractionDigits: 0,
  });
}

function describeCell({ workload, direction, ratio, peer }: Cell): string {
  return `${workload} ${direction}, ${ratio.toFixed(2)} (${peer})`;
}

export function summary(all: Map<Runtime, Results>): string {
  const rows = [...all].flatMap(([runtime, results]) =>
    CLASSES.map((kind) => {
      const cells = cellsOf(results, kind).sort((a, b) => b.ratio - a.ratio);
      const lost = cells.filter(({ ratio }) => ratio >= 1.005).map(
        describeCell,
      );
      return [
        `${runtime}, ${kind}`,
        geometricMean(cells.map(({ ratio }) => ratio)).toFixed(2),
        cells[0]!.ratio.toFixed(2),
        lost.join("; ") || "none",
      ];
    })
  );
  return table([
    "Class",
    "Geometric mean",
    "Worst cell",
    "Cells that Ranger loses",
  ], rows);
}

function timesTable(results: Results, kind: Class): string {
  const cells = cellsOf(results, kind);
  const times = codecsOf(results).map(([name, result]) => [
    name,
    ...WORKLOADS.map((workload) =>
      DIRECTIONS.map((direction) =>
        rounded(result.time(workload, `${kind} ${direction}`))
      ).join(" / ")
    ),
  ]);
  const ratios = WORKLOADS.map((workload) =>
    cells.filter((cell) => cell.workload === workload).map(({ ratio }) =>
      ratio.toFixed(2)
    ).join(" / ")
  );
  return table(["ns, encode / decode", ...WORKLOADS], [...times, [
    "Ranger over the fastest peer",
    ...ratios,
  ]]);
}

function conditionsTable(results: Results): string {
  const plain = results.get(RANGER.name)!;
  const rows = CONDITIONS.filter(({ name }) => results.has(name)).flatMap((
    { name, scale },
  ) =>
    CLASSES.map((kind) => {
      const result = results.get(name)!;
      const ratios = WORKLOADS.map((workload) => {
        // Small has no larger form.
        if (scale && workload === "Small") return "-";
        const growth = result.size(workload) / plain.size(workload);
        return DIRECTIONS.map((direction) =>
          (result.time(workload, `${kind} ${direction}`) /
            plain.time(workload, `${kind} ${direction}`) / growth).toFixed(2)
        ).join(" / ");
      });
      return [`${name}, ${kind}`, ...ratios];
    })
  );
  return table(["Over plain Ranger, encode / decode", ...WORKLOADS], rows);
}

export function details(all: Map<Runtime, Results>): string {
  const sizes = codecsOf([...all.values()][0]!).map((
    [name, { size }],
  ) => [
    name,
    ...WORKLOADS.map((workload) =>
      Math.round(size(workload)).toLocaleString("en-US")
    ),
  ]);
  return [
    ...[...all].flatMap(([runtime, results]) => [
      ...CLASSES.flatMap((
        kind,
      ) => [`### ${runtime}, ${kind}`, timesTable(results, kind)]),
      `### ${runtime}, in real use`,
      conditionsTable(results),
    ]),
    "### Encoded sizes",
    table(["Mean bytes", ...WORKLOADS], sizes),
  ].join("\n\n");
}
