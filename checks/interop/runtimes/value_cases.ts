// The checks that need nothing of a host but ES2020's library.

import { checkRow, parseRows } from "../../codecs/rows.ts";
import * as ledger from "../../../testdata/generated/ledger.ts";
import * as primitives from "../../../testdata/generated/primitives.ts";
import * as shapes from "../../../testdata/generated/shapes.ts";
import { checkSamples } from "./sample_cases.ts";
import { checkTexts } from "./text_cases.ts";

/** The text of each file of vectors. The bundler fills it in. */
declare const VECTORS: Record<string, string>;

function checkRows(): number {
  let count = 0;
  for (const [name, codec] of Object.entries({ ledger, primitives, shapes })) {
    for (const row of parseRows(VECTORS[name]!)) {
      checkRow(codec, row);
      count++;
    }
  }
  return count;
}

export function checkValues(): Record<string, number> {
  return { rows: checkRows(), samples: checkSamples(), texts: checkTexts() };
}
