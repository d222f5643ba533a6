import type { IntegerEncoding, Length } from "../model/model.ts";
import type { LengthPrefix } from "./formats.ts";
import { integerEncoding, type Words } from "./integers.ts";
import type { Scope } from "./scope.ts";

/** What a shape takes from the place where it is written. */
export interface Site extends Words {
  readonly scope: Scope;
  readonly onWire: boolean;
}

/** How a bool or an optional's flag is written there. */
export function flagAt(words: Words): IntegerEncoding {
  return integerEncoding("uint8", "fixed", words);
}

/** How a length with `prefix` is written there. */
export function prefixAt(
  { byteOrder }: Words,
  prefix: LengthPrefix,
): Pick<Length, "prefix" | "byteOrder"> {
  const hasOrder = prefix === "uint16" || prefix === "uint32";
  return { prefix, byteOrder: hasOrder ? byteOrder : "little" };
}
