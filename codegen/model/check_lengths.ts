import type { Analysis } from "./analysis.ts";
import type { Shape } from "./model.ts";

/** Refuses lengths that no value can have, given its keys and its ties. */
export function checkLengths(analysis: Analysis): void {
  for (const shape of analysis.shapes()) {
    if (!("key" in shape) || !isImpossible(shape)) continue;
    analysis.nodeOf(shape).get("require").get("min_length").error(
      `\`min_length: ${shape.length.min}\` can never hold, as there are only ${
        analysis.lengths.keyCount(shape.key)
      } different keys; lower it, or widen the key`,
    );
  }
  for (const [field] of analysis.fields()) {
    if (field.matches === undefined || isImpossible(field.shape)) continue;
    const { least, most } = field.tie!.range;
    if (least <= most) continue;
    analysis.nodeOf(field).get("match").error(
      `\`length_of_field\` can never hold, as one tied field has a length of at least ${least} and another at most ${most}; change a limit`,
    );
  }
}

function isImpossible(shape: Shape): boolean {
  return "length" in shape && shape.length.min > shape.length.range.most;
}
