// Times one run of commands.ts at two sizes, and prints its costs as JSON.

import { run } from "../../commands/run.ts";
import { inTempFolder } from "../system/paths.ts";
import { COMMAND_RUNS } from "./commands.ts";
import type { Time } from "./measure.ts";
import { processorTime } from "./processor_time.ts";

const { size, files, args } = COMMAND_RUNS[JSON.parse(Deno.args[0]!).index]!;

function timeAt(size: number): Promise<number> {
  return inTempFolder((folder) => {
    Deno.chdir(folder);
    for (const [name, content] of Object.entries(files(size))) {
      if (typeof content === "string") Deno.writeTextFileSync(name, content);
      else Deno.writeFileSync(name, content);
    }
    return processorTime(async () => {
      if (await run(args.split(" ")) !== 0) throw new Error(`${args} failed`);
    });
  });
}

// The first run also pays for compiling the command.
await timeAt(size / 10);
const time = await timeAt(size);
const cost: Time = { time, growth: time / await timeAt(size / 10) };
console.log(`\n${JSON.stringify(cost)}`);
