// What random structs, unions and enums say.

import type { Format } from "../../codegen/schema/formats.ts";
import type { Draft } from "./schema.ts";
import type { Draw } from "./draw.ts";
import { distinctLeads } from "./leads.ts";
import { CASE_NAMES, FIELD_NAMES } from "./names.ts";
import { optional, type RandomShapes, shortest } from "./shape.ts";

const INPUTS = ["uint8", "uint16", "uint32", "uint64"];
const TAGS = [0n, 1n, 2n, 3n, 7n, 127n, 128n, 255n];

const MORE_TAGS = Array.from({ length: 20 }, (_, index) => 10 + 3 * index);

export class RandomBodies {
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
      if (mayBeEndless && !draw.oneIn(12)) shape = optional(shape);
      const { keys, traits } = shape;
      const field: Draft = { name, ...keys };
      fields.push(field);
      if (traits.class && !traits.class.external) {
        field.embedded = draw.oneIn(2);
      }
      if (traits.isConstant && draw.oneIn(2)) field.hidden = true;
      else if (draw.oneIn(12)) field.marshal = false;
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

  /** Fields that start with the parts of `lead`. */
  #ledFields(lead: Draft[]): Draft[] {
    const leading = lead.map((keys, index) => ({
      name: `Lead${index}`,
      ...keys,
      hidden: keys.require?.equals !== undefined && !this.#draw.oneIn(3),
    }));
    return [...leading, ...this.fields(2, [])];
  }

  interface(name: string): Draft {
    const draw = this.#draw;
    const output = draw.pick([undefined, `${name}Kind`, "Kind", "Size"]);
    if (draw.oneIn(5)) {
      const cases = distinctLeads(draw, 1 + draw.below(4)).map((
        lead,
        index,
      ) => (
        { [`${name}Case${index}`]: { fields: this.#ledFields(lead) } }
      ));
      return { input: "none", output, cases };
    }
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
    const more = (draw.oneIn(12) ? MORE_TAGS : []).map((tag) => (
      { [`${name}More${tag}`]: { tag, fields: [] } }
    ));
    return { input, output, cases: [...more, ...cases] };
  }

  oneof(): Draft {
    const draw = this.#draw;
    const names = draw.some(CASE_NAMES, 4);
    if (draw.oneIn(4)) return this.#untaggedOneof(names);
    const { input, tags } = this.#tags();
    const other = draw.oneIn(3) ? draw.below(tags.length) : -1;
    const ending = draw.below(tags.length);
    const isCounted = draw.oneIn(3);
    const cases = tags.map((stated, index) => {
      const name = names[index]!;
      const tag = index === other ? "other" : isCounted ? undefined : stated;
      if (draw.oneIn(4)) return { [name]: { tag, fields: this.fields(2, []) } };
      const { keys, traits } = this.#shapes.shape();
      // One case must end any recursion.
      if (!draw.oneIn(4) && !(index === ending && traits.holdsOwnType)) {
        return { [name]: shortest({ ...keys, tag }) };
      }
      if (tag === undefined) return name;
      return { [name]: tag === "other" || draw.oneIn(2) ? { tag } : tag };
    });
    // Code that finds a case among many may differ from that for a few.
    const more = !isCounted && draw.oneIn(8) ? MORE_TAGS : [];
    return {
      input,
      cases: [...more.map((tag) => ({ [`More${tag}`]: tag })), ...cases],
    };
  }

  #untaggedOneof(names: string[]): Draft {
    const draw = this.#draw;
    const cases = distinctLeads(draw, 1 + draw.below(4)).map((lead, index) => {
      const { keys, traits } = this.#shapes.shape();
      const rest = index === 0 && traits.holdsOwnType ? [] : [keys];
      const body = draw.oneIn(2)
        ? { fields: this.#ledFields(lead) }
        : lead.length === 1 && draw.oneIn(3)
        ? lead[0]
        : { tuple: [...lead, ...rest] };
      return { [names[index]!]: body };
    });
    return { input: "none", cases };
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
    const implied = draw.oneIn(3) ? undefined : this.#format.tag?.[0];
    const type = implied ?? draw.pick(INPUTS).slice(draw.oneIn(3) ? 1 : 0);
    const bits = Number(type.replace(/\D+/, ""));
    const fit = type.startsWith("u") ? BigInt.asUintN : BigInt.asIntN;
    const shift = BigInt(draw.pick([0, bits - 8]));
    return {
      input: implied ? undefined : type,
      tags: draw.some(TAGS, 1 + draw.below(4))
        .map((tag) => String(fit(bits, tag << shift))),
    };
  }
}
