import { parseArgs } from "@std/cli/parse-args";
import { closest } from "../codegen/schema/suggest.ts";
import { UsageError } from "./command.ts";
import {
  type Flags,
  OUTPUTS,
  SWITCHES,
  type Takes,
  VALUE_FLAGS,
} from "./flags.ts";

const TAKES = new Map<string, Takes>(Object.entries(VALUE_FLAGS));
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
    boolean: [...SWITCHES],
    string: ["_", ...TAKES.keys()],
    default: Object.fromEntries(OUTPUTS.map((name) => [name, true])),
  });
  for (const [name, takes] of TAKES) {
    if (given.has(name)) checkValue(name, takes, flags[name]);
  }
  return {
    operands: [...operands.map(String), ...args.slice(end + 1)],
    flags: flags as unknown as Flags,
    given,
  };
}

/** A flag as a usage line shows it, such as `--against REF`. */
export function flagUsage(name: string): string {
  const takes = TAKES.get(name);
  if (!takes) return `--${name}`;
  return `--${name} ${
    "choices" in takes ? takes.choices.join("|") : takes.placeholder
  }`;
}

function checkValue(name: string, takes: Takes, value: unknown): void {
  const text = typeof value === "string" ? value : "";
  if (!("choices" in takes)) {
    if (text !== "" && !text.startsWith("-")) return;
    throw new UsageError(
      `--${name} takes one ${takes.noun}, as in --${name} ${takes.example}`,
    );
  }
  const { choices } = takes;
  if (choices.includes(text)) return;
  throw new UsageError(
    `--${name} takes ${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}${
      text === "" ? "" : `, not ${JSON.stringify(text)}`
    }`,
  );
}

/** Checks a flag, and turns each spelling that Go or Deno takes into one. */
function spellOut(arg: string, given: Set<string>): string {
  const [, negated, written, value] = /^--?(no-)?([^=]*)(?:=(.*))?$/s.exec(
    arg,
  )!;
  const name = Object.hasOwn(SHORT, written!) ? SHORT[written!]! : written!;
  if (TAKES.has(name)) {
    if (negated) {
      throw new UsageError(
        `--${name} cannot be turned off; write ${
          flagUsage(name)
        }, or leave it out`,
      );
    }
    if (given.has(name)) throw new UsageError(`--${name} is given twice`);
    given.add(name);
    return value === undefined ? `--${name}` : `--${name}=${value}`;
  }
  given.add(name);
  if (!SWITCHES.some((known) => known === name)) {
    const meant = closest(name, [...SWITCHES, ...TAKES.keys()]);
    throw new UsageError(
      `unknown flag ${arg}${
        meant ? `; did you mean --${negated ?? ""}${meant}?` : ""
      }`,
    );
  }
  if (value === undefined) return `--${name}=${!negated}`;
  if (negated || !/^(1|t|true|0|f|false)$/i.test(value)) {
    throw new UsageError(`${arg}: write --${name}=true or --${name}=false`);
  }
  return `--${name}=${/^[1t]/i.test(value)}`;
}
