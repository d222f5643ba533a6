import { assert, assertMatch } from "@std/assert";
import { inTempFolder, repoPath } from "../../../checks/system/paths.ts";
import { deno, MAP_FLAGS, succeed } from "../../../checks/system/process.ts";
import { latin1Slice, ucs2Slice } from "./native_text.ts";

Deno.test("the tests of text run on Buffer's methods here", () => {
  assert(latin1Slice && ucs2Slice);
});

Deno.test("the same tests pass where Buffer's methods are missing or wrong", () =>
  inTempFolder(async (folder) => {
    Deno.writeTextFileSync(
      `${folder}/spoil.js`,
      'globalThis.Buffer = { prototype: { latin1Slice: () => "wrong" } };',
    );
    const { stdout } = await succeed(deno([
      "test",
      "-A",
      "--no-check",
      ...MAP_FLAGS,
      `--preload=${folder}/spoil.js`,
      repoPath("runtime/wire/text/text_window_test.ts"),
    ]));
    assertMatch(stdout, /\b[1-9]\d* passed/);
  }));
