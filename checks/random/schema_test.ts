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
  /"format":"xdr"/,
  /"oneof":\{"input":"none"/,
  /"interface":\{"input":"none"/,
  /"tag":"other"/,
  /"tag":"-/,
  /"tuple":\[\]/,
  /"key_type":\{"tuple"/,
  /"value_type":\{"structure_type"/,
  /"hidden":true/,
  /"text":"base58"/,
  /"text":"utf8"/,
  /"key_order":"value"/,
  /"max_depth":\d+,"max_length"/,
  /"require_fields":true/,
  /"byte_order":"big"/,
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
