import type { Json } from "../marshaler.ts";
import type { Shape } from "../reference/layout.ts";
import { partsOf } from "../reference/parts.ts";
import { shortHex } from "./expect.ts";
import type { Subject } from "./subject.ts";

/** A oneof has tests of its own, so what holds one tries only a few of its cases. */
const CASES_OF_HELD_ONEOF = 3;

/** The most cases or values that the type, or any of its own parts, has. */
function variantCount(
  { name, shape, fields, catalog }: Subject,
): number {
  const count = (use: Shape): number => {
    const shape = catalog.resolve(use);
    if (shape.kind !== "named") {
      return Math.max(1, ...partsOf(shape).map(count));
    }
    const type = catalog.type(shape.type);
    if (!("tags" in type)) return 1;
    const isHeld = type.kind === "oneof" && type.name !== name;
    return Math.min(type.tags.length, isHeld ? CASES_OF_HELD_ONEOF : Infinity);
  };
  return fields.reduce(
    (most, field) => Math.max(most, count(field)),
    count(shape),
  );
}

/** Runs `check` on a full value for each variant, then on random values. */
export function forSamples(
  subject: Subject,
  randomCount: number,
  check: (json: Json, bytes: Uint8Array, seed: number) => void,
  variants: number = variantCount(subject),
): void {
  const count = variants + (randomCount && subject.rounds(randomCount));
  for (let seed = 0; seed < count; seed++) {
    const json = subject.sample(seed, seed < variants ? { variant: seed } : {});
    const bytes = subject.encode(json);
    explained(`seed ${seed}`, bytes, () => check(json, bytes, seed));
  }
}

/** Runs `check`, and adds to its failure what is needed to repeat it. */
export function explained(
  origin: string,
  bytes: Uint8Array,
  check: () => void,
): void {
  try {
    check();
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const error = new Error(`${reason}\n  ${origin}, hex ${shortHex(bytes)}`);
    throw Object.assign(error, { cause });
  }
}
