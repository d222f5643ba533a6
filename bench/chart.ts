import { CLASSES } from "./operations.ts";
import { type Cell, cellsOf, geometricMean, type Results } from "./report.ts";

const LABEL_WIDTH = 130;
const PANEL_WIDTH = 380;
const LONGEST_BAR = 245;
const TOP = 92;
const ROW = 26;
const CAPTIONS = {
  borrowed: "marshalTo, copy: false",
  owned: "marshal, unmarshal",
};

function text(x: number, y: number, content: string, attributes = ""): string {
  return `<text x="${x}" y="${y}"${
    attributes && ` ${attributes}`
  }>${content}</text>`;
}

/** `unit` is the length of a bar whose ratio is 1. */
function panel(
  left: number,
  title: string,
  cells: Cell[],
  unit: number,
): string[] {
  const bottom = TOP + cells.length * ROW;
  const mean = geometricMean(cells.map(({ ratio }) => ratio)).toFixed(2);
  return [
    text(left, TOP - 18, `${title}: mean ${mean}`, 'font-weight="bold"'),
    ...cells.flatMap(({ ratio, peer }, row) => {
      const y = TOP + row * ROW;
      const length = Math.round(ratio * unit);
      return [
        `<rect x="${left}" y="${y}" width="${length}" height="${
          ROW - 8
        }" fill="${ratio >= 1.005 ? "#b45309" : "#1d6fb8"}"/>`,
        text(left + 5, y + 13, ratio.toFixed(2), 'fill="#fff" font-size="12"'),
        text(
          left + LONGEST_BAR + 6,
          y + 13,
          peer,
          'fill="#666" font-size="12"',
        ),
      ];
    }),
    `<path d="M${left + unit} ${
      TOP - 6
    }V${bottom}" stroke="#222" stroke-dasharray="4 3"/>`,
    text(
      left + unit,
      bottom + 15,
      "fastest peer = 1",
      'text-anchor="middle" fill="#666" font-size="12"',
    ),
  ];
}

/** Ranger's time over the fastest peer's in each cell, as SVG. */
export function chart(runtime: string, results: Results): string {
  const rows = cellsOf(results, "borrowed");
  const [width, height] = [
    LABEL_WIDTH + CLASSES.length * PANEL_WIDTH,
    TOP + rows.length * ROW + 30,
  ];
  const ratios = CLASSES.flatMap((kind) => cellsOf(results, kind)).map((
    { ratio },
  ) => ratio);
  const unit = Math.floor(LONGEST_BAR / Math.max(1, ...ratios));
  const title = `Ranger's time over the fastest peer's, on ${runtime}`;
  const parts = [
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(12, 26, title, 'font-size="17" font-weight="bold"'),
    text(
      12,
      45,
      "Shorter is faster. The fastest peer is named beside each bar.",
      'fill="#666"',
    ),
    ...rows.map(({ workload, direction }, row) =>
      text(
        LABEL_WIDTH - 8,
        TOP + row * ROW + 13,
        `${workload} ${direction}`,
        'text-anchor="end"',
      )
    ),
    ...CLASSES.flatMap((kind, index) =>
      panel(
        LABEL_WIDTH + index * PANEL_WIDTH,
        `${kind[0]!.toUpperCase()}${kind.slice(1)} (${CAPTIONS[kind]})`,
        cellsOf(results, kind),
        unit,
      )
    ),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="Helvetica, Arial, sans-serif" font-size="13" fill="#222">\n${
    parts.map((part) => `  ${part}\n`).join("")
  }</svg>\n`;
}
