// The ways in which a value can break a rule, or just keep it.

import type { Json } from "../marshaler.ts";
import type { Catalog } from "../reference/catalog.ts";
import {
  integerJSON,
  integerRange,
  isInteger,
  tagShape,
} from "../reference/integers.ts";
import { type KeyedShape, keysOf } from "../reference/keys.ts";
import { last } from "../reference/last.ts";
import {
  type FloatShape,
  type IntegerShape,
  type NamedType,
  type Shape,
  type TaggedType,
  unknownKind,
} from "../reference/layout.ts";
import { respell } from "../reference/spelling.ts";
import { lengthTrials } from "./length_trials.ts";
import { integerEdges } from "./rule_edges.ts";
import type { Trial } from "./trial.ts";
import { NULL } from "./values.ts";

/** The trials of a oneof or alias, and of all within it but other named types. */
export function typeTrials(
  catalog: Catalog,
  name: string,
  valid: Json,
): Trial[] {
  const type = catalog.type(name);
  const trials = trialsFor(catalog, { kind: "named", type: name }, valid);
  return type.kind === "oneof"
    ? [...trials, ...caseTrials(catalog, type, valid as Record<string, Json>)]
    : trials;
}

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
      if (other) trials.push(unequal(respell(other, shape.text)));
      // No spelling has a lone surrogate, and only UTF-8 has a code for one.
      return [...trials, {
        what: "text that spells no bytes",
        json: "\ud800",
        code: shape.text === "utf8" ? "ErrBadString" : "ErrBadValue",
        only: "fromJSON",
      }];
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
    case "tuple":
      return tupleTrials(catalog, shape.items, valid as Json[] | null);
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
  const what = "an unknown name";
  const code = "ErrBadInterface";
  if (kind === "oneof") return [{ what, json: { case: "no such name" }, code }];
  if (kind !== "enum") return [];
  return [{ what, json: "no such name", code, only: "fromJSON" }];
}

/** The trials of a part, as those of the whole that `put` makes of it. */
function lift(
  trials: Trial[],
  part: string,
  put: (json: Json) => Json,
): Trial[] {
  return trials.map((trial) => ({
    ...trial,
    what: `${trial.what} in ${part}`,
    json: put(trial.json),
    untyped: false,
  }));
}

function caseTrials(
  catalog: Catalog,
  type: TaggedType,
  valid: Record<string, Json>,
): Trial[] {
  const { name, tag, holds } = type.tags.find(({ name }) =>
    name === valid["case"]
  )!;
  const { value, ...head } = valid;
  const trials: Trial[] = [{
    what: `${holds ? "no value" : "a value"} for ${name}`,
    json: holds ? head : { ...head, value: 0 },
    code: "ErrBadValue",
    only: "fromJSON",
  }];
  if (holds) {
    const inner = trialsFor(catalog, holds, value!);
    trials.push(...lift(inner, name, (value) => ({ ...head, value })));
  }
  if (tag !== "other") return trials;
  const shape = tagShape(type);
  const listed = type.tags.filter(({ tag }) => tag !== "other").map((
    each,
  ): Trial => ({
    what: `the tag of ${each.name}`,
    json: integerJSON(shape.kind, each.tag as bigint),
    code: "ErrBadInterface",
  }));
  const tags = [...listed, ...integerTrials(shape)];
  return [...trials, ...lift(tags, name, (tag) => ({ ...valid, tag }))];
}

function tupleTrials(
  catalog: Catalog,
  items: Shape[],
  valid: Json[] | null,
): Trial[] {
  if (!valid) return [];
  const code = "ErrLengthMismatch";
  return [
    { what: "an item too many", json: [...valid, NULL], code },
    ...valid.length > 0
      ? [{ what: "an item too few", json: valid.slice(0, -1), code } as const]
      : [],
    ...items.flatMap((item, index) =>
      lift(
        trialsFor(catalog, item, valid[index]!),
        `item ${index}`,
        (json) => valid.map((other, at) => at === index ? json : other),
      )
    ),
  ];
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

function floatTrials(shape: FloatShape): Trial[] {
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

/** The trials of a collection's last item and key, as a loop may end too soon. */
function itemTrials(
  catalog: Catalog,
  shape: Shape & { kind: "array" | "map" | "set" },
  items: Json[],
): Trial[] {
  const final = last(items);
  if (final === undefined) return [];
  const others = items.slice(0, -1);
  if (shape.kind === "array") {
    const trials = trialsFor(catalog, shape.item, final).map((trial): Trial =>
      shape.typed && trial.untyped ? { ...trial, only: "fromJSON" } : trial
    );
    return lift(trials, "an item", (item) => [...others, item]);
  }
  if (shape.kind === "set") {
    const trials = keyTrials(catalog, shape, final, others);
    return lift(trials, "an item", (item) => [...others, item]);
  }
  const [key, item] = final as [Json, Json];
  const taken = others.map((entry) => (entry as Json[])[0]!);
  return [
    ...lift(
      keyTrials(catalog, shape, key, taken),
      "a key",
      (key) => [...others, [key, item]],
    ),
    ...lift(
      trialsFor(catalog, shape.item, item),
      "an item",
      (item) => [...others, [key, item]],
    ),
  ];
}

function keyTrials(
  catalog: Catalog,
  shape: KeyedShape,
  valid: Json,
  taken: Json[],
): Trial[] {
  const keyShape = catalog.resolve(shape.key);
  const isListed = !keysOf(catalog, keyShape);
  // A valid key might have the bytes of one that is taken.
  const trials = trialsFor(catalog, keyShape, valid).filter(({ json, code }) =>
    isListed ? code !== undefined : !taken.includes(json)
  );
  if (taken.length > 0) {
    trials.push({
      what: "a repeat",
      json: taken[0]!,
      code: "ErrNonCanonical",
      // A Map or Set can't hold one.
      ...!isListed && { only: "fromJSON" },
    });
  }
  if (keyShape.kind === "bytes" && !keyShape.text && valid !== "") {
    const json = `AB${(valid as string).slice(2)}`;
    trials.push({ what: "upper-case hex", json, code: "ErrBadValue" });
  }
  return trials;
}
