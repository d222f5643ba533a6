import { existsSync } from "node:fs";
import { assert, assertEquals } from "@std/assert";
import { runExamples } from "../checks/docs/examples.ts";
import { repoPath } from "../checks/system/paths.ts";
import { deno, MAP_FLAGS, succeed } from "../checks/system/process.ts";

const PAGES = [
  "README.md",
  "runtime/README.md",
  ...[...Deno.readDirSync(repoPath("docs"))].map(({ name }) => `docs/${name}`)
    .filter((path) => path.endsWith(".md")),
];
const read = (page: string) => Deno.readTextFileSync(repoPath(page));

// The protobuf page needs other libraries, so it runs with the interop tests.
for (
  const page of PAGES.filter((page) =>
    page !== "docs/protobuf.md" && /```(ts|yaml|console)/.test(read(page))
  )
) {
  Deno.test(`the examples in ${page} run`, () =>
    runExamples(page, {
      schemas: read(page).includes("./shop.ts") ? "docs/schema.md" : "",
    }));
}

Deno.test("the examples in doc comments run", async () => {
  await succeed(
    deno([
      "test",
      "--doc",
      ...MAP_FLAGS,
      "mod.ts",
      "runtime/mod.ts",
      "runtime/uvarint_size.ts",
    ], { cwd: repoPath("") }),
  );
});

/** The names that GitHub gives a page's headings. */
function anchorsOf(page: string): string[] {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading!.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-")
  );
}

Deno.test("links lead somewhere, and the README lists every page", () => {
  for (const page of PAGES) {
    const links = read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g);
    for (const [link, file, anchor] of links) {
      const target = file ? `${page}/../${file}` : page;
      assert(existsSync(repoPath(target)), `${page} has the dead link ${link}`);
      assert(
        !anchor || anchorsOf(target).includes(anchor),
        `${page} links to no heading with ${link}`,
      );
    }
  }
  assertEquals(
    PAGES.filter((page) =>
      page.startsWith("docs/") && !read("README.md").includes(`(${page})`)
    ),
    [],
  );
});
