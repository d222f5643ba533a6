import { MAX_DEFAULT_LISTED_KEYS } from "../schema/limits.ts";
import type { Node } from "../schema/node.ts";
import type { Analysis } from "./analysis.ts";
import { typesIn } from "./graph.ts";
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
  checkDrawnKeys(analysis);
}

/** The default value of a listed map or set needs different keys, which are drawn. */
function checkDrawnKeys(analysis: Analysis): void {
  const { wire } = analysis;
  // An external's values are unknown, and `max_depth` may leave a recursive type few.
  const opacity = wire.most(({ id, kind }, of) =>
    Number(
      kind === "external" || wire.isRecursive(id) || wire.held(id).some(of),
    )
  );
  const check = (shape: Shape, least: number, node: Node): void => {
    if (!("key" in shape) || !shape.listed) return;
    const isOpaque = typesIn(shape.key).some(opacity);
    const most = isOpaque ? 1 : MAX_DEFAULT_LISTED_KEYS;
    if (least <= most) return;
    node.error(
      `the default value needs ${least} different keys, but Ranger can make only ${most} of a type that ${
        isOpaque
          ? "holds an external or a recursive type"
          : "is not an integer, `string`, `bytes` or an enum"
      }; lower the least length`,
    );
  };
  for (const shape of analysis.shapes()) {
    if ("length" in shape) {
      check(shape, shape.length.min, analysis.nodeOf(shape));
    }
  }
  for (const [field] of analysis.fields()) {
    if (field.tie) {
      check(field.shape, field.tie.range.least, analysis.nodeOf(field));
    }
  }
}

function isImpossible(shape: Shape): boolean {
  return "length" in shape && shape.length.min > shape.length.range.most;
}
