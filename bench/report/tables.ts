// Every figure of a run, as Markdown.

import {
  BASELINE,
  CONDITIONS,
  isPeer,
  PLAIN_ARRAYS,
  RANGER,
} from "../field.ts";
import {
  type BundleSize,
  byRuntime,
  fastest,
  type Heat,
  rangerMedian,
} from "../results.ts";
import {
  type Class,
  CLASSES,
  DEFINED,
  MESSAGES,
  METHODS,
  type Operation,
  operationsIn,
  REAL,
  SAME_BYTES,
  TO_STRINGS,
} from "../workloads.ts";
import {
  type Cell,
  cellsAgainst,
  cellsOf,
  cellsUnder,
  copyCells,
  heatsOf,
  methodCells,
  named,
  viewExcess,
} from "./cells.ts";
import { rounded, section, table } from "./markdown.ts";

/** One class of one heat, which a table shows as "encode / decode". */
interface Column {
  heat: Heat;
  kind: Class;
}

function columnsOf(heats: Heat[], classes: readonly Class[]): Column[] {
  return heats.flatMap((heat) => classes.map((kind) => ({ heat, kind })));
}

/** Ranger and the peers, in the order in which they ran. */
function librariesIn(heats: Heat[]): string[] {
  const entrants = heats.flatMap(({ series }) =>
    series.map(({ entrant }) => entrant)
  );
  const shown = entrants.filter((entrant) =>
    isPeer(entrant) || [RANGER.name, PLAIN_ARRAYS.name].includes(entrant.name)
  );
  return [...new Set(shown.map(({ name }) => name))];
}

/** A row, or nothing if it has no figure. */
function row(
  title: string,
  columns: Column[],
  figure: (heat: Heat, operation: Operation) => string | undefined,
): string[][] {
  const pairs = columns.map(({ heat, kind }) => {
    const pair = operationsIn([kind]).map((operation) =>
      figure(heat, operation)
    );
    return pair.some(Boolean)
      ? pair.map((each) => each ?? "-").join(" / ")
      : "-";
  });
  return pairs.some((pair) => pair !== "-") ? [[title, ...pairs]] : [];
}

function ratioRow(
  title: string,
  columns: Column[],
  cellsIn: (heats: Heat[]) => Cell[],
): string[][] {
  return row(
    title,
    columns,
    (heat, operation) =>
      cellsIn([heat]).find((cell) => cell.operation === operation)?.ratio
        .toFixed(2),
  );
}

function timesSection(
  title: string,
  heats: Heat[],
  classes: readonly Class[],
): string[] {
  const columns = columnsOf(heats, classes);
  const times = librariesIn(heats).flatMap((name) =>
    row(name, columns, (heat, operation) => {
      const best = fastest(heat, operation, named({ name }));
      return best &&
        rounded(best.ratio * rangerMedian(heat, operation, ({ time }) => time));
    })
  );
  const titles = columns.map(({ heat, kind }) =>
    classes.length > 1 ? `${heat.workload}, ${kind}` : heat.workload
  );
  return section(title, ["ns, encode / decode", ...titles], [
    ...times,
    ...ratioRow("Ranger over the fastest peer", columns, cellsAgainst),
    ...ratioRow(
      "Ranger over plain arrays",
      columns,
      (heats) => cellsAgainst(heats, named(PLAIN_ARRAYS)),
    ),
  ]);
}

function blobSection(title: string, blob: Heat): string[] {
  const copies = copyCells(blob);
  return section(
    title,
    ["ns", "Ranger", "Raw", "Ranger over raw"],
    operationsIn(CLASSES).filter((each) => blob.series[0]!.timings[each]).map(
      (operation) => {
        const copy = copies.find((cell) => cell.operation === operation);
        return [
          `${copy ? "Copy" : "View"}: ${operation}`,
          rounded(rangerMedian(blob, operation, ({ time }) => time)),
          rounded(rangerMedian(blob, operation, ({ raw }) => raw!)),
          copy?.ratio.toFixed(2) ?? viewExcess(blob),
        ];
      },
    ),
  );
}

/** Ratios with a row for each workload and class, and a column for each comparison. */
function ratiosSection(
  title: string,
  heats: Heat[],
  comparisons: [string, Cell[]][],
): string[] {
  const made = comparisons.filter(([, cells]) => cells.length > 0);
  const rows = columnsOf(heats, CLASSES).map(({ heat: { workload }, kind }) => [
    `${workload}, ${kind}`,
    ...made.map(([, cells]) =>
      cells.filter((cell) =>
        cell.workload === workload && cell.operation.startsWith(kind)
      )
        .map(({ ratio }) => ratio.toFixed(2)).join(" / ") || "-"
    ),
  ]);
  return section(
    title,
    ["Encode / decode", ...made.map(([name]) => name)],
    rows.filter(([, ...pairs]) => pairs.some((pair) => pair !== "-")),
  );
}

