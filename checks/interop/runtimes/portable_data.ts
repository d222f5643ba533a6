// What the bundler fills in for the checks of value_cases.ts.

import {
  bareName,
  Catalog,
  decode,
  encode,
  sample,
} from "@ranger/runtime/reference";
import { modelOf } from "../../../codegen/model/schema.ts";
import { namedLayout } from "../../../codegen/typescript/named_layout.ts";
import { parseFile } from "../../../mod.ts";
import { repoPath } from "../../system/paths.ts";
import type { Sample } from "./sample_cases.ts";

const vectors = Object.fromEntries(
  ["ledger", "primitives", "shapes"].map((
    name,
  ) => [
    name,
    Deno.readTextFileSync(repoPath(`testdata/vectors/${name}.jsonl`)),
  ]),
);

async function bankSamples(): Promise<Sample[]> {
  const schema = await parseFile(repoPath("testdata/bank.yaml"));
  const layout = namedLayout(modelOf(schema));
  const catalog = new Catalog(layout);
  return layout.types
    .filter(({ kind }) => kind === "struct" || kind === "union")
    .flatMap(({ name }) =>
      Array.from({ length: 20 }, (_, seed) => {
        const drawn = sample(catalog, name, seed, { budget: 20 * seed });
        const bytes = encode(catalog, name, drawn);
        // Decoding puts the keys in the order of the wire.
        const { json } = decode(catalog, name, bytes);
        return { type: bareName(name), json, bytes: [...bytes] };
      })
    );
}

const samples = await bankSamples();

export const DEFINES: Record<string, string> = {
  VECTORS: JSON.stringify(vectors),
  SAMPLES: JSON.stringify(samples),
};

/** What `checkValues` returns once it has run every case. */
export const VALUE_COUNTS = { rows: 1429, samples: samples.length, texts: 132 };
