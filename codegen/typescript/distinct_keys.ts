// The keys of a default value, where a list must have several that differ.

import { Catalog, encode, sample } from "@ranger/runtime/reference";
import { bytesToJSON } from "@ranger/runtime/wire";
import type { AliasType, MapShape, Model, SetShape } from "../model/model.ts";
import { layoutOf } from "../model/projection.ts";

/** No type of a schema can have this name. */
const NAME = "(default value)";

/** The bytes of `count` different keys in a row, as hex. The reference codec finds them. */
export function distinctKeys(
  model: Model,
  shape: MapShape | SetShape,
  count: number,
): string {
  const id = model.types.length;
  const length = {
    ...shape.length,
    prefix: "none",
    fixed: true,
    min: count,
    max: BigInt(count),
  } as const;
  const alias: AliasType = {
    ...model.types[0]!,
    kind: "alias",
    id,
    file: 0,
    name: NAME,
    shape: { ...shape, kind: "set", alias: id, length },
  };
  const [root, ...imported] = model.files;
  const catalog = new Catalog(layoutOf({
    ...model,
    files: [{ ...root!, types: [...root!.types, id] }, ...imported],
    types: [...model.types, alias],
  }));
  return bytesToJSON(
    encode(catalog, NAME, sample(catalog, NAME, 1, { budget: 0 })),
  );
}
