// The flags of all commands.

import {
  IMPORT_EXTENSIONS,
  RUNNERS,
  TARGETS,
} from "../codegen/typescript/options.ts";

export const OUTPUTS = ["code", "test", "fuzz", "bench"] as const;
export const NOTATIONS = ["hex", "base64", "base58"] as const;

export const SWITCHES = [
  ...OUTPUTS,
  "check",
  "watch",
  ...NOTATIONS,
  "lenient",
  "help",
  "version",
] as const;

/** One of a few words, or any text that is not empty and doesn't start with `-`. */
export type Takes<Value = string> =
  | { choices: readonly Value[] }
  | { noun: string; placeholder: string; example: Value };

export const VALUE_FLAGS = {
  runtime: {
    noun: "specifier",
    placeholder: "SPECIFIER",
    example: "jsr:@ranger/runtime",
  },
  target: { choices: TARGETS },
  runner: { choices: RUNNERS },
  "import-extension": { choices: IMPORT_EXTENSIONS },
  against: { noun: "git ref", placeholder: "REF", example: "main" },
};

type ValueOf<Flag> = Flag extends Takes<infer Value> ? Value : never;

/** A command line's flags, with their defaults filled in. */
export type Flags =
  & Record<typeof SWITCHES[number], boolean>
  & { [Name in keyof typeof VALUE_FLAGS]?: ValueOf<typeof VALUE_FLAGS[Name]> };
