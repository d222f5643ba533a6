import type { Flags } from "./flags.ts";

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
