import { encode as encodeJSON } from "@ranger/runtime/reference";
import type { Command } from "./command.ts";
import { NOTATIONS } from "./flags.ts";
import { findType, inputName, readText } from "./input.ts";
import { parseJSON } from "./input_json.ts";
import { notationOf, writeBytes } from "./notations.ts";
import { isTerminal, print, printPieces, tell } from "./output.ts";

export const encode: Command = {
  operands: ["SCHEMA", "TYPE", "[FILE]"],
  flags: [...NOTATIONS],
  async run([schemaPath, type, file], flags) {
    let notation = notationOf(flags);
    const bytes = await encodeFile(schemaPath!, type!, file);
    if (!notation && isTerminal()) {
      tell("showing hex on a terminal; redirect the output to get raw bytes");
      notation = "hex";
    }
    if (notation) printPieces((write) => writeBytes(bytes, notation, write));
    else print(bytes);
    return 0;
  },
};

/** The bytes of the JSON in `file`, or on standard input. */
export async function encodeFile(
  schemaPath: string,
  type: string,
  file: string | undefined,
): Promise<Uint8Array> {
  const { catalog, name } = await findType(schemaPath, type);
  const json = parseJSON(await readText(file), inputName(file));
  return encodeJSON(catalog, name, json);
}
