import "@std/yaml";
import { assertEquals } from "@std/assert";
import { repoPath } from "./paths.ts";
import { deno, MAP_FLAGS, mapFlagsFor, succeed } from "./process.ts";

Deno.test("a child process loads the same @std as its parent", async () => {
  const { stdout } = await succeed(
    deno(["run", "-q", "-A", ...MAP_FLAGS, "-"], {
      input:
        'import "@std/yaml"; console.log(import.meta.resolve("@std/yaml"));',
    }),
  );
  assertEquals(stdout.trim(), import.meta.resolve("@std/yaml"));
});

Deno.test("the real @std is recognized before and after it is loaded", () => {
  for (
    const url of [
      "jsr:@std/yaml@^1.2.0",
      "https://example.com/@std/yaml/1.2.0/mod.ts",
      "file:///std/yaml/mod.ts",
    ]
  ) {
    assertEquals(mapFlagsFor(url), ["--config", repoPath("deno.json")]);
  }
});
