// The values that can be a map's keys or a set's items.

import type { Json } from "../marshaler.ts";
import { bytesToJSON } from "../wire.ts";
import { countStrings, nthString } from "../wire/text/nth_string.ts";
import { allowedRange, integerJSON, isInteger } from "./integers.ts";
import { type NamedType, type Shape, unknownKind } from "./layout.ts";
import { utf8Bytes } from "./utf8.ts";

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
  /** What `order: "value"` compares. Hex sorts as its bytes do. */
  rank(key: Json): bigint | string;
}

/** From one byte more, there are more strings than any Map holds. */
const LONGEST_VARIED = 3;

export function keysOf(types: Types, key: Shape): Keys {
  const shape = types.resolve(key);
  if (isInteger(shape)) {
    const { min, max } = allowedRange(shape);
    return {
      count: Number(max - min + 1n),
      nth: (index) => integerJSON(shape.kind, min + BigInt(index)),
      rank: (key) => BigInt(key as string | number),
    };
  }
  switch (shape.kind) {
    case "string":
      return stringKeys(shape.min ?? 0, Number(shape.max ?? Infinity));
    case "bytes":
      return bytesKeys(
        shape.length ?? shape.min ?? 0,
        shape.length ?? Number(shape.max ?? Infinity),
        shape.equals,
      );
    case "named": {
      const type = types.type(shape.type);
      const tags = "tags" in type ? type.tags : [];
      return {
        count: tags.length,
        nth: (index) => tags[index]!.name,
        rank: (key) => tags.find(({ name }) => name === key)!.tag,
      };
    }
    case "bool":
    case "float32":
    case "float64":
    case "array":
    case "map":
    case "set":
    case "optional":
      throw new TypeError(`The layout has a key of the kind "${shape.kind}".`);
  }
  return unknownKind(shape);
}

function stringKeys(least: number, most: number): Keys {
  const varied = Math.min(least, LONGEST_VARIED);
  const shorter = countStrings(varied - 1);
  return {
    count: countStrings(most) - shorter,
    nth: (index) => "a".repeat(least - varied) + nthString(shorter + index),
    rank: (key) => bytesToJSON(utf8Bytes(key as string)!),
  };
}

function bytesKeys(least: number, most: number, only?: string): Keys {
  const rank = (key: Json): string => key as string;
  if (only !== undefined) return { count: 1, nth: () => only, rank };
  return {
    count: most > 4 ? Infinity : (256 ** (most + 1) - 256 ** least) / 255,
    nth(index) {
      let length = least;
      while (index >= 256 ** length) index -= 256 ** length++;
      return length ? index.toString(16).padStart(2 * length, "0") : "";
    },
    rank,
  };
}
