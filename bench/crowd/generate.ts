import { generateCode, parse } from "../../mod.ts";
import { cachePath } from "../contender.ts";
import { crowds } from "./types.ts";

/** Writes the crowd's codecs into .cache/, with the generator as it is now. */
export function generateCrowd(): void {
  for (const { format, schema } of crowds()) {
    Deno.writeTextFileSync(
      cachePath(`crowd_${format}.ts`),
      generateCode(parse(JSON.stringify(schema))),
    );
  }
}
