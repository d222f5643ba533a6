import {
  sharedDefinition,
  sharedRows,
  valueHex,
} from "../../checks/definitions/samples.ts";
import { generateCode, parseFile } from "../../mod.ts";
import { cachePath } from "../contender.ts";
import type { Defined } from "../workloads.ts";
import { codecFile, rowsFile, SOURCES } from "./sources.ts";

function rowsOf(workload: Defined): string[] {
  const { definition, type, isCaptured, least = 0, most = Infinity } =
    SOURCES[workload];
  // A row with no `from` holds a random value.
  return sharedRows(definition)
    .filter((row) =>
      row.type === type && "from" in row &&
      (!isCaptured || row.from === "capture")
    )
    .map(valueHex)
    .filter((hex) => hex.length >= 2 * least && hex.length <= 2 * most);
}

/** Writes the workloads' rows and codecs into .cache/, with the generator as it is now. */
export async function generateReal(workloads: Defined[]): Promise<void> {
  for (const workload of workloads) {
    Deno.writeTextFileSync(
      cachePath(rowsFile(workload)),
      JSON.stringify(rowsOf(workload)),
    );
  }
  const files = new Map(
    workloads.map((each) => [codecFile(each), SOURCES[each].definition]),
  );
  for (const [file, definition] of files) {
    const schema = await parseFile(sharedDefinition(definition));
    Deno.writeTextFileSync(
      cachePath(file),
      generateCode(schema, { runtime: "../../runtime/mod.ts" }),
    );
  }
}
