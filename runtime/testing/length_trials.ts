// Values whose lengths are at the edges of their limits.

import type { Json } from "../marshaler.ts";
import type { Catalog } from "../reference/catalog.ts";
import { integerJSON, isInteger } from "../reference/integers.ts";
import { keysOf } from "../reference/keys.ts";
import type { SequenceShape, Shape } from "../reference/layout.ts";
import { namesIn } from "../reference/parts.ts";
import { spell } from "../reference/spelling.ts";
import { lengthEdges } from "./rule_edges.ts";
import type { Trial } from "./trial.ts";
import { NULL } from "./values.ts";
import { toNumber } from "../wire/numbers/to_number.ts";

/** Past this, a limit is tried on reading alone, where it takes no memory. */
const LONGEST_BUILT = 1 << 17;
/** Past this many values, a collection is filled with junk, not with valid items. */
const MOST_VALID = 600;

export function lengthTrials(
  catalog: Catalog,
  shape: SequenceShape,
  valid: Json,
): Trial[] {
  return lengthEdges(shape).filter(([, length]) => length <= LONGEST_BUILT)
    .map(([what, length, code]) => ({
      what,
      code,
      ...ofLength(catalog, shape, valid, toNumber(length)),
    }));
}

/** A value of any length. Junk items will do for `marshal`, which checks that first. */
export function ofLength(
  catalog: Catalog,
  shape: SequenceShape,
  valid: Json,
  length: number,
): Pick<Trial, "json" | "only"> {
  if (!("item" in shape || "key" in shape)) {
    return {
      json: shape.kind === "bytes"
        ? spell(new Uint8Array(length), shape.text)
        : "a".repeat(length),
    };
  }
  const keys = "key" in shape ? keysOf(catalog, shape.key) : undefined;
  if ("key" in shape && !keys) return listOfLength(shape, valid, length);
  const first = (valid as Json[] | null)?.[0];
  const weight = namesIn(shape).reduce(
    (total, name) => total + catalog.weight(name),
    JSON.stringify(first ?? 0).length / 8,
  );
  const isValid = length === 0 || (first !== undefined &&
    length * weight <= MOST_VALID && length <= (keys?.count ?? Infinity));
  const list = (item: (index: number) => Json): Json[] =>
    Array.from({ length }, (_, index) => item(index));
  // Even junk keys must differ.
  const key = (index: number): Json => isValid ? keys!.nth(index) : index;
  const json = shape.kind === "array"
    ? list(() => isValid ? first! : junkItem(catalog, shape))
    : shape.kind === "set"
    ? list(key)
    : list((index) => [key(index), isValid ? (first as Json[])[1]! : NULL]);
  return isValid ? { json } : { json, only: "marshal" };
}

/** Keys of any type can't be counted through, so only those of `valid` are at hand. */
function listOfLength(
  shape: Shape,
  valid: Json,
  length: number,
): Pick<Trial, "json" | "only"> {
  const entries = (valid ?? []) as Json[];
  if (length <= entries.length) return { json: entries.slice(0, length) };
  const junk = shape.kind === "map" ? [NULL, NULL] : NULL;
  return { json: Array.from({ length }, () => junk), only: "marshal" };
}

/** A typed array can hold only numbers of its own type. */
function junkItem(catalog: Catalog, shape: Shape & { kind: "array" }): Json {
  if (!shape.typed) return NULL;
  const item = catalog.resolve(shape.item);
  return isInteger(item) ? integerJSON(item.kind, 0n) : 0;
}
