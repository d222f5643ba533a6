// The tests, fuzzer and benchmarks. Each is a few lines that hand the codec and
// its layout to the runtime's `testing` entry.

import type { Model } from "../model/model.ts";
import { unreachable } from "../model/unreachable.ts";
import { type Code, code, identifier, join, NOTHING } from "./code.ts";
import { dataLiteral } from "./data_literal.ts";
import { renderFile } from "./file.ts";
import { namedLayout } from "./named_layout.ts";
import {
  dialectOf,
  isNpmPackage,
  moduleSpecifier,
  type Runner,
  runtimeEntry,
  type Settings,
} from "./options.ts";
import { pinsOf } from "./pins.ts";
import { print } from "./print.ts";
import { unescapePath } from "./specifiers.ts";

/** Companions share one layout file, or each holds the layout and works alone. */
export type LayoutHome = "own file" | "inside";

const MARK =
  code`// This file is for testing. Programs that use the codec don't need it.`;

const FUZZ_DOC = code`
  /**
   * Decodes all but the first byte as the type that the first byte picks, and
   * throws if the codec misbehaves. Returns 1 for valid input and 0 for other.
   */
`;

/** Whether Ranger wrote `text` as tests, fuzzer, benchmarks or their layout. */
export function isCompanion(text: string): boolean {
  // The first release wrote no mark.
  return text.includes(`\n${print(MARK, "typescript").text}\n`) ||
    text.includes("\nconst layout: Layout = {");
}

export function layoutFile(model: Model, settings: Settings): string {
  return companion(code`export ${layoutConstant(model, settings)}`, settings);
}

export function testFile(
  model: Model,
  settings: Settings,
  home: LayoutHome,
): string {
  const { runner } = settings;
  const codecTests = fromTesting("codecTests", settings);
  const { imports, register } = testFunction(runner);
  const hasStruct = model.files[0]!.types
    .some((id) => model.types[id]!.kind === "struct");
  // Jest and Vitest fail a file that has no test.
  const loads = hasStruct || runner === "deno" ? NOTHING : code`
    test("the codec loads", () => void Object.keys(codec));
  `;
  const Pin = fromTesting("Pin", settings, true);
  const body = code`
    ${subjects(model, settings, home, imports)}

    // Worked out by the reference codec. If one changes, so has the wire format.
    const pins«: ${Pin}[]» = ${dataLiteral(pinsOf(namedLayout(model)))};

    const tests = ${codecTests}(codec, layout, pins, ${imported(model)});
    for (const { name, run } of tests) {
      ${register}
    }
    ${loads}
  `;
  return companion(body, settings, runner === "deno");
}

/** How a file gets the runner's `test`, and calls it. No line needs an @types package. */
function testFunction(runner: Runner): { imports: Code; register: Code } {
  switch (runner) {
    case "deno":
      return { imports: NOTHING, register: code`Deno.test(name, run);` };
    case "node":
      return {
        imports: code`
          «// @ts-ignore: the project may not load Node's types.»
          import { test } from "node:test";
        `,
        register: code`test(name, run);`,
      };
    case "vitest":
      return {
        imports: code`import { test } from "vitest";`,
        // A large type on a busy machine can outlast the default five seconds.
        register: code`test(name, { timeout: 0 }, run);`,
      };
    case "jest":
      return {
        imports:
          code`«declare const test: (name: string, run: () => void) => void;»`,
        register: code`test(name, run);`,
      };
    default:
      return unreachable(runner);
  }
}

export function fuzzFile(
  model: Model,
  settings: Settings,
  home: LayoutHome,
): string {
  const isForDeno = settings.runner === "deno";
  const Fuzzer = fromTesting("Fuzzer", settings);
  const main = isForDeno
    ? code`if (import.meta.main) Deno.exit(fuzzer.main(Deno.args, console.log));`
    : fuzzOnNode(settings, home);
  const body = code`
    ${subjects(model, settings, home)}

    const fuzzer = new ${Fuzzer}(codec, layout, ${imported(model)});

    ${FUZZ_DOC}
    export function fuzz(data«: Uint8Array»)«: number» {
      return fuzzer.fuzz(data);
    }

    ${main}
  `;
  return companion(body, settings, isForDeno);
}

