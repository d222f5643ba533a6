/** The flags of all commands, with their defaults filled in. */
export interface Flags {
  code: boolean;
  test: boolean;
  fuzz: boolean;
  bench: boolean;
  check: boolean;
  watch: boolean;
  hex: boolean;
  lenient: boolean;
  help: boolean;
  version: boolean;
  runtime: string | undefined;
}

export interface Command {
  /** Its operands, with brackets around one that may be left out. */
  operands: string[];
  flags: (keyof Flags)[];
  /** Returns the exit code. */
  run(operands: string[], flags: Flags): Promise<number>;
}

/** The input is at fault: exit 1. */
export class InputError extends Error {}

/** The command line is at fault: exit 2. */
export class UsageError extends Error {}
