// `JSON.stringify` needs stack for each level, and one string for the whole.
// This writes the same text in pieces, however deep or large the value is.

import type { Json } from "@ranger/runtime";
import { escapeControls } from "../codegen/schema/diagnostic.ts";

/** Deeper values stay on one line, or the spaces would outgrow all the rest. */
const DEEPEST_INDENTED = 64;
const LONGEST_PIECE = 1 << 16;

/** An array or object whose items are being written. */
interface Container {
  items: Json[];
  keys: string[] | undefined;
  next: number;
}

/** Hands the text of `json` to `write`, with two spaces for each level. */
export function writeJSON(json: Json, write: (text: string) => void): void {
  const open: Container[] = [];
  const begin = (value: Json): void => {
    if (typeof value === "string") return writeString(value, write);
    if (typeof value !== "object" || value === null) return write(`${value}`);
    const keys = Array.isArray(value) ? undefined : Object.keys(value);
    const items = Array.isArray(value) ? value : Object.values(value);
    write(keys ? "{" : "[");
    open.push({ items, keys, next: 0 });
  };
  const newLine = (level: number): string =>
    open.length > DEEPEST_INDENTED ? "" : `\n${"  ".repeat(level)}`;
  begin(json);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    const { items, keys } = top;
    const index = top.next++;
    if (index === items.length) {
      write((index > 0 ? newLine(open.length - 1) : "") + (keys ? "}" : "]"));
      open.pop();
      continue;
    }
    write((index > 0 ? "," : "") + newLine(open.length));
    if (keys) write(`"${escaped(keys[index]!)}": `);
    begin(items[index]!);
  }
  write("\n");
}

function writeString(text: string, write: (text: string) => void): void {
  write('"');
  for (let start = 0; start < text.length;) {
    let end = start + LONGEST_PIECE;
    // Half of a surrogate pair would be escaped.
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    write(escaped(text.slice(start, end)));
    start = end;
  }
  write('"');
}

function escaped(text: string): string {
  // JSON leaves the controls past ASCII as they are, and terminals obey some.
  return JSON.stringify(text).slice(1, -1)
    .replace(/[\x7f-\uffff]+/g, escapeControls);
}
