// Ranger's time over the fastest peer's in each cell, as SVG.

import { isPeer } from "../field.ts";
import { byRuntime, geometricMean, type Heat } from "../results.ts";
import {
  type Class,
  CLASSES,
  MESSAGES,
  REAL,
  SAME_BYTES,
  type Workload,
} from "../workloads.ts";
import { type Cell, cellsAgainst, heatsOf, isLost } from "./cells.ts";

const MARGIN = 12;
const LABEL_WIDTH = 150;
const PANEL_WIDTH = 410;
const LONGEST_BAR = 230;
const HEADER_HEIGHT = 60;
const ROW = 22;
/** A band's two lines of titles. */
const BAND_TITLES = 46;
const BAND_GAP = 12;
const NOTE = 'fill="#666" font-size="12"';

/** A row of panels, one for each runtime. */
interface Band {
  title: string;
  workloads: readonly Workload[];
  classes: readonly Class[];
}

/** The bands of a group share a scale. */
const GROUPS: Band[][] = [
  [
    {
      title:
        "Real data: Raydium, Solana, Sui and Stellar, with marshal and unmarshal",
      workloads: REAL,
      classes: ["owned"],
    },
    {
      title:
        "The same bytes: Bitcoin (legacy and segwit), Borsh and BCS, with marshal and unmarshal",
      workloads: SAME_BYTES,
      classes: ["owned"],
    },
    {
      title: "Each library's own format, borrowed: marshalTo and copy: false",
      workloads: MESSAGES,
      classes: ["borrowed"],
    },
    {
      title: "Each library's own format, owned: marshal and unmarshal",
      workloads: MESSAGES,
      classes: ["owned"],
    },
  ],
  [
    {
      title:
        "Vectors, on a scale of its own: only Ranger checks the floats for NaNs",
      workloads: ["Vectors"],
      classes: CLASSES,
    },
  ],
];

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}"${
    attributes && ` ${attributes}`
  }>${content}</text>`;
}

/** `unit` is the length of a bar whose ratio is 1. */
function panel(
  left: number,
  top: number,
  runtime: string,
  cells: Cell[],
  unit: number,
): string[] {
  const mean = geometricMean(cells.map(({ ratio }) => ratio)).toFixed(2);
  return [
    text(left, top - 9, `${runtime}: geometric mean ${mean}`),
    `<path d="M${left + unit} ${top - 3}v${
      cells.length * ROW
    }" stroke="#222" stroke-dasharray="4 3"/>`,
    ...cells.flatMap((cell, row) => {
      const y = top + row * ROW;
      const length = Math.max(1, Math.round(cell.ratio * unit));
      const color = isLost(cell) ? "#b45309" : "#1d6fb8";
      return [
        `<rect x="${left}" y="${y}" width="${length}" height="${
          ROW - 6
        }" fill="${color}"/>`,
        text(
          left + LONGEST_BAR + 8,
          y + 12,
          cell.ratio.toFixed(2),
          'font-size="12" font-weight="bold"',
        ),
        text(left + LONGEST_BAR + 40, y + 12, cell.rival, NOTE),
      ];
    }),
  ];
}

function labels(top: number, { workloads }: Band, cells: Cell[]): string[] {
  return cells.map(({ workload, operation }, row) =>
    text(
      LABEL_WIDTH - 8,
      top + row * ROW + 12,
      workloads.length > 1
        ? `${workload} ${operation.split(" ")[1]}`
        : operation,
      'text-anchor="end"',
    )
  );
}

/** The length of a bar whose ratio is 1, such that every bar of `group` fits. */
function unitOf(all: Heat[], group: Band[]): number {
  const cells = cellsAgainst(
    heatsOf(all, group.flatMap(({ workloads }) => workloads)),
  );
  return Math.floor(
    LONGEST_BAR / Math.max(1, ...cells.map(({ ratio }) => ratio)),
  );
}

/** It needs a full run. */
export function chart(all: Heat[]): string {
  const runtimes = byRuntime(all);
  const bands = GROUPS.flatMap((group) =>
    group.map((band) => ({ band, unit: unitOf(all, group) }))
  );
  const parts: string[] = [];
  let height = HEADER_HEIGHT;
  for (const { band, unit } of bands) {
    const { title, workloads, classes } = band;
    const top = height + BAND_TITLES;
    const panels = runtimes.map(([runtime, heats]) => ({
      runtime,
      cells: cellsAgainst(heatsOf(heats, workloads), isPeer, classes),
    }));
    const rows = panels[0]!.cells;
    parts.push(
      text(MARGIN, height + 16, title, 'font-weight="bold"'),
      ...labels(top, band, rows),
      ...panels.flatMap(({ runtime, cells }, index) =>
        panel(LABEL_WIDTH + index * PANEL_WIDTH, top, runtime, cells, unit)
      ),
    );
    height = top + rows.length * ROW + BAND_GAP;
  }
  const width = LABEL_WIDTH + runtimes.length * PANEL_WIDTH;
  const title = "Ranger's time over the fastest peer's";
  const lines = [
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(MARGIN, 26, title, 'font-size="17" font-weight="bold"'),
    text(
      MARGIN,
      45,
      "Shorter is faster. The dashed line is the fastest peer, which is named beside each bar.",
      'fill="#666"',
    ),
    ...parts,
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#222">\n${
    lines.map((line) => `  ${line}\n`).join("")
  }</svg>\n`;
}
