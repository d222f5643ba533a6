import { assertEquals, assertStringIncludes } from "@std/assert";
import { converted } from "../checks/definitions/read.ts";
import { inTempFolder, repoPath } from "../checks/system/paths.ts";
import { ranger } from "../checks/system/process.ts";
import { parseFile } from "../mod.ts";

const POOL = repoPath("testdata/definitions/pool.json");

Deno.test("convert reads a pipe, and loses no file", () =>
  inTempFolder(async (cwd) => {
    const input = Deno.readTextFileSync(POOL);
    Deno.writeTextFileSync(`${cwd}/edited.yaml`, "mine");
    const [piped, overEdits, damaged, ofSchema] = await Promise.all([
      ranger(["convert", "-"], { cwd, input }),
      ranger(["convert", POOL, "edited.yaml"], { cwd }),
      ranger(["convert", "-", "new/a.yaml"], {
        cwd,
        input: input.slice(0, 999),
      }),
      ranger(["convert", repoPath("testdata/common.yaml"), "b.yaml"], { cwd }),
    ]);
    assertEquals(piped.stdout, converted(await parseFile(POOL)));
    assertStringIncludes(
      overEdits.stderr,
      "edited.yaml exists and may hold your edits",
    );
    assertStringIncludes(damaged.stderr, "the file is not valid JSON");
    assertStringIncludes(ofSchema.stderr, "is a schema already");
    assertEquals([overEdits.code, damaged.code, ofSchema.code], [1, 1, 1]);
    assertEquals([...Deno.readDirSync(cwd)].map(({ name }) => name), [
      "edited.yaml",
    ]);
    assertEquals(Deno.readTextFileSync(`${cwd}/edited.yaml`), "mine");
  }));
