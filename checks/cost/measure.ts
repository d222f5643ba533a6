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
  /** How often to time each size. With 0, only memory is measured. */
  rounds: number;
}

export interface Cost {
  /** Bytes kept, in the heap and in buffers, for each byte of input. */
  memory: number;
  /** The least processor time for the larger input, in milliseconds. */
  time: number;
  /** How many times as long ten times the input takes. */
  growth: number;
}

// On one thread, processor time does not depend on what else the machine runs.
const V8_FLAGS = "--max-old-space-size=256,--expose-gc,--single-threaded";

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
      Choice: union("Heavy Nothing"),
      OuterByte: external("Byte", path),
      OuterRing: external("Ring", path),
      ...Object.fromEntries(types),
    }),
    [],
  ));
}

/** The cost of each way of each job, under a heap of 256 MB. */
export function measure(jobs: Job[]): Promise<Cost[][]> {
  return inTempFolder(async (folder) => {
    const path = `${folder}/codec.ts`;
    Deno.writeTextFileSync(path, codecText(path));
    const costs: Cost[][] = [];
    for (const job of jobs) {
      const { stdout } = await succeed(deno([
        ...["run", "-q", "-A", `--v8-flags=${V8_FLAGS}`, ...MAP_FLAGS],
        repoPath("checks/cost/worker.ts"),
        JSON.stringify({ ...job, codecUrl: pathToFileURL(path).href }),
      ]));
      costs.push(JSON.parse(stdout));
    }
    return costs;
  });
}
