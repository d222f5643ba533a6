import { quote } from "../schema/diagnostic.ts";
import { HIGHEST_MAX_DEPTH, MAX_FIXED_SIZE } from "../schema/limits.ts";
import type { Analysis } from "./analysis.ts";
import { alwaysIn } from "./defaults.ts";

const MAX_WEIGHT = 2 * MAX_FIXED_SIZE;

/** Refuses types whose default value is endless, too deep or too large. */
export function checkDefaults(analysis: Analysis): void {
  const { defaults, files, wire, all } = analysis;
  let hasEndlessLink = false;
  for (const [field, owner] of analysis.fields()) {
    const isEndless = !field.onWire &&
      alwaysIn(field.shape).some((id) => all.inOneGroup(id, owner.id));
    if (!isEndless) continue;
    hasEndlessLink = true;
    analysis.nodeOf(field).error(
      "the field leads back to its own struct, which then has no finite value; add `optional: true`",
    );
  }
  const tooLarge = (name: string): string =>
    `the smallest value of ${
      quote(name)
    } holds over ${MAX_WEIGHT} values and bytes; lower a fixed \`length\` or a \`min_length\``;
  let hasWireError = false;
  analysis.reportCauses(wire, ({ id, name, file }) => {
    const { maxDepth } = files[file]!;
    const depth = defaults.depthInFile(id);
    const nests = `the default value of ${quote(name)} nests`;
    const message = defaults.depth(id) === Infinity
      ? `${
        quote(name)
      } has no finite value, as it always holds itself; make a field in the cycle \`optional\` or an array that may be empty, or add a union case that leaves the cycle`
      : depth > maxDepth
      ? `${nests} ${depth} levels, past \`max_depth: ${maxDepth}\`; raise \`max_depth\``
      : defaults.depth(id) > HIGHEST_MAX_DEPTH
      ? `${nests} past the limit of ${HIGHEST_MAX_DEPTH} recursive types, counting those of its imports; make one of the nested fields \`optional\``
      : defaults.weight(id) > MAX_WEIGHT && tooLarge(name);
    hasWireError ||= message !== false;
    return message;
  });
  analysis.reportCauses(all, ({ id, name }) => {
    const weight = defaults.wholeWeight(id);
    const isReported = defaults.weight(id) > MAX_WEIGHT ||
      (weight === Infinity && (hasEndlessLink || hasWireError));
    return weight > MAX_WEIGHT && !isReported && tooLarge(name);
  });
}
