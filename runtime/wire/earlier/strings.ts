import type { Step } from "../core/fault.ts";
import type { Limit } from "../lengths/length.ts";
import { readString } from "../text/read_string.ts";
import type { Source } from "../core/source.ts";
import { expectStrings } from "../text/text_window.ts";

/** Reads one of many strings, for generated code that never calls `expectStrings`. */
export function readBulkString(source: Source, max: Limit, step: Step): string {
  expectStrings(source);
  return readString(source, max, step);
}
