// The types of one random file.

import { repoPath } from "../system/paths.ts";
import * as awkward from "./awkward_externals.ts";
import { RandomBodies } from "./bodies.ts";
import type { Draft } from "./schema.ts";
import type { Draw } from "./draw.ts";
import type { FileRules } from "./leaves.ts";
import { TYPE_NAMES } from "./names.ts";
import { RandomShapes, type Usable } from "./shape.ts";

const KINDS = [
  "struct",
  "struct",
  "struct",
  "alias",
  "alias",
  "alias",
  "interface",
  "interface",
  "oneof",
  "oneof",
  "oneof",
  "enum",
  "external",
  "external",
] as const;
export const EXTERNALS = Object.keys(awkward).map((name) => ({
  from: repoPath("checks/random/awkward_externals.ts"),
  export: name,
}));

/** The `types` of a file, and how its importers can use them. */
export function randomTypes(
  draw: Draw,
  file: FileRules,
  imported: Usable[],
  mostTypes: number,
): { types: Draft; exported: Usable[] } {
  const names = draw.some(TYPE_NAMES, 1 + draw.below(mostTypes));
  const kinds = names.map((_, index) =>
    index === 0 ? "struct" : draw.pick(KINDS)
  );
  const externals = names.map((_, index) =>
    kinds[index] === "external" ? draw.pick(EXTERNALS) : undefined
  );
  const declared = names.flatMap((name, index): Usable | [] => {
    switch (kinds[index]!) {
      case "struct":
        return { name, holdsOwnType: true, class: { name } };
      case "interface":
      case "oneof":
        return { name, holdsOwnType: true };
      case "enum":
        return { name, isOrdered: true };
      case "external":
        return { name, class: { name, external: externals[index]!.export } };
      case "alias":
        return [];
    }
  });
  const shapes = new RandomShapes(
    draw,
    file,
    [...imported, ...declared],
    names,
  );
  // Aliases come first, and each can use only earlier ones, so they form no cycle.
  const aliases = new Map<string, Draft>();
  for (const name of names.filter((_, index) => kinds[index] === "alias")) {
    const { keys, traits } = shapes.shape();
    aliases.set(name, keys);
    shapes.usable.push({ ...traits, name });
  }
  const bodies = new RandomBodies(draw, file.format, shapes);
  const bodyOf = (name: string, index: number): Draft => {
    switch (kinds[index]!) {
      case "struct":
        return { fields: bodies.fields(6, names.slice(index + 1)) };
      case "interface":
        return { interface: bodies.interface(name) };
      case "oneof":
        return { oneof: bodies.oneof() };
      case "enum":
        return { enum: bodies.enum() };
      case "external":
        return { external: externals[index] };
      case "alias":
        return aliases.get(name)!;
    }
  };
  return {
    types: Object.fromEntries(
      names.map((name, index) => [name, bodyOf(name, index)]),
    ),
    exported: shapes.usable.slice(imported.length),
  };
}
