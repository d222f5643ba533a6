import {
  type Catalog,
  namesIn,
  namesUsedBy,
  type Shape,
} from "@ranger/runtime/reference";

const MANY = 4;

/** The structs whose strings may be many to a message: they repeat, or have several. */
export function withManyStrings(catalog: Catalog): Set<string> {
  const repeated = new Set<string>();
  const found = new Set<string>();
  for (const type of catalog.groups.flat().reverse()) {
    const repeats = repeated.has(type.name) || catalog.isRecursive(type.name);
    const fields = type.kind === "struct" ? type.fields : [];
    for (
      const name of repeats
        ? namesUsedBy(type)
        : fields.filter(isContainer).flatMap(namesIn)
    ) repeated.add(name);
    if (
      repeats ||
      fields.reduce((sum, field) => sum + countStrings(field), 0) >= MANY
    ) found.add(type.name);
  }
  return found;
}

function isContainer(shape: Shape): boolean {
  return shape.kind === "optional" ? isContainer(shape.item) : "item" in shape;
}

function countStrings(shape: Shape): number {
  if (shape.kind === "optional") return countStrings(shape.item);
  if (shape.kind === "map") {
    return MANY * (countStrings(shape.key) + countStrings(shape.item));
  }
  if (shape.kind === "array") return MANY * countStrings(shape.item);
  return shape.kind === "string" ? 1 : 0;
}
