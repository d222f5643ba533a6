import { pathToFileURL } from "node:url";
import { schemaOf } from "../../codegen/model/schema.ts";
import { generateCode } from "../../mod.ts";
import { external } from "../codecs/load_short.ts";
import { inTempFolder, repoPath } from "../system/paths.ts";
import { deno, MAP_FLAGS, succeed } from "../system/process.ts";
import { shortModel, union } from "../codecs/short_schema.ts";
import { ALL_SHAPES, PARTS } from "./shapes.ts";
import type { WayName } from "./ways.ts";

export interface Job {
  /** The shape. */
  name: string;
  /** About how many bytes the larger input has. */
  size: number;
  ways: WayName[];
}

/** Bytes in the heap and in buffers, for each byte of input. */
export interface Memory {
  /** What the decoded values hold. */
  kept: number;
  /** All that a decode allocates, whole or cut short, which no peak can exceed. */
  peak: number;
  /** How many times as much ten times the input allocates. */
  growth: number;
}

export interface Time {
  /** The least processor time for the larger input, in milliseconds. */
  time: number;
  /** How many times as long ten times the input takes. */
  growth: number;
}

const V8_FLAGS = {
  // With this much room for new objects, nothing is collected during a decode.
  memory: "--min-semi-space-size=512,--max-semi-space-size=512",
  time: "--max-old-space-size=256",
};

/**
 * Runs a script of this folder, and returns the JSON on its last line. On one
 * thread, processor time does not depend on what else the machine runs.
 */
export async function inWorker<T>(
  script: string,
  argument: object,
  v8Flags: string[] = [],
): Promise<T> {
  const flags = ["--expose-gc", "--single-threaded", ...v8Flags];
  const { stdout } = await succeed(deno([
    ...["run", "-q", "-A", `--v8-flags=${flags}`, ...MAP_FLAGS],
    repoPath(`checks/cost/${script}`),
    JSON.stringify(argument),
  ]));
  return JSON.parse(stdout.slice(stdout.trimEnd().lastIndexOf("\n") + 1));
}

/** The codec of every shape. Its externals are its own classes, imported from `path`. */
function codecText(path: string): string {
  const types = Object.entries(ALL_SHAPES).flatMap(([name, { fields }]) => [
    [name, fields],
    [`${name}List`, `Items:[]${name}<100000000`],
    [`Outer${name}`, external(name, path)],
    [`${name}Externals`, `Items:[]Outer${name}<100000000`],
  ]);
  return generateCode(schemaOf(
    shortModel({
      ...PARTS,
      max_depth: 500,
      Choice: union("Heavy Nothing"),
      OuterByte: external("Byte", path),
      OuterRing: external("Ring", path),
      OuterGrove: external("Grove", path),
      ...Object.fromEntries(types),
    }),
    [],
  ));
}

/** The cost of each way of each job. */
export function measure<What extends "memory" | "time">(
  what: What,
  jobs: Job[],
): Promise<{ memory: Memory; time: Time }[What][][]> {
  return inTempFolder(async (folder) => {
    const path = `${folder}/codec.ts`;
    Deno.writeTextFileSync(path, codecText(path));
    const codecUrl = pathToFileURL(path).href;
    const costs: never[] = [];
    for (const job of jobs) {
      const argument = { ...job, what, codecUrl };
      costs.push(await inWorker("worker.ts", argument, [V8_FLAGS[what]]));
    }
    return costs;
  });
}
