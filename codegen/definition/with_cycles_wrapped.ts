import { quote } from "../schema/diagnostic.ts";
import { type Declarations, graphOf } from "./declarations.ts";
import { needsName } from "./definition.ts";

/**
 * Makes a struct of each alias that holds itself, such as Rust's
 * `struct List(Option<Box<List>>)`, since a schema's alias may not.
 */
export function withCyclesWrapped(declarations: Declarations): Declarations {
  const aliases = new Map(
    [...declarations].filter(([, { type }]) => !needsName(type)),
  );
  const wrapped = new Map(declarations);
  const graph = graphOf(aliases);
  for (const [key, alias] of aliases) {
    if (!graph.isRecursive(key)) continue;
    const { name, origin, type } = alias;
    origin.warn(
      `${quote(name)} holds itself, so it is a struct with the field \`value\``,
    );
    const fields = [{ name: "value", origin, type }];
    wrapped.set(key, { ...alias, type: { kind: "struct", fields } });
  }
  return wrapped;
}
