// A quick look in one process, with `Deno.bench`. compare.ts has the whole field.

import { setUp as compactEncoding } from "./contenders/compact_encoding.ts";
import { setUp as json } from "./contenders/json.ts";
import { setUp as ranger } from "./contenders/ranger.ts";
import { operationsOf } from "./operations.ts";
import { sink } from "./timing.ts";
import { DIRECTIONS, MESSAGES } from "./workloads.ts";

for (const workload of MESSAGES) {
  for (
    const [name, setUp] of Object.entries({
      Ranger: ranger,
      "compact-encoding": compactEncoding,
      JSON: json,
    })
  ) {
    const { run, values } = operationsOf(await setUp(workload, {}), workload);
    for (const direction of DIRECTIONS) {
      const group = `${workload} ${direction}`;
      const operation = run[`borrowed ${direction}`]!;
      let turn = 0;
      Deno.bench(
        `${group}: ${name}`,
        { group, baseline: name === "Ranger" },
        () => {
          sink.value = operation(turn = (turn + 1) % values.length);
        },
      );
    }
  }
}
