import { encode as encodeJSON } from "@ranger/runtime/reference";
import { bytesToJSON } from "@ranger/runtime/wire";
import { type Command, InputError } from "./command.ts";
import { catalogWith, inputName, readText } from "./input.ts";
import { isTerminal, print, tell } from "./output.ts";

export const encode: Command = {
  operands: ["SCHEMA", "TYPE", "[FILE]"],
  flags: ["hex"],
  async run([schemaPath, type, file], { hex }) {
    const catalog = await catalogWith(schemaPath!, type!);
    const bytes = encodeJSON(
      catalog,
      type!,
      parseJSON(await readText(file), file),
    );
    if (!hex && isTerminal()) {
      tell("showing hex on a terminal; redirect the output to get raw bytes");
    }
    print(hex || isTerminal() ? `${bytesToJSON(bytes)}\n` : bytes);
    return 0;
  },
};

function parseJSON(text: string, file: string | undefined): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(
      `${inputName(file)} is not valid JSON: ${(error as Error).message}`,
    );
  }
}
