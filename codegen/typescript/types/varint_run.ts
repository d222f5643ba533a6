// Reads a struct's neighbouring varints in place, with the position in a variable.
// An engine inlines only so much into one function, so as calls these take about a
// fifth longer. Fields of a fixed size gain too little to be worth the code.

import type {
  Field,
  IntegerEncoding,
  IntegerShape,
} from "../../model/model.ts";
import { hasRange } from "../../model/rules.ts";
import { type Code, code } from "../code.ts";
import type { Module } from "../module.ts";

const LEAST_VARINTS = 2;
/** A longer run would only make the function too large to optimize. */
const LONGEST_RUN = 8;

/** One field of a run. */
export interface RunPart {
  field: Field;
  variable: Code;
  /** The call that reads it and names any fault. */
  read: Code;
}

/** Where the first run that is worth inlining starts and ends, if there is one. */
export function varintRunIn(
  fields: readonly Field[],
): [number, number] | undefined {
  for (let start = 0; start < fields.length; start++) {
    const next = fields.slice(start, start + LONGEST_RUN);
    const length = [...next.map(canInline), false].indexOf(false);
    const varints = next.slice(0, length).filter((field) =>
      encodingOf(field).form === "varint"
    );
    if (varints.length >= LEAST_VARINTS) return [start, start + length];
  }
  return undefined;
}

function canInline({ shape }: Field): boolean {
  if (
    shape.kind !== "integer" || hasRange(shape) || shape.equals !== undefined
  ) return false;
  const { bits, signed, width } = shape.encoding;
  return width === 0 ? bits <= 32 : width === 1 && !signed;
}

function encodingOf({ shape }: Field): IntegerEncoding {
  return (shape as IntegerShape).encoding;
}

/** The statements that declare each part's variable, and read it. */
export function readRun(codec: Module, parts: RunPart[]): Code {
  const reads = parts.map(({ field, variable }) =>
    readInPlace(codec, encodingOf(field), variable)
  );
  return code`
    let { data, at } = source;
    let byte«: number», bits«: number»;
    let isUnusual = false;
    ${reads}
    if (isUnusual || at > source.end) {
      ${parts.map(({ variable, read }) => code`${variable} = ${read};`)}
    } else source.at = at;
  `;
}

/** As the runtime's `readUvarint` does it. */
function readInPlace(
  codec: Module,
  { bits, signed, form }: IntegerEncoding,
  variable: Code,
): Code {
  if (form === "fixed") return code`let ${variable} = data[at++]«!»;`;
  const next = (shift: number): Code =>
    code`(byte = data[at++]«!») - 1 << ${shift}`;
  const rest = bits === 16
    ? code`if (byte === 0 || bits > 0xffff) isUnusual = true;`
    : code`
      if (byte > 0x7f) bits += ${next(21)};
      if (byte > 0x7f) {
        bits = bits + (${next(28)}) | 0;
        if (byte > 15) isUnusual = true;
      }
      if (byte === 0) isUnusual = true;
    `;
  const value = signed ? codec.call("unzigzag", code`bits`) : code`bits >>> 0`;
  return code`
    bits = byte = data[at++]«!»;
    if (byte > 0x7f) {
      bits += ${next(7)};
      if (byte > 0x7f) bits += ${next(14)};
      ${rest}
    }
    let ${variable} = ${value};
  `;
}
