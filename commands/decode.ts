import { decode as decodeBytes } from "@ranger/runtime/reference";
import { escapeControls } from "../codegen/schema/diagnostic.ts";
import type { Command } from "./command.ts";
import { catalogWith, readBytes } from "./input.ts";
import { print } from "./output.ts";

export const decode: Command = {
  operands: ["SCHEMA", "TYPE", "[FILE]"],
  flags: ["hex", "lenient"],
  async run([schemaPath, type, file], { hex, lenient }) {
    const catalog = await catalogWith(schemaPath!, type!);
    const { json } = decodeBytes(catalog, type!, await readBytes(file, hex), {
      lenient,
    });
    // JSON leaves the controls past ASCII as they are, and terminals obey some.
    print(
      `${
        JSON.stringify(json, null, 2).replace(/[\x7f-\uffff]+/g, escapeControls)
      }\n`,
    );
    return 0;
  },
};
