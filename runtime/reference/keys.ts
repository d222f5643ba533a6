// The keys of maps, and the items of sets.

import type { Json } from "../marshaler.ts";
import { bytesToJSON, nthHex } from "../wire.ts";
import { countStrings, nthString } from "../wire/text/nth_string.ts";
import { allowedRange, integerJSON, isInteger } from "./integers.ts";
import type { NamedType, Shape } from "./layout.ts";
import { respell, spelled } from "./spelling.ts";
import { utf8Bytes } from "./utf8.ts";
import { toNumber } from "../wire/numbers/to_number.ts";

export type KeyedShape = Shape & { kind: "map" | "set" };
/** What keys are ordered by. Hex sorts as its bytes do. */
export type Rank = bigint | string;

/** Finds the types that shapes name. */
export interface Types {
  /** The type called `name`. */
  type(name: string): NamedType;
  /** The shape itself, or the one that its alias stands for. */
  resolve(shape: Shape): Shape;
}

/** The values of one key type. */
export interface Keys {
  /** How many there are. Infinity stands for more than any Map holds. */
  count: number;
  /** A different one for each index under `count`. */
  nth(index: number): Json;
  /** What `order: "value"` compares. */
  rank(key: Json): Rank;
}

/** From one byte more, there are more strings than any Map holds. */
const LONGEST_VARIED = 3;

/** The rank of a valid key, whose one encoding is `bytes`. */
export function keyRank(
  types: Types,
  shape: KeyedShape,
  key: Json,
  bytes: Uint8Array,
): Rank {
  return shape.order === "value"
    ? keysOf(types, shape.key)!.rank(key)
    : bytesToJSON(bytes);
}

/** Undefined for a type that is no key of a `Map`, so that a program holds a list. */
export function keysOf(types: Types, key: Shape): Keys | undefined {
  const shape = types.resolve(key);
  if (isInteger(shape)) {
    const { min, max } = allowedRange(shape);
    return {
      count: toNumber(max - min + 1n),
      nth: (index) => integerJSON(shape.kind, min + BigInt(index)),
      rank: (key) => BigInt(key as string | number),
    };
  }
  switch (shape.kind) {
    case "string":
      return stringKeys(shape.min ?? 0, toNumber(shape.max ?? Infinity));
    case "bytes":
      return bytesKeys(shape);
    case "named": {
      const type = types.type(shape.type);
      if (type.kind !== "enum") return undefined;
      const { tags } = type;
      return {
        count: tags.length,
        nth: (index) => tags[index]!.name,
        rank: (key) => tags.find(({ name }) => name === key)!.tag as bigint,
      };
    }
    default:
      return undefined;
  }
}

function stringKeys(least: number, most: number): Keys {
  const varied = Math.min(least, LONGEST_VARIED);
  const shorter = countStrings(0, varied - 1);
  return {
    count: countStrings(least, most),
    nth: (index) => "a".repeat(least - varied) + nthString(shorter + index),
    rank: (key) => bytesToJSON(utf8Bytes(key as string)!),
  };
}

function bytesKeys(shape: Shape & { kind: "bytes" | "string" }): Keys {
  const { equals, text } = shape;
  const least = shape.length ?? shape.min ?? 0;
  const most = shape.length ?? toNumber(shape.max ?? Infinity);
  const count = most > 4 ? Infinity : (256 ** (most + 1) - 256 ** least) / 255;
  return {
    count: equals ? 1 : count,
    nth: (index) => respell(equals ?? nthHex(index, least), text),
    rank: (key) => bytesToJSON(spelled(key, text)!),
  };
}
