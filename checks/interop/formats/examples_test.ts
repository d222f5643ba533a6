import { codecTests } from "@ranger/runtime/testing";
import { assertEquals } from "@std/assert";
import { modelOf } from "../../../codegen/model/schema.ts";
import { namedLayout } from "../../../codegen/typescript/named_layout.ts";
import { parseFile } from "../../../mod.ts";
import { load } from "../../codecs/generate.ts";
import { repoPath } from "../../system/paths.ts";

for (const { name } of Deno.readDirSync(repoPath("testdata/examples"))) {
  Deno.test(`${name} has no warning, and passes its generated tests`, async () => {
    const schema = await parseFile(repoPath(`testdata/examples/${name}`));
    assertEquals(schema.warnings, []);
    const layout = namedLayout(modelOf(schema));
    for (const { run } of codecTests(await load(schema), layout, [])) run();
  });
}
