import type {
  ImportExtension,
  Runner,
  Target,
} from "../codegen/typescript/options.ts";

/** The flags of all commands, with their defaults filled in. */
export interface Flags {
  code: boolean;
  test: boolean;
  fuzz: boolean;
  bench: boolean;
  check: boolean;
  watch: boolean;
  hex: boolean;
  base64: boolean;
  base58: boolean;
  lenient: boolean;
  help: boolean;
  version: boolean;
  runtime: string | undefined;
  target: Target | undefined;
  runner: Runner | undefined;
  "import-extension": ImportExtension | undefined;
  /** A git ref. It is never empty, and never starts with `-`. */
  against: string | undefined;
}

export interface Command {
  /** Its operands, with brackets around one that may be left out. */
  operands: string[];
  /** Its operands when a flag stands in for one of them. */
  operandsWith?: Partial<Record<keyof Flags, string[]>>;
  flags: (keyof Flags)[];
  /** Returns the exit code. `given` has the flags that were written. */
  run(
    operands: string[],
    flags: Flags,
    given: ReadonlySet<string>,
  ): Promise<number>;
}

/** The input is at fault: exit 1. */
export class InputError extends Error {}

/** The command line is at fault: exit 2. */
export class UsageError extends Error {}
