// The sample values whose bytes a generated test holds fixed.

import { RangerError } from "@ranger/runtime";
import {
  Catalog,
  encode,
  type Layout,
  sample,
} from "@ranger/runtime/reference";
import { bytesToJSON } from "@ranger/runtime/wire";
import type { Pin } from "@ranger/runtime/testing";

/** The values in all pinned samples. A cap keeps generation linear. */
const PIN_BUDGET = 200_000;
const LEAST_PIN_WEIGHT = 100;
const MOST_PIN_WEIGHT = 5000;

export function pinsOf(layout: Layout): Pin[] {
  const catalog = new Catalog(layout);
  const heaviest = Math.min(
    MOST_PIN_WEIGHT,
    Math.max(LEAST_PIN_WEIGHT, PIN_BUDGET / layout.types.length),
  );
  return layout.types.flatMap(({ kind, name }) => {
    if (
      (kind !== "struct" && kind !== "oneof") || catalog.weight(name) > heaviest
    ) return [];
    // An external type's bytes are unknown here, so a bare value is the fallback.
    for (
      const options of [{ budget: 30, variant: 0, heaviest }, { budget: 0 }]
    ) {
      try {
        const json = sample(catalog, name, 1, options);
        return [{
          type: name,
          json: JSON.stringify(json),
          hex: bytesToJSON(encode(catalog, name, json)),
        }];
      } catch (error) {
        if (!(error instanceof RangerError)) throw error;
      }
    }
    return [];
  });
}
