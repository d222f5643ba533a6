// What is known of the first bytes of some values, and how such knowledge combines.

/** What every value of some kind starts with. */
export interface Pattern {
  /** Every value has at least this many bytes. */
  readonly length: number;
  /** Whether every value has exactly that many, so that offsets past it are fixed. */
  readonly isWhole: boolean;
  /** The bytes that can stand at offsets under `length`. Elsewhere, any can. */
  readonly bytes: ReadonlyMap<number, readonly number[]>;
}

/** A pattern knows the first this many offsets that not every byte can stand at. */
export const MOST_KNOWN_OFFSETS = 1024;

export const BYTE_VALUES = 256;

export const EVERY_BYTE: readonly number[] = [...Array(BYTE_VALUES).keys()];

export const UNKNOWN: Pattern = { length: 0, isWhole: false, bytes: new Map() };

export function anyBytes(length: number): Pattern {
  return { length, isWhole: true, bytes: UNKNOWN.bytes };
}

/** One byte for each of `choices`, which lists the values that it can have. */
export function bytesAmong(choices: readonly (readonly number[])[]): Pattern {
  const known = [...choices.entries()].filter(([, values]) =>
    values.length < BYTE_VALUES
  );
  return {
    length: choices.length,
    isWhole: true,
    bytes: new Map(known.slice(0, MOST_KNOWN_OFFSETS)),
  };
}

/** Each of `parts`, one after another. It asks for none past one of unknown size. */
export function inRow(parts: Iterable<Pattern>): Pattern {
  const bytes = new Map<number, readonly number[]>();
  let length = 0;
  for (const part of parts) {
    for (const [offset, values] of part.bytes) {
      if (bytes.size === MOST_KNOWN_OFFSETS) break;
      bytes.set(length + offset, values);
    }
    length += part.length;
    if (!part.isWhole) return { length, isWhole: false, bytes };
  }
  return { length, isWhole: true, bytes };
}

export function repeated(item: Pattern, count: number): Pattern {
  const spelled = item.bytes.size === 0
    ? 0
    : Math.min(count, Math.ceil(MOST_KNOWN_OFFSETS / item.bytes.size));
  if (count > 0 && !item.isWhole) return item;
  return inRow([
    ...Array<Pattern>(spelled).fill(item),
    anyBytes((count - spelled) * item.length),
  ]);
}

/** A value of any one of `options`. */
export function either(options: readonly Pattern[]): Pattern {
  const [first] = options;
  if (!first) return UNKNOWN;
  const length = options.reduce(
    (least, option) => Math.min(least, option.length),
    Infinity,
  );
  const bytes = new Map<number, readonly number[]>();
  for (const offset of first.bytes.keys()) {
    if (!options.every((option) => option.bytes.has(offset))) continue;
    const values = new Set(
      options.flatMap((option) => option.bytes.get(offset)!),
    );
    if (values.size < BYTE_VALUES) bytes.set(offset, [...values]);
  }
  const isWhole = options.every((option) =>
    option.isWhole && option.length === length
  );
  return { length, isWhole, bytes };
}
