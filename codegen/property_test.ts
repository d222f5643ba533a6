import { codecTests } from "@ranger/runtime/testing";
import * as fc from "fast-check";
import { loadAll } from "../checks/codecs/generate.ts";
import {
  parseDraft,
  runSettings,
  schemaDrafts,
} from "../checks/random/schema.ts";
import { namedLayout } from "./typescript/named_layout.ts";
import { modelOf } from "./model/schema.ts";

// The generated tests are the check: they hold each class against the reference
// codec on valid values, on each broken rule and on mutated bytes.
Deno.test("random schemas generate code that agrees with the reference codec", async () => {
  let schemas = 0;
  await fc.assert(
    fc.asyncProperty(
      schemaDrafts,
      fc.constantFrom("js", "ts"),
      async (draft, target) => {
        const schema = parseDraft(draft);
        fc.pre(schema !== undefined);
        const { codec, imported } = await loadAll(schema, target);
        const layout = namedLayout(modelOf(schema));
        // An imported type is like any other, so it is checked only where it is held.
        const tests = codecTests(codec, layout, [], imported)
          .filter(({ name }) => !name.includes("."));
        for (const { name, run } of tests) {
          try {
            run();
          } catch (cause) {
            throw new Error(`"${name}" failed`, { cause });
          }
        }
        schemas++;
      },
    ),
    runSettings(20),
  );
  console.log(`${schemas} schemas agreed`);
});
