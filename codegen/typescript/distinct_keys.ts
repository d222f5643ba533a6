// The keys of a default value, where a list must have several that differ.

import { Catalog, encode, sample } from "@ranger/runtime/reference";
import { bytesToJSON } from "@ranger/runtime/wire";
import type { MapShape, Model, SetShape } from "../model/model.ts";
import { layoutOf, shapeLayout } from "../model/projection.ts";

/** No type of a schema can have this name. */
const NAME = "<keys>";

/** The bytes of `count` different keys in a row, as hex. The reference codec finds them. */
export function distinctKeys(model: Model, shape: MapShape | SetShape, count: number): string {
  const layout = layoutOf(model);
  const keys = shapeLayout(model, {
    ...shape,
    kind: "set",
    alias: undefined,
    length: { ...shape.length, prefix: "none", fixed: true, min: count, max: BigInt(count) },
  });
  const catalog = new Catalog({
    ...layout,
    types: [...layout.types, { kind: "alias", name: NAME, shape: keys }],
  });
  return bytesToJSON(encode(catalog, NAME, sample(catalog, NAME, 1, { budget: 0 })));
}
