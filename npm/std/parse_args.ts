// `@std/cli/parse-args`, on the library that it descends from.

// @ts-types="@types/minimist"
import minimist from "minimist";

interface ParseOptions {
  boolean: string[];
  string: string[];
  default: Record<string, unknown>;
}

export function parseArgs(
  args: string[],
  options: ParseOptions,
): { _: (string | number)[]; [flag: string]: unknown } {
  return minimist(args, options);
}
