import { pathToFileURL } from "node:url";
import npmMap from "../../npm/import_map.json" with { type: "json" };
import { repoPath } from "./paths.ts";

export interface Outcome {
  code: number;
  stdout: string;
  stderr: string;
  bytes: Uint8Array;
}

export interface RunOptions {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string>;
}

const NPM_MAP = repoPath("npm/import_map.json");

/**
 * The flags for the import map under which `@std/yaml` resolves to `url`. Only
 * the npm map's answer is known in advance: under deno.json it is a `jsr:`
 * specifier until the module is loaded, and then the address of any copy.
 */
export function mapFlagsFor(url: string): string[] {
  const standIn = new URL(npmMap.imports["@std/yaml"], pathToFileURL(NPM_MAP));
  return url === standIn.href
    ? ["--import-map", NPM_MAP]
    : ["--config", repoPath("deno.json")];
}

/** The flags that give a child process the import map of this one. */
export const MAP_FLAGS: string[] = mapFlagsFor(
  import.meta.resolve("@std/yaml"),
);

/** The arguments of Deno that run the command line. */
export const RANGER: string[] = [
  "run",
  "-q",
  "-A",
  ...MAP_FLAGS,
  repoPath("cli.ts"),
];

/** The same, as the start of a shell command. */
export const RANGER_COMMAND: string = [Deno.execPath(), ...RANGER].map((word) =>
  `'${word}'`
).join(" ");

export async function run(
  program: string,
  args: string[],
  { input = "", env, ...options }: RunOptions = {},
): Promise<Outcome> {
  const child = new Deno.Command(program, {
    args,
    ...options,
    env: { NO_COLOR: "1", ...env },
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  // A child that fails early never reads its input.
  const fed = new Blob([input as string]).stream().pipeTo(child.stdin).catch(
    () => {},
  );
  const { code, stdout, stderr } = await child.output();
  await fed;
  const decoder = new TextDecoder();
  return {
    code,
    stdout: decoder.decode(stdout),
    stderr: decoder.decode(stderr),
    bytes: stdout,
  };
}

export function deno(args: string[], options?: RunOptions): Promise<Outcome> {
  return run(Deno.execPath(), args, options);
}

export function ranger(args: string[], options?: RunOptions): Promise<Outcome> {
  return deno([...RANGER, ...args], options);
}

/** The outcome of a run that must succeed. */
export async function succeed(running: Promise<Outcome>): Promise<Outcome> {
  const outcome = await running;
  if (outcome.code === 0) return outcome;
  throw new Error(
    `Exit code ${outcome.code}:\n${outcome.stdout}${outcome.stderr}`,
  );
}
