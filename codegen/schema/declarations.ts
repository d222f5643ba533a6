import { quote } from "./diagnostic.ts";
import { BUILT_IN_TYPES, KEYS } from "./keys.ts";
import type { SchemaType } from "./model.ts";
import type { Node } from "./node.ts";

/** A type whose name and kind are known, and whose body is yet to be read. */
export interface Declaration {
  name: string;
  kind: SchemaType["kind"];
  comment: string;
  node: Node;
  /** Its `fields`, `interface`, `enum` or `external`. */
  body: Node;
}

export type Declarations = ReadonlyMap<string, Declaration>;

const KINDS = {
  fields: "struct",
  interface: "union",
  enum: "enum",
  external: "external",
} as const;

/** Finds every type first, so that fields may use them in any order. */
export function readDeclarations(types: Node): Declarations {
  const declarations = new Map<string, Declaration>();
  const declare = (declaration: Declaration): void => {
    const { name, node } = declaration;
    if (BUILT_IN_TYPES.has(name)) {
      node.error(`${quote(name)} is a built-in type; choose another name`);
    } else declarations.set(name, declaration);
  };
  for (const node of types.entries()) {
    node.checkName(node.key);
    const keys = node.mapping(KEYS.type);
    const [key = "fields", other] =
      (Object.keys(KINDS) as (keyof typeof KINDS)[]).filter((key) =>
        keys[key].exists
      );
    if (other) {
      keys[other].error(
        `a type can't have both \`${key}\` and \`${other}\`; keep one`,
      );
    }
    if (node.isNull) {
      node.error(
        "the type is empty; give it `fields`, `interface`, `enum` or `external`",
      );
    }
    declare({
      name: node.key,
      kind: KINDS[key],
      comment: keys.comment.comment(),
      node,
      body: keys[key],
    });
  }
  // In the older dialect, a field's `interface` defines the type that it names.
  for (const { kind, body: fields } of [...declarations.values()]) {
    if (kind !== "struct" || !Array.isArray(fields.value)) continue;
    for (const field of fields.items()) {
      const body = field.get("interface");
      const name = field.get("value_type").value;
      if (body.isNull || typeof name !== "string") continue;
      const earlier = declarations.get(name);
      if (!earlier) {
        if (!BUILT_IN_TYPES.has(name)) field.get("value_type").checkName(name);
        declare({ name, kind: "union", comment: "", node: body, body });
      } else if (
        earlier.kind !== "union" || spell(earlier.body) !== spell(body)
      ) {
        body.error(
          `${
            quote(name)
          } is already defined in another way; keep one definition`,
        );
      }
    }
  }
  return declarations;
}

function spell({ value }: Node): string {
  return JSON.stringify(
    value,
    (_, item) =>
      item instanceof Map ? [...item].sort(([a], [b]) => a < b ? -1 : 1) : item,
  );
}

/** Reports a name that is no type, with the type that may have been meant. */
export function unknownType(
  node: Node,
  name: string,
  declarations: Declarations,
): undefined {
  function* names(): Iterable<string> {
    yield* declarations.keys();
    yield* BUILT_IN_TYPES.keys();
  }
  const mend = /^\[\d*\]./.test(name) && name !== "[]bytes"
    ? "write `structure_type: array` and name the item's type, or `bytes` with a `length`"
    : node.report.mend(
      name,
      names(),
      "define it under `types`, or use a built-in type",
    );
  return node.error(`unknown type ${quote(name)}; ${mend}`);
}
