/** The code points of each UTF-8 width: the first, and how many. */
const WIDTHS = [[0, 0x80], [0x80, 0x780], [0x800, 0xf000], [0x10000, 0x100000]];

function countOfLength(length: number): number {
  if (length <= 0) return length === 0 ? 1 : 0;
  return WIDTHS.reduce(
    (total, [, count], extra) =>
      total + count! * countOfLength(length - 1 - extra),
    0,
  );
}

function nthOfLength(length: number, index: number): string {
  let rest = index;
  for (const [extra, [first, count]] of WIDTHS.entries()) {
    const total = count! * countOfLength(length - 1 - extra);
    if (rest < total) {
      const point = first! + rest % count!;
      const skipped = extra === 2 && point >= 0xd800 ? 0x800 : 0;
      return String.fromCodePoint(point + skipped) +
        nthOfLength(length - 1 - extra, Math.floor(rest / count!));
    }
    rest -= total;
  }
  return "";
}

/** From this many bytes on, there are more strings than any Map holds. */
const PLENTY = 4;

/**
 * Counts through the strings of at least `least` bytes, shortest first. A map
 * that can't be empty takes its default keys from here.
 */
export function nthString(index: number, least = 0): string {
  let rest = index;
  let length = Math.min(least, PLENTY);
  const padding = " ".repeat(least - length);
  while (rest >= countOfLength(length)) rest -= countOfLength(length++);
  return padding + nthOfLength(length, rest);
}

/** How many strings take from `least` to `most` bytes. */
export function countStrings(least: number, most: number): number {
  if (most >= PLENTY) return Infinity;
  return most < least ? 0 : countOfLength(most) + countStrings(least, most - 1);
}
