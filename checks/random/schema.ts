// Random schemas for property tests, as the objects that JSON.stringify turns
// into schema files. Some break a rule of the whole schema, and are refused.

import * as fc from "fast-check";
import { posix } from "node:path";
import { FORMATS } from "../../codegen/schema/formats.ts";
import { parse, type Schema, SchemaError } from "../../mod.ts";
import { Draw } from "./draw.ts";
import { PACKAGE_NAMES } from "./names.ts";
import type { Usable } from "./shape.ts";
import { randomTypes } from "./types.ts";

// deno-lint-ignore no-explicit-any
export type Draft = Record<string, any>;

/** A schema and its imports by path, the schema itself first. */
export type Drafts = Record<string, Draft>;

export const schemaDrafts: fc.Arbitrary<Drafts> = fc.gen().map((generate) =>
  randomFiles(new Draw(generate))
);

function randomFiles(draw: Draw): Drafts {
  const packages = draw.some(PACKAGE_NAMES, draw.pick([0, 0, 1, 1, 2, 3]));
  const files: { path: string; draft: Draft; exported: Usable[] }[] = [];
  // Each file imports only those made before it, so there is no cycle.
  for (const name of [...packages, "random"]) {
    const isMain = name === "random";
    const folder = isMain ? "." : draw.pick([".", "lib"]);
    const imports = files.filter((_, index) => index === 0 || draw.oneIn(2));
    const format = draw.pick([FORMATS[0], ...FORMATS]);
    const max_length = draw.pick([undefined, undefined, 3, 70_000]);
    const { types, exported } = randomTypes(
      draw,
      { format, hasLimit: max_length !== undefined },
      imports.flatMap((file) => file.exported),
      isMain ? 7 : 4,
    );
    files.unshift({
      path: posix.join(folder, `${name}.yaml`),
      draft: {
        package: name,
        format: format.name,
        max_depth: draw.pick([12, 2, 5, 40]),
        max_length,
        require_fields: draw.pick([undefined, undefined, true]),
        byte_order: draw.pick([
          undefined,
          undefined,
          undefined,
          "big",
          "little",
        ]),
        imports: imports.map(({ path }) => posix.relative(folder, path)),
        types,
      },
      exported: exported.map((type) => ({
        ...type,
        name: `${name}.${type.name}`,
        holdsOwnType: false,
      })),
    });
  }
  // Through JSON, so that keys with no value are gone.
  return JSON.parse(
    JSON.stringify(
      Object.fromEntries(files.map(({ path, draft }) => [path, draft])),
    ),
  );
}

/** The schema, unless it breaks a rule. */
export function parseDraft(files: Drafts): Schema | undefined {
  const file = Object.keys(files)[0]!;
  const read = (path: string): string =>
    JSON.stringify(files[path.replaceAll("\\", "/")]);
  try {
    return parse(read(file), { file, readImport: read });
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

/** Quick and seeded, or with RANGER_SECONDS set, that long and from a new seed. */
export function runSettings<T>(
  quickRuns: number,
): fc.Parameters<T> {
  const seconds = Number(Deno.env.get("RANGER_SECONDS") ?? 0);
  // Shrinking a schema can take minutes, so only a long run does it.
  if (!seconds) return { seed: 1, numRuns: quickRuns, endOnFailure: true };
  const seed = Number(Deno.env.get("RANGER_SEED") ?? Date.now() % 2 ** 31);
  console.log(`running for ${seconds}s with RANGER_SEED=${seed}`);
  return {
    seed,
    numRuns: Number.MAX_SAFE_INTEGER,
    plugins: [fc.interruptAfterTimeLimit(seconds * 1000)],
  };
}
