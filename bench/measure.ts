import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { repoPath } from "../support/paths.ts";
import type { Entrant } from "./field.ts";
import { CLASSES, DIRECTIONS, type Operation } from "./operations.ts";
import { type Workload, WORKLOADS } from "./values.ts";
import type { Request } from "./worker.ts";

export const RUNTIMES = {
  Deno: [
    Deno.execPath(),
    "run",
    "-q",
    "-A",
    "--no-config",
    "--node-modules-dir=manual",
  ],
  Node: ["node", "--import", "./node_loader.mjs"],
};
export type Runtime = keyof typeof RUNTIMES;

export interface Result {
  sizes: Record<Workload, number>;
  /** Median nanoseconds. */
  time(workload: Workload, operation: Operation): number;
}

const WARM_UP_MILLISECONDS = 150;
const SLICE_MILLISECONDS = 30;

class Worker {
  readonly entrant: Entrant;
  readonly timings = new Map<string, number[]>();
  readonly #child;
  readonly #lines: AsyncIterator<string>;

  constructor(runtime: Runtime, entrant: Entrant) {
    const [program, ...args] = RUNTIMES[runtime];
    this.entrant = entrant;
    this.#child = spawn(program!, [
      ...args,
      "worker.ts",
      JSON.stringify(entrant),
    ], { cwd: repoPath("bench"), stdio: ["pipe", "pipe", "inherit"] });
    this.#lines = createInterface({ input: this.#child.stdout! })
      [Symbol.asyncIterator]();
  }

  async answer<T>(request?: Request): Promise<T> {
    if (request) this.#child.stdin!.write(`${JSON.stringify(request)}\n`);
    const { done, value } = await this.#lines.next();
    if (done) throw new Error(`The process of ${this.entrant.name} stopped`);
    return JSON.parse(value);
  }

  stop(): void {
    this.#child.kill();
  }
}

/**
 * Times every entrant in every cell. Only one runs at a time, and all take
 * their turn in a cell before the next, so that the machine's drift hits all.
 */
export async function measure(
  runtime: Runtime,
  entrants: Entrant[],
  rounds: number,
  progress: (line: string) => void,
): Promise<Map<string, Result>> {
  const workers: Worker[] = [];
  const sizes = new Map<string, Result["sizes"]>();
  try {
    for (const entrant of entrants) {
      progress(`${runtime}: verifying ${entrant.name}`);
      workers.push(new Worker(runtime, entrant));
      sizes.set(entrant.name, await workers.at(-1)!.answer());
    }
    const cells = WORKLOADS.flatMap((workload) =>
      CLASSES.flatMap((kind) =>
        DIRECTIONS.map((direction) => ({
          workload,
          operation: `${kind} ${direction}` as const,
        }))
      )
    );
    for (let round = 0; round <= rounds && rounds > 0; round++) {
      progress(
        `${runtime}: ${round ? `round ${round} of ${rounds}` : "warming up"}`,
      );
      for (const cell of cells) {
        for (let turn = 0; turn < workers.length; turn++) {
          const worker = workers[(turn + round) % workers.length]!;
          const time = await worker.answer<number>({
            ...cell,
            milliseconds: round ? SLICE_MILLISECONDS : WARM_UP_MILLISECONDS,
          });
          const key = `${cell.workload} ${cell.operation}`;
          if (round) {
            worker.timings.set(key, [...worker.timings.get(key) ?? [], time]);
          }
        }
      }
    }
  } finally {
    for (const worker of workers) worker.stop();
  }
  return new Map([...sizes].map(([name, sizes]): [string, Result] => [name, {
    sizes,
    time: (workload, operation) =>
      Math.min(
        ...workers.filter(({ entrant }) => entrant.name === name).map((
          { timings },
        ) => median(timings.get(`${workload} ${operation}`)!)),
      ),
  }]));
}

function median(times: number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1]!;
}
