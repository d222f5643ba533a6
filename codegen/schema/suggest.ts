import { quote } from "./diagnostic.ts";

/**
 * The candidate that `word` is a slip for. A wrong guess would change a schema's
 * meaning unnoticed, so there is none unless one candidate is clearly closest.
 */
export function closest(
  word: string,
  candidates: Iterable<string>,
): string | undefined {
  const typed = fold(word);
  let best: string[] = [];
  let bestDistance = typed.length < 3 ? 0 : typed.length < 8 ? 1 : 2;
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (Math.abs(folded.length - typed.length) > bestDistance) continue;
    const distance = editDistance(typed, folded);
    if (distance < bestDistance) [best, bestDistance] = [[], distance];
    if (distance === bestDistance) best.push(candidate);
  }
  const [only, rival] = new Set(best);
  const isClear = only !== undefined && rival === undefined &&
    meaningOf(fold(only)) === meaningOf(typed);
  return isClear ? only : undefined;
}

/** The words that suggest `meant`, if there is anything to suggest. */
export function didYouMean(meant: string | undefined): string | undefined {
  return meant === undefined ? undefined : `did you mean ${quote(meant)}?`;
}

/** Each suggestion scans every name, so past this many they stop. */
const MOST_SUGGESTIONS = 100;

/** Gives one file its suggestions among names, of which there may be very many. */
export class Suggestions {
  #count = 0;

  /** The candidate that `word` is most likely a slip for. */
  closest(word: string, candidates: Iterable<string>): string | undefined {
    return this.#count++ < MOST_SUGGESTIONS
      ? closest(word, candidates)
      : undefined;
  }
}

/** The parts of a word in which a small change is no slip: a width, or a bound. */
function meaningOf(word: string): string {
  return word.replace(/\D/g, "") + (word.startsWith("min") ? "min" : "");
}

export function fold(word: string): string {
  return word.toLowerCase().replace(/[-_ ]/g, "");
}

/** Insertions, deletions, changes and swaps of neighbours each count 1. */
function editDistance(from: string, to: string): number {
  let older: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const swapped = row > 1 && from[row - 1] === to[column - 2] &&
        from[row - 2] === to[column - 1];
      current[column] = Math.min(
        above[column]! + 1,
        current[column - 1]! + 1,
        above[column - 1]! + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? older[column - 2]! + 1 : Infinity,
      );
    }
    [older, above] = [above, current];
  }
  return above[to.length]!;
}
