import { repoPath } from "../../checks/system/paths.ts";
import { deno, succeed } from "../../checks/system/process.ts";
import type { Results } from "../results.ts";
import { chart } from "./chart.ts";
import { headline, losses, summary } from "./summary.ts";
import { bundleTable, realTable } from "./tables.ts";

/** The page at `path`, with what stands between each `<!-- name -->` and `<!-- end -->` replaced. */
function filled(path: string, parts: Record<string, string>): [string, string] {
  let page = Deno.readTextFileSync(repoPath(path));
  for (const [name, content] of Object.entries(parts)) {
    const marked = new RegExp(`(<!-- ${name} -->)[^]*?(<!-- end -->)`);
    if (!marked.test(page)) {
      throw new Error(`${path} has lost its <!-- ${name} --> marks.`);
    }
    page = page.replace(
      marked,
      (_, start, end) => `${start}\n\n${content}\n\n${end}`,
    );
  }
  return [path, page];
}

/** Rewrites the figures of docs/performance.md and the README, and the chart, from a full run. */
export async function writeDocs(
  { machine, heats, bundles }: Results,
): Promise<void> {
  const pages = [
    filled("README.md", { headline: headline(heats) }),
    filled("docs/performance.md", {
      headline: headline(heats),
      real: realTable(heats),
      summary: `${summary(heats)}\n\n${machine}`,
      losses: losses(heats),
      bundles: bundleTable(bundles),
    }),
  ];
  for (
    const [path, text] of [...pages, ["docs/performance.svg", chart(heats)]]
  ) {
    Deno.writeTextFileSync(repoPath(path!), text!);
  }
  await succeed(deno(["fmt", "-q", ...pages.map(([path]) => repoPath(path))]));
}
