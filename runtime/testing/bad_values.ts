import type { ErrorCode } from "../error.ts";
import {
  integerRange,
  isIntegerKind,
  propertyOf,
  type Shape,
} from "../reference/layout.ts";
import type { Json } from "../marshaler.ts";
import { codeOf, expectSame, type Subject } from "./subject.ts";

/** A value for a field, and the code that it must give, or must not. */
type Trial = [what: string, value: unknown, code: ErrorCode, expected?: false];

/** Past this, a limit is tried on reading alone, where it takes no memory. */
const LONGEST_BUILT = 1 << 17;

/** Puts invalid values in each field of a valid one, for `marshal` to refuse. */
export function checkBadValues(subject: Subject, json: Json): void {
  const value = subject.type.fromJSON(json);
  const properties = value as unknown as Record<string, unknown>;
  for (const field of subject.fields) {
    const property = propertyOf(field);
    const valid = properties[property];
    const trials = trialsFor(field, valid);
    if (
      subject.catalog.tiedTo(field) && !("length" in field) &&
      lengthOf(valid) > 0
    ) {
      trials.push(["a length of 0", ofLength(field, 0), "ErrLengthMismatch"]);
    }
    for (const [what, invalid, code, expected = true] of trials) {
      properties[property] = invalid;
      const found = codeOf(() => value.marshal());
      if (expected) {
        expectSame(`marshal with ${what} for ${field.name}`, found, code);
      } else {expectSame(
          `marshal gives ${code} with ${what} for ${field.name}`,
          found === code,
          false,
        );}
      expectSame(
        `type of size() with ${what} for ${field.name}`,
        typeof value.size(),
        "number",
      );
    }
    properties[property] = valid;
  }
}

function lengthOf(value: unknown): number {
  return value instanceof Map
    ? value.size
    : (value as { length: number }).length;
}

/** Its items are junk: a length is checked before any item is. */
function ofLength({ kind }: Shape, length: number): unknown {
  if (kind === "bytes") return new Uint8Array(length);
  if (kind === "string") return "a".repeat(length);
  const items = Array.from({ length }, () => null);
  return kind === "map" ? new Map(items.entries()) : items;
}

function trialsFor(shape: Shape, valid: unknown): Trial[] {
  if (shape.kind === "optional") return trialsFor(shape.item, valid);
  const trials: Trial[] = [["null", null, "ErrBadValue"]];
  if (isIntegerKind(shape.kind)) {
    const { bits, min, max } = integerRange(shape.kind);
    const typed = bits === 64 ? BigInt : Number;
    trials.push(
      ["the limit plus one", typed(max + 1n), "ErrTooLarge"],
      ["the least minus one", typed(min - 1n), "ErrTooLarge"],
      ["a fraction", 0.5, "ErrBadValue"],
    );
  }
  if (shape.kind === "string") {
    trials.push(["a lone surrogate", "\ud800", "ErrBadString"]);
  }
  if ("length" in shape && shape.length! < LONGEST_BUILT) {
    trials.push([
      "the length plus one",
      ofLength(shape, shape.length! + 1),
      "ErrLengthMismatch",
    ]);
  }
  if ("max" in shape && shape.max! < LONGEST_BUILT) {
    const max = Number(shape.max);
    trials.push(
      ["the limit plus one", ofLength(shape, max + 1), "ErrTooMany"],
      ["the limit", ofLength(shape, max), "ErrTooMany", false],
    );
  }
  return [...trials, ...itemTrials(shape, valid)];
}

/** The same trials on a container's first item, and on its first key. */
function itemTrials(shape: Shape, valid: unknown): Trial[] {
  const lift = (
    trials: Trial[],
    part: string,
    put: (value: unknown) => unknown,
  ): Trial[] =>
    trials.map((
      [what, value, ...verdict],
    ) => [`${what} in ${part}`, put(value), ...verdict]);
  if (shape.kind === "array" && Array.isArray(valid) && valid.length > 0) {
    return lift(
      trialsFor(shape.item, valid[0]),
      "an item",
      (item) => [item, ...valid.slice(1)],
    );
  }
  if (shape.kind !== "map" || !(valid instanceof Map) || valid.size === 0) {
    return [];
  }
  const [[key, item], ...rest] = [...valid] as [
    [unknown, unknown],
    ...[unknown, unknown][],
  ];
  return [
    ...lift(
      trialsFor(shape.key, key),
      "a key",
      (key) => new Map([[key, item], ...rest]),
    ),
    ...lift(
      trialsFor(shape.item, item),
      "an item",
      (item) => new Map([[key, item], ...rest]),
    ),
  ];
}
