// The ways in which a value can break a rule, or just keep it.

import type { ErrorCode } from "../error.ts";
import type { Json } from "../marshaler.ts";
import type { Catalog } from "../reference/catalog.ts";
import { integerJSON, integerRange, isInteger } from "../reference/integers.ts";
import { keysOf } from "../reference/keys.ts";
import { last } from "../reference/last.ts";
import {
  type IntegerShape,
  type NamedType,
  type SequenceShape,
  type Shape,
  unknownKind,
} from "../reference/layout.ts";
import { namesIn } from "../reference/parts.ts";
import { integerEdges } from "./rule_edges.ts";
import { NULL } from "./values.ts";

/** A value to put in a valid one's place. */
export interface Trial {
  what: string;
  /** The value, as its JSON form would be. */
  json: Json;
  /** The code that it must give. With none, it keeps the rule that it is near. */
  code: ErrorCode | undefined;
  /** Set if only one method can be given it, or would meet this fault first. */
  only?: "marshal" | "fromJSON";
  /** Set if a typed array can't hold it. */
  untyped?: boolean;
  /** Set for a rule that the first release's classes don't check. */
  recent?: boolean;
}

/** Past this, a limit is tried on reading alone, where it takes no memory. */
const LONGEST_BUILT = 1 << 17;
/** Past this many values, a collection is filled with junk, not with valid items. */
const MOST_VALID = 600;

/** The trials of a shape and of all within it. `valid` is a value of the shape. */
export function trialsFor(catalog: Catalog, use: Shape, valid: Json): Trial[] {
  const shape = catalog.resolve(use);
  const trials = ownTrials(catalog, shape, valid);
  if (shape.kind === "optional") return trials;
  const absent: Trial = {
    what: "null",
    json: NULL,
    code: "ErrBadValue",
    only: "marshal",
    untyped: true,
  };
  return [absent, ...trials];
}

function ownTrials(catalog: Catalog, shape: Shape, valid: Json): Trial[] {
  if (isInteger(shape)) return integerTrials(shape);
  const unequal = (json: Json): Trial => ({
    what: "a value other than equals",
    json,
    code: "ErrBadValue",
  });
  switch (shape.kind) {
    case "bool":
      return shape.equals === undefined ? [] : [unequal(!shape.equals)];
    case "float32":
    case "float64":
      return floatTrials(shape);
    case "bytes": {
      const trials = lengthTrials(catalog, shape, valid);
      const other = shape.equals?.replace(
        /.$/,
        (last) => last === "0" ? "1" : "0",
      );
      return other ? [...trials, unequal(other)] : trials;
    }
    case "string":
      return [
        { what: "a lone surrogate", json: "\ud800", code: "ErrBadString" },
        ...lengthTrials(catalog, shape, valid),
      ];
    case "array":
    case "map":
    case "set":
      return [
        ...lengthTrials(catalog, shape, valid),
        ...itemTrials(catalog, shape, (valid ?? []) as Json[]),
      ];
    case "optional":
      return trialsFor(catalog, shape.item, valid).filter(({ json }) =>
        json !== NULL
      );
    case "named":
      return namedTrials(catalog.type(shape.type));
  }
  return unknownKind(shape);
}

function namedTrials({ kind }: NamedType): Trial[] {
  if (kind !== "enum") return [];
  return [{
    what: "an unknown name",
    json: "no such name",
    code: "ErrBadInterface",
    only: "fromJSON",
  }];
}

function integerTrials(shape: IntegerShape): Trial[] {
  const { min, max } = integerRange(shape.kind);
  const beyond = (what: string, value: bigint): Trial => ({
    what,
    json: integerJSON(shape.kind, value),
    code: "ErrTooLarge",
    untyped: true,
  });
  return [
    beyond("the limit plus one", max + 1n),
    beyond("the least minus one", min - 1n),
    { what: "a fraction", json: 0.5, code: "ErrBadValue", untyped: true },
    ...integerEdges(shape).map(([what, value, code]) => ({
      what,
      json: integerJSON(shape.kind, value),
      code,
    })),
  ];
}

