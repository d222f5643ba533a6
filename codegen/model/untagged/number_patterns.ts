// The bytes of the integers and lengths that lie in a range.

import { integerEncoding } from "../../schema/integers.ts";
import type { IntegerEncoding, Length, Range } from "../model.ts";
import {
  anyBytes,
  bytesAmong,
  either,
  EVERY_BYTE,
  inRow,
  type Pattern,
} from "./pattern.ts";

const VARINT = integerEncoding("uint64", "varint");
const MORE_BYTES_BIT = 0x80;

/** Each form of a CompactSize: its marker, its integer, and its range. */
const COMPACT_FORMS = [
  [[], "uint8", 0n, 0xfcn],
  [[[0xfd]], "uint16", 0xfdn, 0xffffn],
  [[[0xfe]], "uint32", 0x10000n, 0xffffffffn],
  [[[0xff]], "uint64", 0x100000000n, 0xffffffffffffffffn],
] as const;

export function integerPattern(
  encoding: IntegerEncoding,
  min: bigint,
  max: bigint,
): Pattern {
  if (min < 0n && max >= 0n) {
    return either([
      integerPattern(encoding, min, -1n),
      integerPattern(encoding, 0n, max),
    ]);
  }
  if (encoding.form === "fixed") {
    // A shift of a negative bigint gives its two's complement.
    const bytes = Array.from(
      { length: encoding.width },
      (_, index) => digits(min, max, index, 8),
    );
    return bytesAmong(encoding.byteOrder === "big" ? bytes.reverse() : bytes);
  }
  if (!encoding.signed) return varintPattern(min, max);
  return min < 0n
    ? varintPattern(-2n * max - 1n, -2n * min - 1n, 1)
    : varintPattern(2n * min, 2n * max, 0);
}

export function prefixPattern(
  { prefix, byteOrder }: Length,
  { least, most }: Range,
): Pattern {
  const [min, max] = [BigInt(least), BigInt(Math.min(most, 2 ** 64))];
  if (prefix === "none") return anyBytes(0);
  if (prefix === "compact_size") return compactPattern(min, max);
  const encoding = prefix === "varint"
    ? VARINT
    : integerEncoding(prefix, "fixed", { byteOrder, unit: 1 });
  return integerPattern(encoding, min, max);
}

/** The values of one digit, of `bits` bits, among the numbers from `min` to `max`. */
function digits(
  min: bigint,
  max: bigint,
  index: number,
  bits: number,
): readonly number[] {
  const shift = BigInt(index * bits);
  const first = Number(BigInt.asUintN(bits, min >> shift));
  const count = Number((max >> shift) - (min >> shift)) + 1;
  const all = bits === 8 ? EVERY_BYTE : EVERY_BYTE.slice(0, 2 ** bits);
  if (count >= all.length) return all;
  return all.slice(0, count).map((step) => (first + step) % all.length);
}

/** With a `parity`, only the odd or the even numbers count, as in zigzag. */
function varintPattern(min: bigint, max: bigint, parity?: number): Pattern {
  const options: Pattern[] = [];
  for (let size = 1, least = 0n; least <= max; least = 128n ** BigInt(size++)) {
    const [from, to] = within(min, max, least, 128n ** BigInt(size) - 1n);
    if (from > to) continue;
    options.push(
      bytesAmong(
        Array.from({ length: size }, (_, index) =>
          digits(from, to, index, 7)
            .filter((digit) =>
              index > 0 || parity === undefined || digit % 2 === parity
            )
            .map((digit) => index < size - 1 ? digit | MORE_BYTES_BIT : digit)),
      ),
    );
  }
  return either(options);
}

function compactPattern(min: bigint, max: bigint): Pattern {
  return either(COMPACT_FORMS.flatMap(([marker, name, least, most]) => {
    const [from, to] = within(min, max, least, most);
    if (from > to) return [];
    const number = integerPattern(integerEncoding(name, "fixed"), from, to);
    return inRow([bytesAmong(marker), number]);
  }));
}

/** The part of one range that lies in another. */
function within(
  min: bigint,
  max: bigint,
  least: bigint,
  most: bigint,
): [from: bigint, to: bigint] {
  return [min > least ? min : least, max < most ? max : most];
}
