// Starts worker.ts on a runtime, and talks to it.

import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";
import { repoPath } from "../checks/system/paths.ts";
import type { Entrant } from "./field.ts";
import type { Request, Timing, Verified } from "./protocol.ts";
import { type Runtime, RUNTIMES } from "./results.ts";
import type { Workload } from "./workloads.ts";

const COMMANDS: Record<Runtime, string[]> = {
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

/**
 * A page that a process touches for the first time costs more than copying it.
 * Whether glibc hands freed pages back is luck, and swings the cost of a large
 * copy tenfold. These settings make it keep them, and take new ones 2 MiB at a time.
 */
const STEADY_ALLOCATOR = {
  GLIBC_TUNABLES: "glibc.malloc.hugetlb=1",
  MALLOC_TRIM_THRESHOLD_: "2000000000",
  MALLOC_MMAP_THRESHOLD_: "33554432",
  MALLOC_TOP_PAD_: "67108864",
};

/** Shared cores differ in speed, so each runtime keeps to one where the system allows. */
export const HAS_OWN_CORES: boolean = RUNTIMES.every((_, core) =>
  spawnSync("taskset", ["-c", `${core}`, "true"]).status === 0
);

export class WorkerProcess {
  readonly #title: string;
  readonly #child;
  readonly #lines: AsyncIterator<string>;

  constructor(runtime: Runtime, workload: Workload, entrant: Entrant) {
    const pinned = HAS_OWN_CORES
      ? ["taskset", "-c", `${RUNTIMES.indexOf(runtime)}`]
      : [];
    const [program, ...args] = [...pinned, ...COMMANDS[runtime]];
    this.#title = `${entrant.name} (${workload}, ${runtime})`;
    this.#child = spawn(program!, [
      ...args,
      "worker.ts",
      JSON.stringify(entrant),
      workload,
    ], {
      cwd: repoPath("bench"),
      env: {
        ...Deno.env.toObject(),
        ...STEADY_ALLOCATOR,
      },
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.#lines = createInterface({ input: this.#child.stdout! })
      [Symbol.asyncIterator]();
  }

  /** Waits until its round trips hold. Call it once, before any timing. */
  verified(): Promise<Verified> {
    return this.#answer();
  }

  time(request: Request): Promise<Timing> {
    this.#child.stdin!.write(`${JSON.stringify(request)}\n`);
    return this.#answer();
  }

  stop(): void {
    this.#child.kill();
  }

  async #answer<T>(): Promise<T> {
    const { done, value } = await this.#lines.next();
    if (done) throw new Error(`The process of ${this.#title} stopped.`);
    return JSON.parse(value);
  }
}
