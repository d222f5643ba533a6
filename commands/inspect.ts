import process from "node:process";
import type { Command } from "./command.ts";
import { findType, readBytes } from "./input.ts";
import { listRows, type Row } from "./inspect_rows.ts";
import { isTerminal, print, printPieces } from "./output.ts";

const SHOWN_BYTES = 8;
const BYTES_WIDTH = SHOWN_BYTES * 3 + 1;
/** Deeper rows are indented no further, so that values stay on the screen. */
const DEEPEST_INDENT = 20;
const COLOURS = { dim: 2, red: 31, green: 32, cyan: 36 };

export const inspect: Command = {
  operands: ["SCHEMA", "TYPE", "[FILE]"],
  flags: ["hex"],
  async run([schemaPath, type, file], { hex }) {
    const { catalog, name } = await findType(schemaPath!, type!);
    const data = await readBytes(file, hex);
    const useColour = isTerminal() && !process.env.NO_COLOR &&
      process.env.TERM !== "dumb";
    const paint = (colour: keyof typeof COLOURS, text: string): string =>
      useColour ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;

    // One pass to measure and one to print, so that no row is kept.
    let fieldWidth = "field".length;
    listRows(
      catalog,
      name,
      data,
      (row) => fieldWidth = Math.max(fieldWidth, fieldOf(row).length),
    );
    const offsetWidth = Math.max("offset".length, String(data.length).length);
    print(`${
      paint(
        "dim",
        `${"offset".padStart(offsetWidth)}  ${"bytes".padEnd(BYTES_WIDTH)}  ${
          "field".padEnd(fieldWidth)
        }  value`,
      )
    }\n`);
    const fault = printPieces((write) =>
      listRows(catalog, name, data, (row) => {
        const offset = paint("dim", String(row.start).padStart(offsetWidth));
        const bytes = paint(
          row.kind === "fault" ? "red" : "cyan",
          bytesOf(data, row).padEnd(BYTES_WIDTH),
        );
        const value = paint(
          ({ value: "green", framing: "dim", fault: "red" } as const)[row.kind],
          row.text,
        );
        write(
          `${offset}  ${bytes}  ${fieldOf(row).padEnd(fieldWidth)}  ${value}\n`,
        );
      })
    );
    if (fault) throw fault;
    return 0;
  },
};

function fieldOf({ level, label }: Row): string {
  return "  ".repeat(Math.min(level, DEEPEST_INDENT)) + label;
}

function bytesOf(data: Uint8Array, { start, end }: Row): string {
  const shown: string[] = [];
  for (let at = start; at < end && shown.length < SHOWN_BYTES; at++) {
    shown.push(data[at]!.toString(16).padStart(2, "0"));
  }
  return shown.join(" ") + (end - start > SHOWN_BYTES ? " …" : "");
}
