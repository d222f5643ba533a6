// For short strings, `fromCharCode` beats the call to a decoder.

/** The most bytes that `shortAscii` takes. */
export const LONGEST_SHORT = 32;
/** Up to this length, each has a call of its own, which the engine compiles in place. */
const LONGEST_UNROLLED = 16;

const text = String.fromCharCode;

/** One argument list for each longer length, so that none is allocated. */
const unitLists: number[][] = [];

/** The text of the `length` bytes at `at`. Nothing unless they are all ASCII. */
export function shortAscii(
  data: Uint8Array,
  at: number,
  length: number,
): string | undefined {
  if (length <= LONGEST_UNROLLED) return unrolled(data, at, length);
  const units = unitLists[length] ??= Array.from({ length }, () => 0);
  let seen = 0;
  for (let index = 0; index < length; index++) {
    seen |= units[index] = data[at + index]!;
  }
  return seen < 0x80 ? text.apply(null, units) : undefined;
}

function unrolled(
  data: Uint8Array,
  at: number,
  length: number,
): string | undefined {
  if (length === 0) return "";
  const a = data[at]!;
  if (a > 0x7f) return undefined;
  if (length === 1) return text(a);
  const b = data[at + 1]!;
  if (b > 0x7f) return undefined;
  if (length === 2) return text(a, b);
  const c = data[at + 2]!;
  if (c > 0x7f) return undefined;
  if (length === 3) return text(a, b, c);
  const d = data[at + 3]!;
  if (d > 0x7f) return undefined;
  if (length === 4) return text(a, b, c, d);
  const e = data[at + 4]!;
  if (e > 0x7f) return undefined;
  if (length === 5) return text(a, b, c, d, e);
  const f = data[at + 5]!;
  if (f > 0x7f) return undefined;
  if (length === 6) return text(a, b, c, d, e, f);
  const g = data[at + 6]!;
  if (g > 0x7f) return undefined;
  if (length === 7) return text(a, b, c, d, e, f, g);
  const h = data[at + 7]!;
  if (h > 0x7f) return undefined;
  if (length === 8) return text(a, b, c, d, e, f, g, h);
  const i = data[at + 8]!;
  if (i > 0x7f) return undefined;
  if (length === 9) return text(a, b, c, d, e, f, g, h, i);
  const j = data[at + 9]!;
  if (j > 0x7f) return undefined;
  if (length === 10) return text(a, b, c, d, e, f, g, h, i, j);
  const k = data[at + 10]!;
  if (k > 0x7f) return undefined;
  if (length === 11) return text(a, b, c, d, e, f, g, h, i, j, k);
  const l = data[at + 11]!;
  if (l > 0x7f) return undefined;
  if (length === 12) return text(a, b, c, d, e, f, g, h, i, j, k, l);
  const m = data[at + 12]!;
  if (m > 0x7f) return undefined;
  if (length === 13) return text(a, b, c, d, e, f, g, h, i, j, k, l, m);
  const n = data[at + 13]!;
  if (n > 0x7f) return undefined;
  if (length === 14) return text(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
  const o = data[at + 14]!;
  if (o > 0x7f) return undefined;
  if (length === 15) return text(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o);
  const p = data[at + 15]!;
  if (p > 0x7f) return undefined;
  return text(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p);
}
