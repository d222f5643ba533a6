// The proof for unions with no tag, against the reference codec, which has none.

import { RangerError } from "@ranger/runtime";
import { Catalog, decode, encode, sample } from "@ranger/runtime/reference";
import { assert, assertEquals } from "@std/assert";
import * as fc from "fast-check";
import { hex } from "../../../checks/codecs/bytes.ts";
import { parseDraft, runSettings } from "../../../checks/random/schema.ts";
import { untaggedDrafts } from "../../../checks/random/untagged.ts";
import type { Choice, UnionType } from "../model.ts";
import { layoutOf } from "../projection.ts";
import { modelOf } from "../schema.ts";

const SAMPLES_PER_CASE = 12;

/** Whether the bytes are a value of the type, or start with one. */
function startsWithValue(catalog: Catalog, name: string, bytes: Uint8Array) {
  try {
    decode(catalog, name, bytes);
    return true;
  } catch (error) {
    if (!(error instanceof RangerError)) throw error;
    return error.code === "ErrLeftOverBytes";
  }
}

/** The index of the case that the model's switches lead to. */
function follow(choice: Choice, bytes: Uint8Array): number | undefined {
  if ("index" in choice) {
    const { expects = [], index } = choice;
    return expects.every(([at, digits]) =>
        hex(bytes.subarray(at)).startsWith(digits)
      )
      ? index
      : undefined;
  }
  const byte = bytes[choice.offset]!;
  const branch = choice.branches.find(({ ends }) =>
    ends.some((least, at) =>
      at % 2 === 0 && least <= byte && byte <= ends[at + 1]!
    )
  );
  return branch && follow(branch.next, bytes);
}

Deno.test("no case of an accepted union with no tag decodes as another", async () => {
  let unions = 0;
  await fc.assert(
    fc.property(untaggedDrafts, (draft) => {
      const schema = parseDraft(draft);
      if (!schema) return;
      unions++;
      const model = modelOf(schema);
      const catalog = new Catalog(layoutOf(model));
      const union = model.types.find(({ name }) => name === "Any") as UnionType;
      // Each case holds the type of its own name.
      const names = union.cases.map(({ name }) => name);
      for (const [index, name] of names.entries()) {
        for (let seed = 0; seed < SAMPLES_PER_CASE; seed++) {
          const bytes = encode(
            catalog,
            name,
            sample(catalog, name, seed, { budget: 20 }),
          );
          const readers = names.filter((each) =>
            startsWithValue(catalog, each, bytes)
          );
          assertEquals(readers, [name], hex(bytes));
          assertEquals(follow(union.choice!, bytes), index, hex(bytes));
        }
      }
    }),
    runSettings(300),
  );
  assert(unions > 60, `only ${unions} unions were accepted`);
});