function fuzzOnNode({ stem, codec }: Settings, home: LayoutHome): Code {
  // A file that works alone is named by its caller, after the codec.
  const name = home === "inside" && codec !== undefined
    ? unescapePath(codec).replace(/^.*\/|\.[cm]?[jt]s$/g, "")
    : stem;
  return code`
    «declare const process: { argv: string[]; exitCode?: number };
    declare const console: { log(line: string): void };»

    // ES modules and CommonJS share no other way to tell that a file is the program.
    const program = process.argv[1]?.replace(/^.*[\\\\/]|\\.[cm]?[jt]s$/g, "");
    if (program === ${`${name}_fuzz`}) {
      process.exitCode = fuzzer.main(process.argv.slice(2), console.log);
    }
  `;
}

export function fuzzDeclarations(): string {
  const body = code`
    ${FUZZ_DOC}
    export declare function fuzz(data: Uint8Array): number;
  `;
  return renderFile(body, MARK, "declarations");
}

export function benchFile(
  model: Model,
  settings: Settings,
  home: LayoutHome,
): string {
  const benchmarks = fromTesting("codecBenchmarks", settings);
  const body = code`
    ${subjects(model, settings, home)}

    for (const benchmark of ${benchmarks}(codec, layout, ${imported(model)})) {
      Deno.bench(benchmark);
    }
  `;
  return companion(body, settings, true);
}

function companion(body: Code, settings: Settings, usesDeno = false): string {
  // A Node project's compiler knows neither `Deno` nor imports that end in .ts.
  const noCheck = usesDeno && isNpmPackage(settings.runtime)
    ? code`// @ts-nocheck: this file is for Deno to run, not for tsc to build.`
    : NOTHING;
  const preamble = join([MARK, noCheck], "\n");
  return renderFile(body, preamble, dialectOf(settings.target));
}

/** Declares `codec` and `layout`, and `imported` if the schema has imports. */
function subjects(
  model: Model,
  settings: Settings,
  home: LayoutHome,
  runnerImports: Code = NOTHING,
): Code {
  const beside = (name: string): string =>
    moduleSpecifier(name, settings, settings.companionExtension);
  const modules = model.files.slice(1).map(({ id, package: name }) => {
    const local = identifier(`imported${id}`);
    return {
      line: code`import * as ${local} from ${beside(name)};`,
      entry: code`${name === "__proto__" ? code`[${name}]` : name}: ${local},`,
    };
  });
  const table = modules.length === 0 ? NOTHING : code`
    const imported = {
      ${modules.map(({ entry }) => entry)}
    };
  `;
  const layout = home === "own file"
    ? code`import { layout } from ${beside(`${settings.stem}.layout`)};`
    : NOTHING;
  return code`
    import * as codec from ${settings.codec ?? beside(settings.stem)};
    ${modules.map(({ line }) => line)}
    ${layout}
    ${runnerImports}

    ${home === "inside" ? layoutConstant(model, settings) : NOTHING}

    ${table}
  `;
}

function imported(model: Model): Code {
  return model.files.length > 1 ? code`imported` : NOTHING;
}

function layoutConstant(model: Model, settings: Settings): Code {
  const Layout = fromTesting("Layout", settings, true);
  return code`const layout«: ${Layout}» = ${dataLiteral(namedLayout(model))};`;
}

function fromTesting(name: string, settings: Settings, isType = false): Code {
  const from = runtimeEntry(settings.runtime, "testing");
  return identifier(name, { kind: "import", from, name, local: name, isType });
}
