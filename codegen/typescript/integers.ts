// How generated code holds integers.

import type { IntegerEncoding } from "../model/model.ts";
import { type Code, code } from "./code.ts";

/** Whether its values are bigints, rather than numbers. */
export function isBigint({ bits }: IntegerEncoding): boolean {
  return bits > 32;
}

/** A number or a bigint, as the values of `encoding` are. With none, it is a number. */
export function tagLiteral(
  encoding: IntegerEncoding | undefined,
  value: bigint,
): Code {
  return code`${encoding && isBigint(encoding) ? value : Number(value)}`;
}
