import process from "node:process";
import type { Catalog } from "@ranger/runtime/reference";
import type { Command } from "./command.ts";
import { NOTATIONS } from "./flags.ts";
import { findType, withBytes } from "./input.ts";
import { listRows, type Row } from "./inspect_rows.ts";
import { notationOf } from "./notations.ts";
import { isTerminal, print, printPieces } from "./output.ts";

const SHOWN_BYTES = 8;
const BYTES_WIDTH = SHOWN_BYTES * 3 + 1;
/** Deeper rows are indented no further, so that values stay on the screen. */
const DEEPEST_INDENT = 20;
const COLOURS = { dim: 2, red: 31, green: 32, cyan: 36 };
const ROW_COLOURS = { value: "green", framing: "dim", fault: "red" } as const;

export const inspect: Command = {
  operands: ["SCHEMA", "TYPE", "[FILE]"],
  flags: [...NOTATIONS, "lenient"],
  async run([schemaPath, type, file], flags) {
    const notation = notationOf(flags);
    const { catalog, name } = await findType(schemaPath!, type!);
    await withBytes(
      file,
      notation,
      (data) => printRows(catalog, name, data, flags.lenient),
    );
    return 0;
  },
};

/** Prints the rows of `data`, and then throws its fault if it has one. */
function printRows(
  catalog: Catalog,
  name: string,
  data: Uint8Array,
  lenient: boolean,
): void {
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
    lenient,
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
  const lineOf = (row: Row): string => {
    const offset = paint("dim", String(row.start).padStart(offsetWidth));
    const bytes = paint(
      row.kind === "fault" ? "red" : "cyan",
      bytesOf(data, row).padEnd(BYTES_WIDTH),
    );
    const value = paint(ROW_COLOURS[row.kind], row.text);
    return `${offset}  ${bytes}  ${
      fieldOf(row).padEnd(fieldWidth)
    }  ${value}\n`;
  };
  const fault = printPieces((write) =>
    listRows(catalog, name, data, (row) => write(lineOf(row)), lenient)
  );
  if (fault) throw fault;
}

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
