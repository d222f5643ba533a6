import { components } from "@ranger/runtime/reference";
import type { Comparison, Pair } from "./comparison.ts";

/**
 * Old bytes can pass the new `max_depth` in two ways: it is lower, or types
 * that were not recursive now are, and count toward it.
 */
export function compareDepth(comparison: Comparison): void {
  const { old, next, pairs } = comparison;
  const [oldLimit, newLimit] = [old.catalog.maxDepth, next.catalog.maxDepth];
  const countsNow = ({ next: type }: Pair): boolean =>
    type.kind === "struct" && next.catalog.isRecursive(type.name);
  const countsAnew = (pair: Pair): boolean =>
    countsNow(pair) && !old.catalog.isRecursive(pair.old.name);
  // For each pair, the most levels that an old value counts now, and of those the new.
  const levels = new Map<string, { now: number; anew: number }>();
  let deepest = 0;
  let hasCycle = false;
  for (
    const keys of components(
      new Map([...pairs].map(([key, { holds }]) => [key, holds])),
    )
  ) {
    const group = keys.map((key) => pairs.get(key)!);
    const held = group.flatMap(({ holds }) => holds);
    const isCycle = held.some((key) => !levels.has(key));
    const below = (part: "now" | "anew"): number =>
      held.reduce(
        (most, key) => Math.max(most, levels.get(key)?.[part] ?? 0),
        0,
      );
    const now = isCycle
      ? Infinity
      : below("now") + group.filter(countsNow).length;
    const anew = below("anew") +
      group.filter(countsAnew).length * (isCycle ? oldLimit : 1);
    for (const key of keys) levels.set(key, { now, anew });
    deepest = Math.max(deepest, Math.min(now, oldLimit + anew));
    hasCycle ||= isCycle;
  }
  if (deepest > newLimit) {
    const text = newLimit < oldLimit
      ? `limit lowered from ${oldLimit} to ${newLimit}`
      : `more types are recursive, so old values can count ${deepest} levels; raise the limit to that`;
    comparison.note("breaking", "max_depth", text);
  } else if (newLimit !== oldLimit) {
    const isRaised = newLimit > oldLimit;
    comparison.note(
      isRaised && hasCycle ? "wider" : "safe",
      "max_depth",
      `limit ${
        isRaised ? "raised" : "lowered"
      } from ${oldLimit} to ${newLimit}`,
    );
  }
}
