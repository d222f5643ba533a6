import { repoPath } from "../../checks/system/paths.ts";
import type { Results } from "../results.ts";
import { chart } from "./chart.ts";
import { summary } from "./summary.ts";
import { details } from "./tables.ts";

/** Replaces what stands between `<!-- name -->` and `<!-- end -->`. */
function fill(page: string, name: string, content: string): string {
  const marked = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
  if (!marked.test(page)) {
    throw new Error(`docs/performance.md has lost its <!-- ${name} --> marks.`);
  }
  return page.replace(
    marked,
    (_, start, end) => `${start}\n\n${content}\n\n${end}`,
  );
}

/** Rewrites the tables and the chart of docs/performance.md from a full run. */
export function writeDocs({ machine, heats }: Results): void {
  const path = repoPath("docs/performance.md");
  let page = Deno.readTextFileSync(path);
  page = fill(page, "summary", `${summary(heats)}\n\n${machine}`);
  page = fill(page, "tables", details(heats));
  const picture = chart(heats);
  Deno.writeTextFileSync(path, page);
  Deno.writeTextFileSync(repoPath("docs/performance.svg"), picture);
}