function methodsSection(title: string, heats: Heat[]): string[] {
  const rows = heats.flatMap((heat) =>
    [
      ...METHODS.flatMap((method) => methodCells([heat], method)),
      ...cellsOf(heat, [TO_STRINGS]),
    ]
      .map(({ operation, ratio, rival }) => [
        `${heat.workload}, ${operation}`,
        rounded(rangerMedian(heat, operation, ({ time }) => time)),
        `${ratio.toFixed(2)} of ${rival}`,
      ])
  );
  return section(title, ["Cell", "ns", "Ratio"], rows);
}

function sizesSection(heats: Heat[]): string[] {
  const messages = heatsOf(heats, MESSAGES);
  const sizes = librariesIn(messages).map((name) => [
    name,
    ...messages.map(({ series }) => {
      const { size } = series.find(({ entrant }) => entrant.name === name)!;
      return Math.round(size).toLocaleString("en-US");
    }),
  ]);
  return section("Encoded sizes", [
    "Mean bytes",
    ...messages.map(({ workload }) => workload),
  ], sizes);
}

export function details(all: Heat[]): string {
  return [
    ...byRuntime(all).flatMap(([runtime, heats]) => [
      ...timesSection(
        `${runtime}, real workloads, owned`,
        heatsOf(heats, DEFINED),
        ["owned"],
      ),
      ...timesSection(
        `${runtime}, same bytes, owned`,
        heatsOf(heats, SAME_BYTES),
        ["owned"],
      ),
      ...CLASSES.flatMap((kind) =>
        timesSection(
          `${runtime}, messages, ${kind}`,
          heatsOf(heats, MESSAGES),
          [kind],
        )
      ),
      ...heatsOf(heats, ["Blob"]).flatMap((blob) =>
        blobSection(`${runtime}, Blob`, blob)
      ),
      ...timesSection(
        `${runtime}, Vectors`,
        heatsOf(heats, ["Vectors"]),
        CLASSES,
      ),
      ...methodsSection(`${runtime}, other methods`, heats),
      ...ratiosSection(
        `${runtime}, in real use, over Ranger alone`,
        heats,
        Object.values(CONDITIONS).map((
          condition,
        ) => [condition.name, cellsUnder(heats, condition)]),
      ),
    ]),
    ...sizesSection(byRuntime(all)[0]![1]),
  ].join("\n\n");
}

/** Ranger's time over another checkout's. The docs leave this out. */
export function baselineDetails(all: Heat[]): string {
  return ratiosSection(
    "Ranger over the baseline",
    [...new Map(all.map((heat) => [heat.workload, heat])).values()],
    byRuntime(all).map(([runtime, heats]) => [
      runtime,
      cellsAgainst(heats, named(BASELINE)),
    ]),
  ).join("\n\n");
}

/** Each real workload on each runtime. It needs a full run. */
export function realTable(all: Heat[]): string {
  const runtimes = byRuntime(heatsOf(all, REAL));
  const rows = REAL.map((workload) => {
    const heats = heatsOf(all, [workload]);
    return [
      workload,
      rounded(heats[0]!.series[0]!.size),
      ...heats.flatMap((heat) => {
        const cells = cellsAgainst([heat]);
        return [
          cells.map(({ operation }) =>
            Number(
              (rangerMedian(heat, operation, ({ time }) => time) / 1000)
                .toPrecision(2),
            )
          ).join(" / "),
          cells.map(({ ratio }) => ratio.toFixed(2)).join(" / "),
        ];
      }),
      [...new Set(cellsAgainst(heats).map(({ rival }) => rival))].join(", "),
    ];
  });
  return table([
    "Encode / decode",
    "Mean bytes",
    ...runtimes.flatMap(([runtime]) => [`${runtime}, µs`, "Over the peer"]),
    "Fastest peers",
  ], rows);
}

export function bundleTable(bundles: BundleSize[]): string {
  const rows = bundles.map(({ title, minified, gzipped }) => [
    title,
    ...[minified, gzipped].map((size) => size.toLocaleString("en-US")),
  ]);
  return rows.length > 0 ? table(["Bytes", "Minified", "Gzipped"], rows) : "";
}
