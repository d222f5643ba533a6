// A quick look in one process, with `Deno.bench`. compare.ts has the whole field.

import { setUp as compactEncoding } from "./contenders/compact_encoding.ts";
import { setUp as json } from "./contenders/json.ts";
import { setUp as ranger } from "./contenders/ranger.ts";
import { DIRECTIONS, operationsOf, sink } from "./operations.ts";
import { POOL_SIZE, WORKLOADS } from "./values.ts";

for (const workload of WORKLOADS) {
  for (
    const [name, setUp] of Object.entries({
      Ranger: ranger,
      "compact-encoding": compactEncoding,
      JSON: json,
    })
  ) {
    const { run } = operationsOf(setUp(workload, ""), workload);
    for (const direction of DIRECTIONS) {
      const group = `${workload} ${direction}`;
      const operation = run[`borrowed ${direction}`];
      let turn = 0;
      Deno.bench(
        `${group}: ${name}`,
        { group, baseline: name === "Ranger" },
        () => {
          sink.value = operation(turn = (turn + 1) % POOL_SIZE);
        },
      );
    }
  }
}
