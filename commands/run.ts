import { closest } from "../codegen/schema/suggest.ts";
import { VERSION } from "./version.ts";
import { flagUsage, parseArguments } from "./arguments.ts";
import { breaking } from "./breaking.ts";
import { type Command, UsageError } from "./command.ts";
import { convert } from "./convert.ts";
import { decode } from "./decode.ts";
import { encode } from "./encode.ts";
import { generate } from "./generate.ts";
import { HELP } from "./help.ts";
import { inspect } from "./inspect.ts";
import { print, tell, tellError } from "./output.ts";

const COMMANDS = new Map<string, Command>(
  Object.entries({ encode, decode, inspect, breaking, convert }),
);

/** Arguments in, exit code out. */
export async function run(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    tellError(error);
    if (!(error instanceof UsageError)) return 1;
    tell("Run `ranger --help` for usage.");
    return 2;
  }
}

async function dispatch(args: string[]): Promise<number> {
  const { operands: words, flags, given } = parseArguments(args);
  if (flags.help || flags.version) {
    print(flags.help ? HELP : `ranger ${VERSION}\n`);
    return 0;
  }
  const [first = ""] = words;
  const command = COMMANDS.get(first) ?? generate;
  const operands = command === generate ? words : words.slice(1);
  const [standIn, expected = command.operands] =
    Object.entries(command.operandsWith ?? {})
      .find(([flag]) => given.has(flag)) ?? [];
  const usage = [
    "ranger",
    ...command === generate ? [] : [first],
    ...standIn ? [flagUsage(standIn)] : [],
    ...expected,
  ].join(" ");

  const missing = expected.find((name, index) =>
    !name.startsWith("[") && !operands[index]
  );
  if (missing) throw new UsageError(`${missing} is missing; usage: ${usage}`);
  if (operands.length > expected.length) {
    const meant = command === generate && closest(first, COMMANDS.keys());
    throw new UsageError(
      meant
        ? `unknown command ${first}; did you mean ${meant}?`
        : `too many arguments, starting at ${
          JSON.stringify(operands[expected.length])
        }; usage: ${usage}`,
    );
  }
  const stray = [...given].find((flag) =>
    !command.flags.some((own) => own === flag)
  );
  if (stray) throw new UsageError(`--${stray} is not a flag of \`${usage}\``);
  return await command.run(operands, flags, given);
}