function floatTrials(shape: Shape & { kind: "float32" | "float64" }): Trial[] {
  const code = shape.nan === "refused" ? "ErrBadValue" : undefined;
  const trials: Trial[] = [{ what: "NaN", json: "NaN", code }];
  if (shape.kind === "float64") return trials;
  return [...trials, {
    what: "a number beyond float32",
    json: 1e39,
    code: "ErrTooLarge",
    untyped: true,
    recent: true,
  }];
}

function lengthTrials(
  catalog: Catalog,
  shape: SequenceShape,
  valid: Json,
): Trial[] {
  const { length: fixed, min = 0, max } = shape;
  const lengths: [what: string, length: number, code?: ErrorCode][] =
    fixed === undefined
      ? [
        ["the limit plus one", Number(max) + 1, "ErrTooMany"],
        ["the limit", Number(max)],
        ["min_length minus one", min - 1, "ErrLengthMismatch"],
        ["min_length", min > 0 ? min : -1],
      ]
      : [
        ["the length plus one", fixed + 1, "ErrLengthMismatch"],
        ["the length minus one", fixed - 1, "ErrLengthMismatch"],
      ];
  return lengths.filter(([, length]) => 0 <= length && length <= LONGEST_BUILT)
    .map(([what, length, code]) => ({
      what,
      code,
      ...ofLength(catalog, shape, valid, length),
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
    return { json: (shape.kind === "bytes" ? "00" : "a").repeat(length) };
  }
  const first = (valid as Json[] | null)?.[0];
  const weight = namesIn(shape).reduce(
    (total, name) => total + catalog.weight(name),
    JSON.stringify(first ?? 0).length / 8,
  );
  const keys = "key" in shape ? keysOf(catalog, shape.key) : undefined;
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

/** A typed array can hold only numbers of its own type. */
function junkItem(catalog: Catalog, shape: Shape & { kind: "array" }): Json {
  if (!shape.typed) return NULL;
  const item = catalog.resolve(shape.item);
  return isInteger(item) ? integerJSON(item.kind, 0n) : 0;
}

/** The trials of a collection's last item and key, as a loop may end too soon. */
function itemTrials(
  catalog: Catalog,
  shape: Shape & { kind: "array" | "map" | "set" },
  items: Json[],
): Trial[] {
  const final = last(items);
  if (final === undefined) return [];
  const others = items.slice(0, -1);
  const lift = (trials: Trial[], part: string, put = (json: Json) => json) =>
    trials.map((trial): Trial => ({
      ...trial,
      what: `${trial.what} in ${part}`,
      json: [...others, put(trial.json)],
      untyped: false,
    }));
  if (shape.kind === "array") {
    const trials = trialsFor(catalog, shape.item, final).map((trial): Trial =>
      shape.typed && trial.untyped ? { ...trial, only: "fromJSON" } : trial
    );
    return lift(trials, "an item");
  }
  const keyOf = (entry: Json): Json =>
    shape.kind === "map" ? (entry as Json[])[0]! : entry;
  const taken = others.map(keyOf);
  const keyTrials = trialsFor(catalog, shape.key, keyOf(final))
    .filter(({ json }) => !taken.includes(json));
  if (taken.length > 0) {
    keyTrials.push({
      what: "a repeat",
      json: taken[0]!,
      code: "ErrNonCanonical",
      only: "fromJSON",
    });
  }
  if (catalog.resolve(shape.key).kind === "bytes" && keyOf(final) !== "") {
    const json = `AB${(keyOf(final) as string).slice(2)}`;
    keyTrials.push({ what: "upper-case hex", json, code: "ErrBadValue" });
  }
  if (shape.kind === "set") return lift(keyTrials, "an item");
  const [key, item] = final as [Json, Json];
  return [
    ...lift(keyTrials, "a key", (key) => [key, item]),
    ...lift(
      trialsFor(catalog, shape.item, item),
      "an item",
      (item) => [key, item],
    ),
  ];
}
