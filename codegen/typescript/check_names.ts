import type { Analysis } from "../model/analysis.ts";
import { quote } from "../schema/diagnostic.ts";
import type { Node } from "../schema/node.ts";
import { hasForm } from "./forms.ts";
import { camelCase, enumKeys, PublicNames } from "./names.ts";

/** Warns of each name that is taken, so that generated code adds `_` to it. */
export function checkNames(analysis: Analysis): void {
  const names = new PublicNames(analysis);
  const check = (
    node: Node,
    what: string,
    wanted: string,
    given: string,
  ): void => {
    if (given === wanted) return;
    node.warn(
      `the name ${quote(wanted)} is taken, so generated code calls ${what} ${
        quote(given)
      }; rename it to choose its name yourself`,
    );
  };
  for (const [field] of analysis.fields()) {
    if (field.hidden) continue;
    const node = analysis.nodeOf(field);
    check(node, "this field", camelCase(field.name), names.property(field));
  }
  for (const type of analysis.types) {
    const { id, kind, name, file } = type;
    const node = analysis.nodeOfType(id);
    check(node, "this type", name, names.type(id));
    if (kind === "enum") {
      for (const [index, key] of enumKeys(type).entries()) {
        check(node, "that value", type.values[index]!.name, key);
      }
    }
    if (kind === "enum" || kind === "external") continue;
    if (hasForm(analysis, type, "object")) {
      check(node, "its object form", `${name}Object`, names.type(id, "object"));
    }
    if (hasForm(analysis, type, "init")) {
      check(node, "its input form", `${name}Init`, names.type(id, "init"));
    }
    const isInterface = kind === "union" && type.held === "interface";
    for (const each of isInterface ? type.cases : []) {
      if (each.constant === undefined) continue;
      const given = names.constants(file).get(each.constant)!;
      check(analysis.nodeOf(each), "this case's tag", each.constant, given);
    }
    for (const method of kind === "struct" ? names.tagMethods(id) : []) {
      const wanted = camelCase(method.union.output!);
      const union = analysis.nodeOfType(method.union.id);
      check(union, "its `output` method", wanted, method.name);
    }
  }
}
