// Finds the case of a union that has no tag. Generated code looks at the bytes
// that a proof picked. This knows of no proof: it reads ever more of the input
// as each case, until all but one have failed.

/** How reading a case went, when it did not reach the value's end. */
export interface Setback {
  /** Where the part that stopped it begins. */
  offset: number;
  /** If it only ran out of input, the end of the input that it needs next. */
  wanted: number | undefined;
}

/**
 * The index of the one case that can start at `start`, or why there is none.
 * `attempt` reads a case from the input up to `end`.
 */
export function choose(
  count: number,
  start: number,
  inputEnd: number,
  attempt: (index: number, end: number) => Setback | undefined,
): number | "no case" | "too short" {
  const setbacks: Setback[] = [];
  let open = Array.from({ length: count }, (_, index) => index);
  for (let end = Math.min(start + 1, inputEnd);;) {
    for (const index of open) {
      const setback = attempt(index, end);
      if (!setback) return index;
      setbacks[index] = setback;
    }
    open = open.filter((index) => setbacks[index]!.wanted !== undefined);
    const leader = furthest(setbacks, start);
    // A case that failed later than all others was the one meant, and has a fault.
    if (open.length === 0) return leader ?? "no case";
    if (open.length === 1 && (open[0] === leader || end === inputEnd)) {
      return open[0]!;
    }
    if (end === inputEnd) return "too short";
    const wanted = open.reduce(
      (least, index) => Math.min(least, setbacks[index]!.wanted!),
      inputEnd,
    );
    // Doubling keeps a long common start from being read once for each part.
    end = Math.min(inputEnd, Math.max(wanted, 2 * end - start));
  }
}

/** The index of the one that got past `start` and past all the others, if any did. */
function furthest(setbacks: Setback[], start: number): number | undefined {
  let leader: number | undefined;
  let reached = start;
  for (const [index, { offset }] of setbacks.entries()) {
    if (offset >= reached) leader = offset > reached ? index : undefined;
    reached = Math.max(reached, offset);
  }
  return leader;
}
