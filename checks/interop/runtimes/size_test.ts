import { gzipSync } from "node:zlib";
import { assert, assertEquals } from "@std/assert";
import { bundle } from "./bundle.ts";

const only = (type: string, module: string) =>
  bundle(`export { ${type} } from "./${module}.ts";`, { minify: true });

Deno.test("unused types and test helpers drop out of a bundle", async () => {
  const text = await only("Outpoint", "testdata/generated/ledger");
  assertEquals(
    ["PreviousTx", "ScriptSig", "Witnesses", "UTF-8", "seed"].filter((word) =>
      text.includes(word)
    ),
    ["PreviousTx"],
  );
});

Deno.test("the runtime with one type stays under 8 KB gzipped", async () => {
  const text = await only("Small", "bench/generated/workloads");
  const gzipped = gzipSync(text, { level: 9 }).length;
  console.log(`${text.length} bytes minified, ${gzipped} gzipped`);
  assert(gzipped < 8192);
});
