import { quote } from "../schema/diagnostic.ts";
import type { Analysis } from "./analysis.ts";
import { moduleOf } from "./rules.ts";

/** Refuses cases whose class, method or constant would mean two things. */
export function checkCases(analysis: Analysis): void {
  const { types } = analysis;
  const constants = new Map<string, string>();
  const methods = new Map<string, string>();
  for (const union of types) {
    if (union.kind !== "union" || union.held !== "interface") continue;
    const classes = new Map<string, string>();
    for (const each of union.cases) {
      const { constant } = each;
      const node = analysis.nodeOf(each);
      const type = types[each.type]!;
      const tag = union.tag?.bits === 64 ? `${each.tag}n` : `${each.tag}`;
      const elsewhere = constant &&
        conflict(constants, `${union.file} ${constant}`, tag);
      if (elsewhere) {
        node.error(
          `the constant ${
            quote(constant)
          } is ${elsewhere} elsewhere and ${tag} here; rename one`,
        );
      }
      const twin = type.kind === "external" &&
        conflict(
          classes,
          `${type.export} ${moduleOf(type, analysis)}`,
          type.name,
        );
      if (twin) {
        node.error(
          `${quote(type.name)} and ${
            quote(twin)
          } are one class, so a value would have two encodings; list it once`,
        );
      }
      const getsMethod = type.kind === "struct" && type.file === union.file;
      const returned = getsMethod && union.output &&
        conflict(methods, `${type.id} ${union.output}`, tag);
      if (returned) {
        node.error(
          `${
            quote(type.name)
          } has the tag ${returned} in another union with \`output: ${union.output}\`, and its method can't also return ${tag}; rename one \`output\``,
        );
      }
    }
  }
}

/** Records the first value of `key`, and returns it if `value` differs. */
function conflict(
  seen: Map<string, string>,
  key: string,
  value: string,
): string | undefined {
  if (!seen.has(key)) seen.set(key, value);
  return seen.get(key) === value ? undefined : seen.get(key);
}
