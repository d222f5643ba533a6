import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { checkFull, planOf } from "../plan.ts";
import type { Timing } from "../protocol.ts";
import type { Heat } from "../results.ts";
import type { Operation } from "../workloads.ts";
import { losses, summary } from "./summary.ts";
import { baselineDetails, details } from "./tables.ts";

/** The machine's slowness in each round, which no ratio may show. */
const DRIFT = [1, 3, 2];

/** A run with these flags, whose timings come from `timingOf`. */
function runOf(
  flags: string,
  timingOf: (name: string, operation: Operation) => Timing,
): Heat[] {
  return planOf(`--runtime deno ${flags}`.split(" "), true).heats.map((
    { runtime, workload, entrants, operations },
  ) => ({
    runtime,
    workload,
    series: entrants.map((entrant) => ({
      entrant,
      size: 10 * (entrant.scale ?? 1),
      timings: Object.fromEntries(
        operations.map((operation) => {
          const { time, raw } = timingOf(entrant.name, operation);
          return [
            operation,
            DRIFT.map((drift) => ({
              time: time * drift,
              raw: raw && raw * drift,
            })),
          ];
        }),
      ),
    })),
  }));
}

function assertHasRow(markdown: string, ...cells: string[]): void {
  assertStringIncludes(
    markdown.replace(/ +/g, " "),
    `| ${cells.join(" | ")} |`,
  );
}

Deno.test("each cell is held against its own fastest peer, and a lost one is listed", () => {
  const heats = runOf(
    "--workloads text --peers pbf,bebop",
    (name, operation) => {
      if (name === "pbf") {
        return { time: operation === "owned decode" ? 50 : 900 };
      }
      return { time: name === "Ranger" ? 100 : 800 };
    },
  );
  assertHasRow(
    summary(heats),
    "Messages, owned, over the fastest peer",
    "mean 0.8, worst 1.15",
    "0.50; worst **2.00** (Text, owned decode)",
  );
  const text = losses(heats);
  assertHasRow(text, "Deno, Text, owned decode", "2.00", "pbf");
  assertEquals(text.match(/Deno, Text/g)!.length, 1);
});

Deno.test("a peer with fewer rounds is held against the rounds that it ran", () => {
  const heats = runOf(
    "--workloads borsh --peers borsh",
    (name) => ({ time: name === "Ranger" ? 100 : 500 }),
  );
  for (const timings of Object.values(heats[0]!.series[1]!.timings)) {
    timings.length = 1;
  }
  assertHasRow(details(heats), "borsh", "1,000 / 1,000");
  assertHasRow(details(heats), "Ranger over the fastest peer", "0.20 / 0.20");
});

Deno.test("Blob is held against the raw operation in its own process", () => {
  const text = summary(runOf("--workloads blob", (name, operation) => {
    const allocator = name === "Ranger" ? 1 : 5;
    const time = operation === "owned decode" ? 133.1 : 100;
    return operation === "borrowed decode"
      ? { time: name === "Ranger" ? 40 : 60, raw: 30 }
      : { time: time * allocator, raw: 100 * allocator };
  }));
  assertHasRow(
    text,
    "Blob, over a raw copy",
    "-",
    "1.10; worst 1.33 (Blob, owned decode)",
  );
  assertHasRow(
    text,
    "With 200 other types warm, over alone",
    "1.25",
    "1.11; worst **1.50** (Blob, borrowed decode)",
  );
});

Deno.test("plain arrays, larger values and the baseline are not peers", () => {
  const times: Record<string, number> = {
    "Ranger": 100,
    "Ranger with plain arrays": 400,
    "Baseline": 80,
    "Ten times the size, per byte": 1500,
  };
  const heats = runOf(
    "--workloads text,vectors --peers bare-ts --conditions large --baseline .",
    (name) => ({ time: times[name] ?? 1000 }),
  );
  assertHasRow(
    details(heats),
    "Ranger over plain arrays",
    "0.25 / 0.25",
    "0.25 / 0.25",
  );
  assertHasRow(
    details(heats),
    "Ranger over the fastest peer",
    "0.10 / 0.10",
    "0.10 / 0.10",
  );
  assertHasRow(details(heats), "Text, owned", "1.50 / 1.50");
  assertHasRow(baselineDetails(heats), "Text, owned", "1.25 / 1.25");
  assertStringIncludes(losses(heats), "Ranger loses no cell");
});

Deno.test("a method is held against the decode beside it, and strings against a peer's", () => {
  const text = summary(runOf(
    "--workloads checkpoint,solana --peers @solana/kit --operations clone,to-strings",
    (name, operation) =>
      operation === "clone"
        ? { time: 300, raw: 100 }
        : { time: name === "Ranger" ? 10 : 50 },
  ));
  assertHasRow(text, "Checkpoint: `clone`, over the decode", "2.5", "**3.00**");
  assertHasRow(text, "0.25", "0.20");
});

Deno.test("the docs are written only from a full run", () => {
  checkFull(planOf(["--write"], true).heats);
  assertThrows(
    () => planOf(["--write", "--runtime", "deno"], true),
    Error,
    "on Node",
  );
  assertThrows(
    () => planOf(["--write", "--conditions", "warm"], true),
    Error,
    "Ten times the size",
  );
  assertThrows(() => planOf(["--write"], false), Error, "in Accounts");
  assertThrows(() => planOf(["--peers", "pbf,nobody"]), Error, 'no "nobody"');
});
