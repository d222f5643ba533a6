// Rules about the values that a schema allows, which no single field shows.

import {
  Catalog,
  type NamedType,
  namesUsedBy,
} from "@ranger/runtime/reference";
import type { Declarations } from "./declarations.ts";
import { quote } from "./diagnostic.ts";
import { freeValueRule } from "./free_values.ts";
import { backReferences, heldBy, typeGroups } from "./graph.ts";
import { MAX_EMBEDDING, MAX_FIXED_SIZE, MAX_TYPE_NESTING } from "./limits.ts";
import { layoutOf, type Model, type SchemaField } from "./model.ts";
import type { FieldNodes } from "./read_struct.ts";

export function checkValues(
  model: Model,
  declarations: Declarations,
  nodes: FieldNodes,
): void {
  const catalog = new Catalog(layoutOf(model));
  const fail = (name: string, message: string): void =>
    declarations.get(name)!.node.error(message);
  checkTies(model, catalog, nodes);
  checkDefaults(catalog, fail);
  reportCauses(catalog, freeValueRule(), fail);
  checkNesting(model, () => true, MAX_TYPE_NESTING, "types", fail);
  checkNesting(
    model,
    ({ embedded }) => embedded,
    MAX_EMBEDDING,
    "embedded structs",
    fail,
  );
  for (const field of backReferences(model)) {
    if (field.shape.kind !== "named" && !("length" in field.shape)) continue;
    nodes.get(field)!.error(
      "the field leads back to its own struct, which then has no finite value; add `optional: true`",
    );
  }
}

type Fail = (name: string, message: string) => void;

function checkTies(model: Model, catalog: Catalog, nodes: FieldNodes): void {
  for (const type of model.types) {
    const layout = catalog.type(type.name);
    if (type.kind !== "struct" || layout.kind !== "struct") continue;
    for (
      const [index, field] of type.fields.filter(({ marshal }) => marshal)
        .entries()
    ) {
      const { least, most } = catalog.lengths(layout.fields[index]!);
      if (field.matches === undefined || least <= most) continue;
      nodes.get(field)!.get("match").error(
        `\`length_of_field\` can never hold, as one tied field has length ${least} and another at most ${most}; change a limit`,
      );
    }
  }
}

/** Reports the types at fault, and not each type that merely holds one. */
function reportCauses(
  catalog: Catalog,
  faultOf: (type: NamedType) => string | false,
  fail: Fail,
): void {
  const faulty = new Set<string>();
  for (const group of catalog.groups) {
    const inherited = group.some((type) =>
      namesUsedBy(type).some((name) => faulty.has(name))
    );
    for (const type of group) {
      const message = faultOf(type);
      if (message) faulty.add(type.name);
      if (message && !inherited) fail(type.name, message);
    }
  }
}

function checkDefaults(catalog: Catalog, fail: Fail): void {
  const { maxDepth } = catalog;
  reportCauses(catalog, ({ name }) => {
    const depth = catalog.defaultDepth(name);
    if (depth === Infinity) {
      return `${
        quote(name)
      } has no finite value, as it always holds itself; make a field on the way \`optional\` or an array with \`max_length\`, or add a union case that ends`;
    }
    if (depth > maxDepth) {
      return `the default value of ${
        quote(name)
      } nests ${depth} levels, past \`max_depth: ${maxDepth}\`; raise \`max_depth\``;
    }
    return catalog.weight(name) > 2 * MAX_FIXED_SIZE &&
      `the smallest value of ${quote(name)} holds over ${
        2 * MAX_FIXED_SIZE
      } values and bytes; lower a fixed \`length\``;
  }, fail);
}

function checkNesting(
  model: Model,
  include: (field: SchemaField) => boolean,
  limit: number,
  what: string,
  fail: Fail,
): void {
  const types = new Map(model.types.map((type) => [type.name, type]));
  const heights = new Map<string, number>();
  for (const group of typeGroups(model, include)) {
    const below = group.flatMap((name) => heldBy(types.get(name)!, include))
      .reduce((most, name) => Math.max(most, heights.get(name) ?? 0), 0);
    for (const name of group) heights.set(name, below + 1);
    if (below === limit) {
      fail(
        group[0]!,
        `${what} nest past the limit of ${limit} levels; flatten some`,
      );
    }
  }
}
