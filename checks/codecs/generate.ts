import { pathToFileURL } from "node:url";
import { modelOf } from "../../codegen/model/schema.ts";
import { planFiles } from "../../codegen/typescript/files.ts";
import { settingsOf, type Target } from "../../codegen/typescript/options.ts";
import { ownRuntime } from "../../commands/distribution.ts";
import type { Schema } from "../../mod.ts";
import { inTempFolder } from "../system/paths.ts";
import { parseText } from "./schema_text.ts";

// deno-lint-ignore no-explicit-any
export type Generated = Record<string, any>;

/** Imports TypeScript from text. */
export function importText(text: string): Promise<Generated> {
  return inTempFolder((folder) => {
    Deno.writeTextFileSync(`${folder}/module.ts`, text);
    return import(pathToFileURL(`${folder}/module.ts`).href);
  });
}

/** Writes the codec of a schema, and of each file that it reaches, named by its package. */
export function writeCodecs(
  schema: Schema,
  folder: string,
  target: Target = "ts",
): void {
  const model = modelOf(schema);
  const settings = settingsOf(schema.package, {
    runtime: ownRuntime({}),
    target,
    importExtension: target,
  });
  for (
    const { name, render } of planFiles(model, settings, new Set(["code"]))
  ) {
    Deno.writeTextFileSync(`${folder}/${name}`, render(settings));
  }
}

/** Generates the codecs of a schema and its imports, and imports them all. */
export function loadAll(
  schema: Schema,
  target: Target = "ts",
): Promise<{ codec: Generated; imported: Record<string, Generated> }> {
  return inTempFolder(async (folder) => {
    writeCodecs(schema, folder, target);
    const [own, ...others] = await Promise.all(
      modelOf(schema).files.map(async (file) =>
        [
          file.package,
          await import(
            pathToFileURL(`${folder}/${file.package}.${target}`).href
          ),
        ] as const
      ),
    );
    return { codec: own![1], imported: Object.fromEntries(others) };
  });
}

/** Generates a schema's codec and imports it. As text, it may have `#file` parts. */
export async function load(schema: string | Schema): Promise<Generated> {
  const parsed = typeof schema === "string" ? parseText(schema) : schema;
  return (await loadAll(parsed)).codec;
}
