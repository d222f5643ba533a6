// The fields that a struct gains from its embedded structs, by Go's rule: the
// shallowest field of a name wins, and two at that depth hide each other.

import { cached } from "../maps.ts";
import type { Field, Model, StructType } from "../model/model.ts";
import type { PublicNames } from "./names.ts";

/** A field that is reachable as a property of a struct. */
export interface Reachable {
  field: Field;
  /** The struct that declares it. */
  owner: StructType;
  depth: number;
  /** The embedded field that leads to it, unless it is the struct's own. */
  via: Field | undefined;
  hidden: boolean;
}

const known = new WeakMap<StructType, Map<string, Reachable>>();

function reachable(
  model: Model,
  names: PublicNames,
  struct: StructType,
): Map<string, Reachable> {
  return cached(known, struct, () => findReachable(model, names, struct));
}

function findReachable(
  model: Model,
  names: PublicNames,
  struct: StructType,
): Map<string, Reachable> {
  const found = new Map<string, Reachable>(
    struct.fields.filter(({ hidden }) => !hidden).map((field) => [
      names.property(field),
      { field, owner: struct, depth: 0, via: undefined, hidden: false },
    ]),
  );
  const methods = new Set(names.tagMethods(struct.id).map(({ name }) => name));
  for (const via of struct.fields) {
    const held = via.shape.kind === "named"
      ? model.types[via.shape.type]
      : undefined;
    if (!via.embedded || held?.kind !== "struct") continue;
    for (const [name, inner] of reachable(model, names, held)) {
      const rival = found.get(name);
      const depth = inner.depth + 1;
      if (rival?.depth === depth) rival.hidden = true;
      else if (!rival || rival.depth > depth) {
        found.set(name, {
          ...inner,
          depth,
          via,
          hidden: inner.hidden || methods.has(name),
        });
      }
    }
  }
  return found;
}

export function promotedFields(
  model: Model,
  names: PublicNames,
  struct: StructType,
): Reachable[] {
  const all = reachable(model, names, struct);
  return [...all.values()].filter(({ via, hidden }) => via && !hidden);
}
