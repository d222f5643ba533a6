// Turns the command line into the heats to run.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { HAS_SHARED } from "../checks/system/paths.ts";
import {
  BASELINE,
  CONDITIONS,
  type Entrant,
  PEERS,
  PLAIN_ARRAYS,
  RANGER,
} from "./field.ts";
import { type Runtime, RUNTIMES } from "./results.ts";
import {
  type Operation,
  OPERATIONS,
  operationsOn,
  SEEDED,
  type Workload,
  WORKLOADS,
} from "./workloads.ts";

export const USAGE = `Usage: npm run bench -- [FLAGS]

  --runtime NAME      Run on deno or on node, instead of both.
  --workloads A,B     Run only these workloads.
  --operations A,B    Time only these, such as owned-decode or clone.
  --peers A,B         Run only these peers, or "none". Conditions then run only if named.
  --conditions A,B    Run Ranger under only these of warm, mixed and large, or "none".
  --baseline FOLDER   Also time the Ranger of another checkout.
  --rounds N          Run N rounds instead of 30. 0 only verifies.
  --bundles           Also give the sizes of bundles, as a run with no filter does.
  --save FILE         Save the raw timings as JSON.
  --load FILE         Report on saved timings instead of running.
  --write             Rewrite the figures of docs/performance.md and the README from a full run.`;

export interface PlannedHeat {
  runtime: Runtime;
  workload: Workload;
  entrants: Entrant[];
  operations: Operation[];
}

export interface Plan {
  heats: PlannedHeat[];
  rounds: number;
  save?: string;
  load?: string;
  write: boolean;
  bundles: boolean;
}

const spelling = (name: string): string =>
  name.toLowerCase().replaceAll(" ", "-");

/** The choices that a flag's list names, in any case. All of them without the flag. */
function chosen<T extends string>(
  flag: string,
  list: string | undefined,
  choices: readonly T[],
): T[] {
  if (list === undefined) return [...choices];
  const names = list === "none" ? [] : list.split(",").map(spelling);
  const unknown = names.find((name) =>
    !choices.some((choice) => spelling(choice) === name)
  );
  if (unknown !== undefined) {
    throw new Error(
      `--${flag} has no "${unknown}". Choose from ${
        [...new Set(choices.map(spelling))].join(", ")
      }.`,
    );
  }
  return choices.filter((choice) => names.includes(spelling(choice)));
}

function baselineIn(folder: string): Entrant {
  if (!existsSync(`${folder}/bench/generated/workloads.ts`)) {
    throw new Error(
      `${folder} has no bench/generated/workloads.ts. Give --baseline the root of a checkout of Ranger.`,
    );
  }
  return { ...BASELINE, checkout: resolve(folder) };
}

/** Throws an error that says what is wrong with the flags. The real workloads need the shared folder. */
export function planOf(args: string[], hasReal = HAS_SHARED): Plan {
  const text = { type: "string" } as const;
  const { values: { load, write = false, ...flags } } = parseArgs({
    args,
    options: {
      runtime: text,
      workloads: text,
      operations: text,
      peers: text,
      conditions: text,
      baseline: text,
      rounds: text,
      save: text,
      load: text,
      bundles: { type: "boolean" },
      write: { type: "boolean" },
    },
  });
  if (load !== undefined && Object.keys(flags).length > 0) {
    throw new Error(
      "--load runs nothing, so it takes no other flag than --write.",
    );
  }
  if (!/^\d+$/.test(flags.rounds ?? "0")) {
    throw new Error(`--rounds needs a whole number, not "${flags.rounds}".`);
  }
  const rounds = Number(flags.rounds ?? 30);
  if (rounds === 0 && (write || flags.save)) {
    throw new Error(
      "--rounds 0 times nothing, so there is nothing to write or save.",
    );
  }
  const peers = chosen("peers", flags.peers, PEERS.map(({ name }) => name));
  const conditions = chosen(
    "conditions",
    flags.conditions ?? (flags.peers && "none"),
    Object.keys(CONDITIONS) as (keyof typeof CONDITIONS)[],
  );
  const entrants: Entrant[] = [
    RANGER,
    PLAIN_ARRAYS,
    ...flags.baseline === undefined ? [] : [baselineIn(flags.baseline)],
    ...conditions.map((name) => CONDITIONS[name]),
    ...PEERS.filter(({ name }) => peers.includes(name)),
  ];
  const workloads = chosen(
    "workloads",
    flags.workloads,
    hasReal ? WORKLOADS : SEEDED,
  );
  const operations = chosen("operations", flags.operations, OPERATIONS);
  const heats = chosen("runtime", flags.runtime, RUNTIMES).flatMap((runtime) =>
    workloads.map((workload) => ({
      runtime,
      workload,
      entrants: entrants.filter((entrant) =>
        entrant.workloads.includes(workload)
      ),
      operations: operationsOn(workload).filter((each) =>
        operations.includes(each)
      ),
    })).filter(({ operations }) => operations.length > 0)
  );
  if (heats.length === 0) {
    throw new Error(
      "Name at least one runtime, and a workload that has one of the operations.",
    );
  }
  if (write && load === undefined) checkFull(heats);
  const bundles = flags.bundles ?? flags.workloads === undefined;
  return { heats, rounds, save: flags.save, load, write, bundles };
}

/** Throws unless the heats hold everything that the docs show. */
export function checkFull(heats: PlannedHeat[]): void {
  for (
    const { runtime, workload, entrants, operations } of planOf([], true).heats
  ) {
    const found = heats.find((heat) =>
      heat.runtime === runtime && heat.workload === workload
    );
    const missing = entrants.find(({ name }) =>
      !found?.entrants.some((entrant) =>
        entrant.name === name
      )
    )?.name ?? operations.find((each) => !found?.operations.includes(each));
    if (missing) {
      throw new Error(
        `--write needs a full run, but this one lacks ${missing} in ${workload} on ${runtime}.`,
      );
    }
  }
}
