import type {
  FloatShape,
  IntegerEncoding,
  IntegerShape,
} from "../model/model.ts";
import { integerName, integerRange } from "../model/rules.ts";
import { verdictOf } from "./comparison.ts";
import { spell, spellEncoding } from "./describe.ts";
import { contains, encodingsAgree, type Span } from "./encodings.ts";
import type { Place } from "./place.ts";

/** A pair of limits, and the values that they and any other rules leave. */
export interface Limits {
  readonly min: bigint;
  readonly max: bigint;
  readonly values: Span;
}

function limitsOf({ min, max, equals }: IntegerShape): Limits {
  return { min, max, values: { min: equals ?? min, max: equals ?? max } };
}

export function compareIntegers(
  place: Place,
  old: IntegerShape,
  next: IntegerShape,
): void {
  const [before, after] = [limitsOf(old), limitsOf(next)];
  const [from, to] = [old.encoding, next.encoding];
  if (!encodingsAgree(from, to, before.values)) {
    return place.noteRetyped(old, next);
  }
  const [oldWidth, newWidth] = [integerRange(from), integerRange(to)];
  const verdict = verdictOf(false, !contains(oldWidth, after.values));
  const areVarints = from.form === "varint" && to.form === "varint";
  if (areVarints && from.signed === to.signed && to.bits > from.bits) {
    const widths = `from ${integerName(from)} to ${integerName(to)}`;
    place.note(verdict, `varint widened ${widths}`);
  } else if (spell(old) !== spell(next)) {
    place.noteRetyped(old, next, verdict);
  }
  for (const end of ["min", "max"] as const) {
    // A limit at the end of its width is no rule, and the width is noted above.
    if (old[end] === oldWidth[end] && next[end] === newWidth[end]) continue;
    compareLimit(place, end, end, before, after);
  }
  const isImplied = contains(before.values, after.values) &&
    contains(after.values, before.values);
  compareEquals(place, old.equals, next.equals, isImplied);
}

/** Notes a limit that moved, with the verdict that its effect on values gives. */
export function compareLimit(
  place: Place,
  name: string,
  end: "min" | "max",
  old: Limits,
  next: Limits,
): void {
  if (old[end] === next[end]) return;
  const passes = (value: bigint, limit: bigint) =>
    end === "min" ? value < limit : value > limit;
  const verb = next[end] > old[end] ? "raised" : "lowered";
  place.note(
    verdictOf(
      passes(old.values[end], next[end]),
      passes(next.values[end], old.values[end]),
    ),
    `${name} ${verb} from ${old[end]} to ${next[end]}`,
  );
}

/** `isImplied` says that other rules leave both sides the same single value. */
export function compareEquals<Value extends bigint | boolean | string>(
  place: Place,
  old: Value | undefined,
  next: Value | undefined,
  isImplied = false,
): void {
  if (old === next) return;
  if (next === undefined) {
    place.note(isImplied ? "safe" : "wider", `no longer has to equal ${old}`);
  } else place.note(isImplied ? "safe" : "breaking", `must now equal ${next}`);
}

/** Compares how a bool or an optional writes its 0 or 1. */
export function compareFlags(
  place: Place,
  old: IntegerEncoding,
  next: IntegerEncoding,
): void {
  if (encodingsAgree(old, next, { min: 0n, max: 1n })) return;
  const [from, to] = [spellEncoding(old), spellEncoding(next)];
  place.note("breaking", `flag changed from ${from} to ${to}`);
}

const NAN_CHANGES = {
  refused: ["breaking", "NaN is now refused"],
  canonical: ["wider", "NaN is now allowed"],
} as const;

export function compareFloats(
  place: Place,
  old: FloatShape,
  next: FloatShape,
): void {
  if (spell(old) !== spell(next)) return place.noteRetyped(old, next);
  const [verdict, text] = NAN_CHANGES[next.nan];
  if (old.nan !== next.nan) place.note(verdict, text);
}
