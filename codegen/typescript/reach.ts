// What each type can hold on the wire, at any depth.

import { cached } from "../maps.ts";
import type {
  FileId,
  Model,
  NamedType,
  Shape,
  TypeId,
} from "../model/model.ts";
import { partsOf, shapesOf } from "../model/parts.ts";

/** Whether a shape or type, where `file` uses it, is or holds what is looked for. */
export type Reach = (what: Shape | NamedType, file: FileId) => boolean;

/** What generated code looks for. */
export interface Reaches {
  strings: Reach;
  externals: Reach;
  /** What has a bound that is much cheaper than its size. */
  bounds: Reach;
  /** Recursive types of the holder's own file, which count its `max_depth`. */
  recursion: Reach;
  /** Structs with a field off the wire, in themselves or a struct that they always hold. */
  offWire: ReadonlySet<TypeId>;
}

const known = new WeakMap<Model, Reaches>();

/** A model's answers, worked out once however many files it has. */
export function reachesOf(model: Model): Reaches {
  return cached(known, model, () => ({
    strings: reach(model, ({ kind }) => kind === "string"),
    externals: reach(model, ({ kind }) => kind === "external"),
    bounds: reach(
      model,
      (what) => what.kind === "string" || hasSmallItems(what),
    ),
    recursion: reach(model, (what) => "file" in what && what.recursive, false),
    offWire: withOffWireFields(model),
  }));
}

/** Looks for what passes `test` in every type, in time linear in the model's size. */
function reach(
  { types, groups }: Model,
  test: (what: Shape | NamedType) => boolean,
  followsImports = true,
): Reach {
  const found = new Set<TypeId>();
  const holds: Reach = (what, file) => {
    if (what.kind === "named") return holds(types[what.type]!, file);
    if ("file" in what) {
      return found.has(what.id) && (followsImports || what.file === file);
    }
    return test(what) || partsOf(what).some((part) => holds(part, file));
  };
  const passes = (type: NamedType): boolean =>
    test(type) || shapesOf(type).some((shape) => holds(shape, type.file));
  for (const group of groups) {
    if (!group.some((id) => passes(types[id]!))) continue;
    for (const id of group) found.add(id);
  }
  return holds;
}

/** Up to this size, an item's maximum serves as its bound. */
const SMALL_SIZE = 128;

/** Whether it is a collection whose items vary in size, but not by much. */
export function hasSmallItems(shape: Shape | NamedType): boolean {
  const sizes = "length" in shape ? partsOf(shape).map(({ size }) => size) : [];
  return sizes.every(({ most }) => most <= SMALL_SIZE) &&
    sizes.some(({ least, most }) => least !== most);
}

function withOffWireFields({ types }: Model): Set<number> {
  const holders = new Map<number, number[]>(types.map(({ id }) => [id, []]));
  const found = new Set<number>();
  for (const type of types) {
    for (const { shape, onWire } of type.kind === "struct" ? type.fields : []) {
      if (!onWire) found.add(type.id);
      else if (shape.kind === "named") holders.get(shape.type)!.push(type.id);
    }
  }
  // A Set visits what is added while it is walked.
  for (const id of found) {
    for (const holder of holders.get(id)!) found.add(holder);
  }
  return found;
}
