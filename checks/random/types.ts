// The types of one random file.

import type { Format } from "../../codegen/schema/formats.ts";
import { repoPath } from "../system/paths.ts";
import * as awkward from "./awkward_externals.ts";
import type { Draft } from "./schema.ts";
import type { Draw } from "./draw.ts";
import { FIELD_NAMES, TYPE_NAMES } from "./names.ts";
import { optional, RandomShapes, type Usable } from "./shape.ts";

const KINDS = [
  "struct",
  "struct",
  "struct",
  "alias",
  "alias",
  "alias",
  "union",
  "union",
  "enum",
  "external",
  "external",
] as const;
export const EXTERNALS = Object.keys(awkward).map((name) => ({
  from: repoPath("checks/random/awkward_externals.ts"),
  export: name,
}));
const INPUTS = ["uint8", "uint16", "uint32", "uint64"];
const TAGS = [0n, 1n, 2n, 3n, 7n, 127n, 128n, 255n];

/** The `types` of a file, and how its importers can use them. */
export function randomTypes(
  draw: Draw,
  format: Format,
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
      case "union":
        return { name, holdsOwnType: true };
      case "enum":
        return { name, isKey: true };
      case "external":
        return { name, class: { name, external: externals[index]!.export } };
      case "alias":
        return [];
    }
  });
  const shapes = new RandomShapes(
    draw,
    format,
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
  const bodies = new Bodies(draw, format, shapes);
  const bodyOf = (name: string, index: number): Draft => {
    switch (kinds[index]!) {
      case "struct":
        return { fields: bodies.fields(6, names.slice(index + 1)) };
      case "union":
        return { interface: bodies.union(name) };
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

class Bodies {
  readonly #draw: Draw;
  readonly #format: Format;
  readonly #shapes: RandomShapes;

  constructor(draw: Draw, format: Format, shapes: RandomShapes) {
    this.#draw = draw;
    this.#format = format;
    this.#shapes = shapes;
  }

  /** A struct that always holds only `later` structs can't hold itself. */
  fields(most: number, later: string[]): Draft[] {
    const draw = this.#draw;
    const fields: Draft[] = [];
    const sized: Draft[] = [];
    for (const name of draw.some(FIELD_NAMES, draw.below(most + 1))) {
      let shape = this.#shapes.shape();
      const mayBeEndless = shape.traits.holdsOwnType &&
        !later.includes(shape.traits.class?.name ?? "");
      if (mayBeEndless && !draw.oneIn(8)) shape = optional(shape);
      const { keys, traits } = shape;
      const field: Draft = { name, ...keys };
      fields.push(field);
      if (traits.class && !traits.class.external) {
        field.embedded = draw.oneIn(2);
      }
      if (draw.oneIn(12)) field.marshal = false;
      else if (traits.length) {
        this.#tie(field, sized, traits.length.max !== undefined);
        sized.push(field);
      }
    }
    return fields;
  }

  #tie(field: Draft, earlier: Draft[], hasPrefix: boolean): void {
    const draw = this.#draw;
    if (earlier.length === 0 || !draw.oneIn(3)) return;
    const other = draw.pick(earlier);
    if (!other.match && draw.oneIn(3)) {
      other.match = { length_of_field: field.name };
      return;
    }
    field.match = { length_of_field: other.name };
    if (hasPrefix && draw.oneIn(2)) field.length_prefix = "none";
  }

  union(name: string): Draft {
    const draw = this.#draw;
    const { input, tags } = this.#tags();
    const classes = draw.some(
      this.#shapes.usable.filter((type) => type.class),
      tags.length,
    );
    // Two externals may be one class, which a union can list only once.
    const taken = new Set<string | undefined>();
    const cases = tags.map((tag, index) => {
      const type = classes[index];
      const marks = [type?.class?.name, type?.class?.external].filter(Boolean);
      if (!type || marks.some((each) => taken.has(each)) || draw.oneIn(4)) {
        return { [`${name}Case${index}`]: { tag, fields: this.fields(2, []) } };
      }
      for (const each of marks) taken.add(each);
      return index % 2
        ? { [tag]: type.name }
        : { [`${name}${index}`]: { type: type.name, tag } };
    });
    const output = draw.pick([undefined, `${name}Kind`, "Kind", "Size"]);
    return { input, output, cases };
  }

  enum(): Draft {
    const { input, tags } = this.#tags();
    const names = this.#draw.some(FIELD_NAMES, tags.length);
    return {
      input,
      values: names.map((name, index) => ({ [name]: tags[index] })),
    };
  }

  #tags(): { input: string | undefined; tags: string[] } {
    const draw = this.#draw;
    const implied = draw.oneIn(3) ? undefined : this.#format.tag;
    const input = implied ? undefined : draw.pick(INPUTS);
    const bits = implied?.bits ?? Number(input!.slice("uint".length));
    const shift = BigInt(draw.pick([0, bits - 8]));
    const tags = draw.some(TAGS, 1 + draw.below(4));
    return { input, tags: tags.map((tag) => String(tag << shift)) };
  }
}
