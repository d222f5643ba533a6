// Prints the tables of docs/untrusted-input.md, and fails if a cost that should
// be linear is not. Its arguments, if any, name the shapes to measure, or `commands`.

import { COMMAND_RUNS } from "./commands.ts";
import { inWorker, type Job, measure, type Time } from "./measure.ts";
import { ALL_SHAPES, CLAIMS, type EXCEPTIONS, SHAPES } from "./shapes.ts";
import { type WayName, WAYS } from "./ways.ts";

/** At ten times the size, a linear cost gives 10 and a quadratic one 100. */
const MOST_GROWTH = 35;
const EXCEPTION_SIZES: Record<keyof typeof EXCEPTIONS, number> = {
  Colliding: 200_000,
  Indexes: 200_000,
  LongKeys: 8_500_000,
  Bags: 100_000,
  OffWire: 10_000,
  Empties: 10_000,
  Light: 10_000,
  Subclassed: 10_000,
};
const ALL_WAYS = Object.keys(WAYS) as WayName[];

const isWanted = (name: string) =>
  Deno.args.length === 0 || Deno.args.includes(name);
const rounded = (value: number) =>
  value < 10
    ? Math.max(value, 0).toFixed(1)
    : Math.round(value).toLocaleString("en");

/** Prints a table whose last column is growth, and returns the rows that grow too fast. */
function printTable(head: string[], rows: [string, ...number[]][]): string[] {
  const cells = rows.map((
    [title, ...figures],
  ) => [title, ...figures.map(rounded)]);
  for (const row of [head, head.map(() => "---"), ...cells]) {
    console.log(`| ${row.join(" | ")} |`);
  }
  console.log();
  return rows.filter((row) => !(Number(row.at(-1)) <= MOST_GROWTH))
    .map(([title]) => title);
}

/** Each figure is that of the worst way. A stream's promises would drown out its peak. */
async function printShapes(all: Job[]): Promise<string[]> {
  const jobs = all.filter(({ name }) => isWanted(name));
  const memories = await measure("memory", jobs);
  const times = await measure("time", jobs);
  return printTable(
    ["Input", "Bytes", "Kept", "Allocated", "ms", "Growth"],
    jobs.map(({ name, size, ways }, row) => {
      const direct = memories[row]!.filter((_, way) => ways[way] !== "stream");
      const costs = [...direct, ...times[row]!];
      return [
        ALL_SHAPES[name]!.title,
        size,
        Math.max(...memories[row]!.map(({ kept }) => kept)),
        Math.max(...direct.map(({ peak }) => peak)),
        Math.max(...times[row]!.map(({ time }) => time)),
        Math.max(...costs.map(({ growth }) => growth)),
      ];
    }),
  );
}

async function printCommands(): Promise<string[]> {
  const rows: [string, number, number][] = [];
  for (const [index, { title }] of COMMAND_RUNS.entries()) {
    const { time, growth } = await inWorker<Time>("command_worker.ts", {
      index,
    });
    rows.push([title, time, growth]);
  }
  return printTable(["Command", "ms", "Growth"], rows);
}

const jobsOf = (shapes: object, size: number): Job[] =>
  Object.keys(shapes).map((name) => ({ name, size, ways: ALL_WAYS }));
const tooSteep = await printShapes([
  ...jobsOf(SHAPES, 100_000),
  ...jobsOf(CLAIMS, 10_000),
]);
await printShapes(
  Object.entries(EXCEPTION_SIZES)
    .map(([name, size]) => ({
      name,
      size,
      ways: [ALL_SHAPES[name]!.way ?? "iterator"],
    })),
);
if (isWanted("commands")) tooSteep.push(...await printCommands());
for (const title of tooSteep) console.error(`Not linear: ${title}`);
Deno.exitCode = tooSteep.length > 0 ? 1 : 0;
