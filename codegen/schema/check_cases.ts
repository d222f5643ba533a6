import { quote } from "./diagnostic.ts";
import type { Model } from "./model.ts";
import type { CaseNodes } from "./read_tagged.ts";

/** Refuses cases whose class, method or constant would mean two things. */
export function checkCases({ types }: Model, nodes: CaseNodes): void {
  const classes = new Map(
    types.flatMap((type) =>
      type.kind === "external"
        ? [[type.name, `${type.export} ${type.from}`]]
        : []
    ),
  );
  const constants = new Map<string, string>();
  const methods = new Map<string, string>();
  for (const union of types) {
    if (union.kind !== "union") continue;
    const seenClasses = new Map<string, string>();
    for (const each of union.tags) {
      const node = nodes.get(each)!;
      const tag = union.input === "uint64" ? `${each.tag}n` : `${each.tag}`;
      const earlier = (
        seen: Map<string, string>,
        key: string,
        value: string,
      ): string | undefined => {
        if (!seen.has(key)) seen.set(key, value);
        return seen.get(key) === value ? undefined : seen.get(key);
      };
      const constant = each.constant && earlier(constants, each.constant, tag);
      if (constant) {
        node.error(
          `the constant ${
            quote(each.constant!)
          } is ${constant} elsewhere and ${tag} here; rename one`,
        );
      }
      const external = classes.get(each.name);
      const twin = external && earlier(seenClasses, external, each.name);
      if (twin) {
        node.error(
          `${quote(each.name)} and ${
            quote(twin)
          } are one class, so a value would have two encodings; list it once`,
        );
      }
      const method = !external && union.output &&
        earlier(methods, `${each.name} ${union.output}`, tag);
      if (method) {
        node.error(
          `${
            quote(each.name)
          } has the tag ${method} in another union with \`output: ${union.output}\`, and its method can't also return ${tag}; rename one \`output\``,
        );
      }
    }
  }
}
