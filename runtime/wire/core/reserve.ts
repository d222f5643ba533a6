// A count is only a claim until its items are read, and nested lists all claim
// the same bytes. So the lists of one decode share a budget, of one slot for each
// byte of input. A list that gets fewer slots than its count grows as it is read.

import type { Source } from "./source.ts";

/** An engine gives a list this many slots on its first item anyway. */
const MOST_FREE = 16;
/** The input may be a long buffer of many messages, which one count must not claim. */
const MOST_RESERVED = 4096;

/**
 * How many calls to external types are under way. Each may start a decode of the
 * same bytes, so each level gets half the budget of the one around it.
 */
export const externals: { depth: number } = { depth: 0 };

/** How many slots to reserve for a list that claims `count` items. */
export function reserve(source: Source, count: number): number {
  return count <= MOST_FREE ? count : reserveMany(source, count);
}

function reserveMany(source: Source, count: number): number {
  const { at, end, reserved } = source;
  const budget = Math.floor(end / 2 ** externals.depth) - reserved;
  const slots = Math.min(count, end - at, budget, MOST_RESERVED);
  source.reserved += slots;
  return slots;
}
