import { quote } from "../schema/diagnostic.ts";
import type { Analysis } from "./analysis.ts";
import { fillIn } from "./figures.ts";
import type { UnionType } from "./model.ts";
import { choose } from "./untagged/choose.ts";
import { Patterns } from "./untagged/patterns.ts";

/** Gives each union with no tag its `choice`, or refuses the cases that look alike. */
export function checkUntagged(analysis: Analysis): void {
  const { types, wire } = analysis;
  const unions = types.filter((type): type is UnionType =>
    type.kind === "union" && !type.tag && type.cases.length > 0
  );
  // A case's refused field would seem to make it look like another.
  if (analysis.declarations.hasStandIns) return;
  const patterns = new Patterns(unions, types, wire);
  for (const union of unions) {
    const { cases } = union;
    const { choice, clashes, isTangled } = choose(
      cases.map((each) => patterns.ofCase(each)),
    );
    fillIn(union, { choice });
    for (const pair of clashes) {
      const [earlier, later] = pair.sort((a, b) => a - b).map((at) =>
        cases[at]!
      );
      analysis.nodeOf(later!).error(
        `with \`input: none\`, nothing tells ${quote(earlier!.name)} from ${
          quote(later!.name)
        }, as they can have the same byte at each fixed offset; start each with a field that \`equals\` its own value, or give the union a tag with \`input\``,
      );
    }
    if (isTangled && clashes.size === 0) {
      analysis.nodeOf(cases[0]!).error(
        "with `input: none`, telling these cases apart would take too many steps; give each a discriminator at the same offset",
      );
    }
  }
}
