import type { Json } from "@ranger/runtime";
import { decode as decodeBytes } from "@ranger/runtime/reference";
import type { Command } from "./command.ts";
import { NOTATIONS } from "./flags.ts";
import { findType, withBytes } from "./input.ts";
import { type Notation, notationOf } from "./notations.ts";
import { printPieces } from "./output.ts";
import { writeJSON } from "./output_json.ts";

export const decode: Command = {
  operands: ["SCHEMA", "TYPE", "[FILE]"],
  flags: [...NOTATIONS, "lenient"],
  async run([schemaPath, type, file], flags) {
    const json = await decodeFile(schemaPath!, type!, file, {
      notation: notationOf(flags),
      lenient: flags.lenient,
    });
    printPieces((write) => writeJSON(json, write));
    return 0;
  },
};

/** The JSON form of the bytes in `file`, or on standard input. */
export async function decodeFile(
  schemaPath: string,
  type: string,
  file: string | undefined,
  { notation, lenient }: {
    notation?: Notation | undefined;
    lenient?: boolean;
  } = {},
): Promise<Json> {
  const { catalog, name } = await findType(schemaPath, type);
  return await withBytes(
    file,
    notation,
    (data) => decodeBytes(catalog, name, data, { lenient }).json,
  );
}
