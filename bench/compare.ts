// Ranger against its peers. See docs/performance.md.

import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { repoPath } from "../checks/system/paths.ts";
import { run } from "../checks/system/process.ts";
import { bundleSizes } from "./bundles.ts";
import { measure } from "./measure.ts";
import {
  checkFull,
  type Plan,
  type PlannedHeat,
  planOf,
  USAGE,
} from "./plan.ts";
import { losses, summary } from "./report/summary.ts";
import { baselineDetails, bundleTable, details } from "./report/tables.ts";
import { writeDocs } from "./report/write_docs.ts";
import type { Heat, Results } from "./results.ts";
import { HAS_OWN_CORES } from "./worker_process.ts";
import { DEFINED, type Operation } from "./workloads.ts";

async function describeMachine(rounds: number): Promise<string> {
  const node = (await run("node", ["--version"])).stdout.trim().slice(1);
  const { os, arch } = Deno.build;
  return `${
    cpus()[0]!.model.trim()
  }, ${cpus().length} cores, ${os} ${arch}. Deno ${Deno.version.deno}, Node ${node}. Medians of ${rounds} rounds.`;
}

async function runPlan(
  { heats, rounds, save, bundles }: Plan,
): Promise<Results> {
  if (!existsSync(repoPath("bench/.cache"))) {
    throw new Error(
      "The peers are not set up. Run `npm --prefix bench run setup` first.",
    );
  }
  const results: Results = {
    machine: await describeMachine(rounds),
    heats: [],
    bundles: [],
  };
  // A path that can't be written should fail now, and an earlier run's file stay whole.
  if (save) Deno.writeTextFileSync(save, "", { append: true });
  if (heats.some(({ entrants }) => entrants.some(({ crowded }) => crowded))) {
    // Loading the generator takes time that a quick run need not spend.
    (await import("./crowd/generate.ts")).generateCrowd();
  }
  const real = DEFINED.filter((each) =>
    heats.some(({ workload }) => workload === each)
  );
  if (real.length > 0) {
    await (await import("./real/generate.ts")).generateReal(real);
  }
  if (bundles) results.bundles = await bundleSizes(real.includes("Sui"));
  const finished = new Map<PlannedHeat, Heat>();
  const runInTurn = async (queue: PlannedHeat[]): Promise<void> => {
    for (const heat of queue) {
      finished.set(heat, await measure(heat, rounds));
      results.heats = heats.flatMap((each) => finished.get(each) ?? []);
      if (save) Deno.writeTextFileSync(save, JSON.stringify(results));
      const seconds = Math.round(performance.now() / 1000);
      console.error(
        `${heat.runtime}, ${heat.workload}: done after ${seconds} s`,
      );
    }
  };
  const queues = Map.groupBy(heats, ({ runtime }) => HAS_OWN_CORES && runtime);
  try {
    await Promise.all([...queues.values()].map(runInTurn));
  } finally {
    // After a failure, the other runtime stops at the end of its heat.
    for (const queue of queues.values()) queue.length = 0;
  }
  return results;
}

function loadResults(path: string): Results {
  const text = Deno.readTextFileSync(path);
  if (!text.startsWith('{"machine":')) {
    throw new Error(
      `${path} holds no timings. Give --load a file that --save wrote.`,
    );
  }
  return JSON.parse(text);
}

async function main(plan: Plan): Promise<void> {
  const results = plan.load === undefined
    ? await runPlan(plan)
    : loadResults(plan.load);
  if (plan.rounds === 0) {
    console.log(
      "Every round trip holds, and the bytes that must be equal are.",
    );
    return;
  }
  const { machine, heats, bundles } = results;
  console.log(
    [
      machine,
      details(heats),
      baselineDetails(heats),
      summary(heats),
      losses(heats),
      bundleTable(bundles),
    ].filter(
      Boolean,
    ).join("\n\n"),
  );
  if (!plan.write) return;
  checkFull(
    heats.map((heat) => ({
      ...heat,
      entrants: heat.series.map(({ entrant }) => entrant),
      operations: Object.keys(heat.series[0]!.timings) as Operation[],
    })),
  );
  await writeDocs(results);
}

let plan: Plan | undefined;
try {
  if (Deno.args.includes("--help")) console.log(USAGE);
  else await main(plan = planOf(Deno.args));
} catch (error) {
  console.error((error as Error).message);
  if (!plan) console.error(`\n${USAGE}`);
  Deno.exitCode = plan ? 1 : 2;
}
