import type { Length } from "../model/model.ts";
import type { LengthPrefix } from "./formats.ts";
import type { Words } from "./integers.ts";
import type { Scope } from "./scope.ts";

/** What a shape takes from the place where it is written. */
export interface Site extends Words {
  readonly scope: Scope;
  readonly onWire: boolean;
}

/** How a length with `prefix` is written there. */
export function prefixAt(
  { byteOrder }: Words,
  prefix: LengthPrefix,
): Pick<Length, "prefix" | "byteOrder"> {
  const hasOrder = prefix === "uint16" || prefix === "uint32";
  return { prefix, byteOrder: hasOrder ? byteOrder : "little" };
}
