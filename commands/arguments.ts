import { parseArgs } from "@std/cli/parse-args";
import { closest } from "../codegen/schema/suggest.ts";
import { type Flags, UsageError } from "./command.ts";

const OUTPUTS = ["code", "test", "fuzz", "bench"];
const SWITCHES = [
  ...OUTPUTS,
  "check",
  "watch",
  "hex",
  "lenient",
  "help",
  "version",
];
const SHORT: Record<string, string> = {
  c: "code",
  t: "test",
  f: "fuzz",
  b: "bench",
  h: "help",
  v: "version",
};

export interface Arguments {
  operands: string[];
  flags: Flags;
  /** The flags that were written, by their long names. */
  given: Set<string>;
}

export function parseArguments(args: string[]): Arguments {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const given = new Set<string>();
  const spelled = args.slice(0, end)
    .flatMap((arg) =>
      /^-[ctfb]{2,}$/.test(arg)
        ? [...arg.slice(1)].map((letter) => `-${letter}`)
        : [arg]
    )
    .map((arg) => /^-./.test(arg) ? spellOut(arg, given) : arg);
  const { _: operands, ...flags } = parseArgs(spelled, {
    boolean: SWITCHES,
    string: ["_", "runtime"],
    default: Object.fromEntries(OUTPUTS.map((name) => [name, true])),
  });
  if (
    given.has("runtime") &&
    (typeof flags.runtime !== "string" || flags.runtime === "")
  ) {
    throw new UsageError(
      "--runtime takes one specifier, as in --runtime jsr:@ranger/runtime",
    );
  }
  return {
    operands: [...operands.map(String), ...args.slice(end + 1)],
    flags: flags as unknown as Flags,
    given,
  };
}

/** Checks a flag, and turns each spelling that Go or Deno takes into one. */
function spellOut(arg: string, given: Set<string>): string {
  const [, negated, written, value] = /^--?(no-)?([^=]*)(?:=(.*))?$/s.exec(
    arg,
  )!;
  const name = Object.hasOwn(SHORT, written!) ? SHORT[written!]! : written!;
  if (name === "runtime" && given.has(name)) {
    throw new UsageError("--runtime is given twice");
  }
  given.add(name);
  if (name === "runtime" && !negated) {
    return value === undefined ? "--runtime" : `--runtime=${value}`;
  }
  if (!SWITCHES.includes(name)) {
    const meant = closest(name, [...SWITCHES, "runtime"]);
    throw new UsageError(
      `unknown flag ${arg}${
        meant && meant !== name
          ? `; did you mean --${negated ?? ""}${meant}?`
          : ""
      }`,
    );
  }
  if (value === undefined) return `--${name}=${!negated}`;
  if (negated || !/^(1|t|true|0|f|false)$/i.test(value)) {
    throw new UsageError(`${arg}: write --${name}=true or --${name}=false`);
  }
  return `--${name}=${/^[1t]/i.test(value)}`;
}
