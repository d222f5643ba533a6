// The fast loops over long arrays of integers. Encodings that are not named here
// gain nothing from one.

import type { IntegerEncoding } from "../../model/model.ts";
import { type Code, code, locals } from "../code.ts";
import type { Module } from "../module.ts";

/** Whether `item` is outside the encoding's range, or no integer of its type. */
function isInvalid({ scope }: Module, { bits, signed }: IntegerEncoding): Code {
  if (bits === 64) {
    const wrap = code`${scope.global("BigInt")}.${
      signed ? code`asIntN` : code`asUintN`
    }`;
    return code`typeof item !== "bigint" || ${wrap}(64, item) !== item`;
  }
  const spare = 32 - bits;
  const wrapped = signed
    ? spare ? code`item << ${spare} >> ${spare}` : code`(item | 0)`
    : spare
    ? code`(item & ${2 ** bits - 1})`
    : code`item >>> 0`;
  return code`typeof item !== "number" || ${wrapped} !== item`;
}

export function writeMany(
  codec: Module,
  encoding: IntegerEncoding,
): Code | undefined {
  const { bits, signed, form } = encoding;
  if (form === "varint" ? bits > 64 : bits !== 32) return undefined;
  const check = code`
    const item = value[index];
    if (${isInvalid(codec, encoding)}) break;
  `;
  if (form === "fixed") {
    return code`
      const words = ${codec.call("takeWords", code`count`)};
      for (; index < count; index++) {
        ${check}
        words[index] = item;
      }
      at = ${codec.call("putWords", locals`data, at, words, index`)};
    `;
  }
  const stored = bits === 64 ? 10 : 5;
  const put = bits === 64
    ? codec.call("putWordVarint64", locals`view, at, item`, signed)
    : codec.call(
      "putWordVarint",
      locals`view, at`,
      signed ? codec.call("zigzag", code`item`) : code`item | 0`,
    );
  return code`
    const view = ${codec.call("viewOf", code`data`)};
    const last = data.length - ${stored};
    // A store may run past its item, onto bytes that the last items rewrite.
    for (; index < count - ${stored} && at <= last; index++) {
      ${check}
      at = ${put};
    }
  `;
}

/** `readOne` takes over at anything unusual. */
export function readMany(
  codec: Module,
  { bits, signed, form }: IntegerEncoding,
  readOne: Code,
): Code | undefined {
  if (form === "varint" ? bits > 32 : bits !== 32) return undefined;
  return form === "varint"
    ? codec.call("readVarints", locals`source, count`, bits, signed, readOne)
    : codec.call("readWords", locals`source, count`, signed, readOne);
}
