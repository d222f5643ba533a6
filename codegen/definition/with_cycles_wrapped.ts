import { quote } from "../schema/diagnostic.ts";
import { type Declarations, groupsOf, keysIn } from "./declarations.ts";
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
  for (const group of groupsOf(aliases)) {
    for (const alias of group) {
      const { key, name, origin, type } = alias;
      if (group.length === 1 && !keysIn(type, aliases).includes(key)) continue;
      origin.warn(
        `${
          quote(name)
        } holds itself, so it is a struct with the field \`value\``,
      );
      const fields = [{ name: "value", origin, type }];
      wrapped.set(key, { ...alias, type: { kind: "struct", fields } });
    }
  }
  return wrapped;
}
