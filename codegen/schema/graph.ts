import { components, namesIn } from "@ranger/runtime/reference";
import type { Model, SchemaField, SchemaType } from "./model.ts";

/** The types that `type` holds through the fields that pass `include`. */
export function heldBy(
  type: SchemaType,
  include: (field: SchemaField) => boolean,
): string[] {
  if (type.kind === "union") return type.tags.map(({ name }) => name);
  return type.kind === "struct"
    ? type.fields.filter(include).flatMap(({ shape }) => namesIn(shape))
    : [];
}

/** Groups of types that reach each other, each after those that it reaches. */
export function typeGroups(
  { types }: Model,
  include: (field: SchemaField) => boolean,
): string[][] {
  return components(
    new Map(types.map((type) => [type.name, heldBy(type, include)])),
  );
}

/** The `marshal: false` fields that lead back to their struct, as a parent does. */
export function backReferences(model: Model): Set<SchemaField> {
  const groupOf = new Map(
    typeGroups(model, () => true).flatMap((group) =>
      group.map((name) => [name, group])
    ),
  );
  return new Set(
    model.types.flatMap((type) =>
      type.kind !== "struct"
        ? []
        : type.fields.filter(({ marshal, shape }) =>
          !marshal && namesIn(shape).some((name) =>
            groupOf.get(name) === groupOf.get(type.name)
          )
        )
    ),
  );
}

/** Structs with a `marshal: false` field, in themselves or a struct that they always hold. */
export function keepers(model: Model): Set<string> {
  const isPlain = ({ shape }: SchemaField): boolean => shape.kind === "named";
  const types = new Map(model.types.map((type) => [type.name, type]));
  const found = new Set<string>();
  const plainlyHeld = new Map(
    model.types.map((
      type,
    ) => [type.name, type.kind === "struct" ? heldBy(type, isPlain) : []]),
  );
  for (const name of components(plainlyHeld).flat()) {
    const type = types.get(name)!;
    if (type.kind !== "struct") continue;
    if (
      type.fields.some(({ marshal }) => !marshal) ||
      plainlyHeld.get(name)!.some((held) => found.has(held))
    ) found.add(name);
  }
  return found;
}
