import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { parseDraft, schemaDrafts } from "./schema.ts";

// A feature that the drafts lack is one that no property test covers.
const FEATURES = [
  /"imports":\["/,
  /"value_type":"common\./,
  /"key_type":"[^"]+\./,
  /Case\d":\{"tag"/,
  /"u?int256"/,
  /"structure_type":"set"/,
  /"key_type":"bytes"/,
  /"min_length":[1-9]/,
  /"min":"-/,
  /"equals":true/,
  /"equals":"Ff/,
  /"typed_array":true/,
  /"static":false/,
  /"embedded":true/,
  /"marshal":false/,
  /"export":"Nullish"/,
  /"format":"bcs".*"format":"borsh"/,
  /"format":"bitcoin"/,
  /"length_prefix":"none"/,
  /"length_prefix":"compact_size"/,
];

Deno.test("most random schemas are valid, and together they use every feature", async () => {
  const drafts = await fc.sample(schemaDrafts, { seed: 3, numRuns: 120 });
  const valid = drafts.filter(parseDraft).map((files) => JSON.stringify(files));
  assert(valid.length > 0.7 * drafts.length, `${valid.length} are valid`);
  assertEquals(
    FEATURES.filter((feature) => !valid.some((text) => feature.test(text))),
    [],
  );
});
