// Builds the switches that pick the case of a union with no tag. That they can be
// built is the proof that no two cases share an encoding.

import { cached } from "../../maps.ts";
import type { Choice } from "../model.ts";
import { BYTE_VALUES, EVERY_BYTE, type Pattern } from "./pattern.ts";

/** Cases that are told apart only by many offsets together can multiply branches. */
const MOST_BRANCHES_PER_CASE = 64;
const MOST_NESTED_SWITCHES = 128;

export interface Outcome {
  /** Of use only if nothing below is set. */
  readonly choice: Choice;
  /** For each case that can't be told from another, the index of such another. */
  readonly clashes: ReadonlyMap<number, number>;
  /** Whether the switches would be too many. */
  readonly isTangled: boolean;
}

/** The ranges of bytes at one offset, and the cases that each leaves possible. */
interface Split {
  readonly offset: number;
  readonly branches: Branch[];
}

interface Branch {
  readonly ends: number[];
  readonly cases: number[];
}

export function choose(patterns: readonly Pattern[]): Outcome {
  const clashes = new Map<number, number>();
  let branchesLeft = MOST_BRANCHES_PER_CASE * patterns.length + BYTE_VALUES;
  const among = (cases: readonly number[], seen: readonly number[]): Choice => {
    const [first = 0] = cases;
    if (seen.length > MOST_NESTED_SWITCHES) branchesLeft = 0;
    if (--branchesLeft < 0 || cases.length < 2) {
      return chosen(first, patterns[first]!, seen);
    }
    const shortest = cases.reduce((a, b) =>
      patterns[b]!.length < patterns[a]!.length ? b : a
    );
    // The shortest case must differ from each of the others within its own bytes.
    const split = bestSplit(cases, patterns, patterns[shortest]!);
    if (split) {
      const { offset } = split;
      const branches = split.branches.map(({ ends, cases }) => ({
        ends,
        next: among(cases, [...seen, offset]),
      }));
      return { offset, branches };
    }
    for (const index of cases) {
      if (index !== shortest && !clashes.has(index)) {
        clashes.set(index, shortest);
      }
    }
    return chosen(first, patterns[first]!, seen);
  };
  const choice = among([...patterns.keys()], []);
  return { choice, clashes, isTangled: branchesLeft < 0 };
}

/** The first offset that puts each case in one branch, or else the nearest to that. */
function bestSplit(
  cases: readonly number[],
  patterns: readonly Pattern[],
  shortest: Pattern,
): Split | undefined {
  let best: Split | undefined;
  let fewest = Infinity;
  for (const offset of shortest.bytes.keys()) {
    const branches = branchesAt(offset, cases, patterns);
    if (branches.some((branch) => branch.cases.length === cases.length)) {
      continue;
    }
    const count = branches.reduce(
      (total, { cases }) => total + cases.length,
      0,
    );
    if (count < fewest) [best, fewest] = [{ offset, branches }, count];
    if (count === cases.length) break;
  }
  return best;
}

function branchesAt(
  offset: number,
  cases: readonly number[],
  patterns: readonly Pattern[],
): Branch[] {
  const casesOfByte = EVERY_BYTE.map((): number[] => []);
  for (const index of cases) {
    for (const byte of patterns[index]!.bytes.get(offset) ?? EVERY_BYTE) {
      casesOfByte[byte]!.push(index);
    }
  }
  const branches = new Map<string, Branch>();
  for (const [byte, left] of casesOfByte.entries()) {
    if (left.length === 0) continue;
    const { ends } = cached(branches, left.join(), (): Branch => ({
      ends: [],
      cases: left,
    }));
    if (ends.at(-1) === byte - 1) ends[ends.length - 1] = byte;
    else ends.push(byte, byte);
  }
  return [...branches.values()];
}

/**
 * A case's discriminator is each run of constant bytes that starts the case or
 * that a switch has looked into. Other constants fail as their field's own error.
 */
function chosen(
  index: number,
  { bytes }: Pattern,
  seen: readonly number[],
): Choice {
  const offsets = new Set<number>();
  const isNewConstant = (offset: number): boolean =>
    bytes.get(offset)?.length === 1 && !offsets.has(offset);
  for (const start of [0, ...seen].filter(isNewConstant)) {
    for (let at = start; isNewConstant(at); at++) offsets.add(at);
    for (let at = start - 1; isNewConstant(at); at--) offsets.add(at);
  }
  for (const offset of seen) offsets.delete(offset);
  const expects: [offset: number, hex: string][] = [];
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    const hex = bytes.get(offset)![0]!.toString(16).padStart(2, "0");
    if (offsets.has(offset - 1)) expects.at(-1)![1] += hex;
    else expects.push([offset, hex]);
  }
  return expects.length > 0 ? { index, expects } : { index };
}
