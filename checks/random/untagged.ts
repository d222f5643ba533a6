// Unions with no tag whose cases nearly look alike, so that many are refused.

import * as fc from "fast-check";
import { FORMATS } from "../../codegen/schema/formats.ts";
import { Draw } from "./draw.ts";
import { narrowPart } from "./leads.ts";
import type { Draft, Drafts } from "./schema.ts";

const TAGS = [0, 1, 2, 127, 128, 255];

/** Each has the union `Any`, whose cases hold the structs of their own names. */
export const untaggedDrafts: fc.Arbitrary<Drafts> = fc.gen().map((generate) => (
  { "untagged.yaml": randomFile(new Draw(generate)) }
));

function randomFile(draw: Draw): Draft {
  const format = draw.pick(FORMATS);
  const input = () =>
    draw.pick(["uint8", "uint16", ...format.tag ? [undefined] : []]);
  const [first, second] = draw.some(TAGS, 2);
  const helpers = {
    Colour: {
      enum: {
        input: input(),
        values: draw.some(TAGS, 2).map((tag) => ({ [`Tag${tag}`]: tag })),
      },
    },
    Tagged: {
      oneof: {
        input: input(),
        cases: [
          {
            First: {
              tag: first,
              ...draw.oneIn(2) && narrowPart(draw, ["Colour"]),
            },
          },
          {
            Second: {
              tag: draw.oneIn(2) ? "other" : second,
              ...narrowPart(draw, ["Colour", "Any"]),
            },
          },
        ],
      },
    },
  };
  const names = ["A", "B", "C"].slice(0, draw.pick([2, 2, 3]));
  const shared = draw.oneIn(3) ? [narrowPart(draw, ["Colour", "Tagged"])] : [];
  const structs = names.map((name, index) => {
    const held = ["Colour", "Tagged", ...index > 0 ? ["Any"] : []];
    const own = Array.from(
      { length: 1 + draw.below(3) },
      () => narrowPart(draw, held),
    );
    const fields = [...shared, ...own].map((keys, at) => ({
      name: `F${at}`,
      ...keys,
    }));
    return [name, { fields }];
  });
  const cases = names.map((name) => ({ [name]: name }));
  return {
    format: format.name,
    max_depth: 6,
    types: {
      Any: { oneof: { input: "none", cases } },
      ...Object.fromEntries(structs),
      ...helpers,
    },
  };
}
