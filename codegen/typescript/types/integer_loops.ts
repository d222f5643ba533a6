// The fast loops over long arrays of integers. Encodings that are not named here
// gain nothing from one. The engine compiles a loop for the kinds of array that it
// has met, so a loop in the runtime, shared by all types, would be slow for all.

import type { IntegerEncoding } from "../../model/model.ts";
import { type Code, code, NOTHING } from "../code.ts";
import type { Module } from "../module.ts";
import type { FastLoops } from "./wire_type.ts";

export function fastLoops(codec: Module, encoding: IntegerEncoding): FastLoops {
  const { bits, form } = encoding;
  if (form === "fixed") {
    return bits === 32
      ? { write: writeWords(codec, encoding), read: readWords(codec, encoding) }
      : {};
  }
  return {
    ...bits <= 64 && { write: writeVarints(codec, encoding) },
    ...bits <= 32 && { read: readVarints(codec, encoding) },
  };
}

/** The statements that set `item`, and stop at one that is no integer of the encoding. */
function takeItem(codec: Module, encoding: IntegerEncoding): Code {
  const type = encoding.bits === 64 ? "bigint" : "number";
  return code`
    const item = value[index];
    if (typeof item !== ${type} || ${wrapped(codec, encoding)} !== item) break;
  `;
}

/** `item`, cut to the encoding's bits. */
function wrapped({ scope }: Module, { bits, signed }: IntegerEncoding): Code {
  if (bits === 64) {
    const cut = signed ? code`asIntN` : code`asUintN`;
    return code`${scope.global("BigInt")}.${cut}(64, item)`;
  }
  if (bits === 32) return signed ? code`(item | 0)` : code`item >>> 0`;
  return signed
    ? code`item << ${32 - bits} >> ${32 - bits}`
    : code`(item & ${2 ** bits - 1})`;
}

function writeWords(codec: Module, encoding: IntegerEncoding): Code {
  if (encoding.byteOrder === "big") {
    return code`
      const view = ${codec.runtime.viewOf}(data);
      for (const last = data.length - 4; index < count && at <= last; index++) {
        ${takeItem(codec, encoding)}
        view.setInt32(at, item | 0);
        at += 4;
      }
    `;
  }
  return code`
    const words = ${codec.runtime.takeWords}(count);
    for (; index < count; index++) {
      ${takeItem(codec, encoding)}
      words[index] = item;
    }
    at = ${codec.runtime.putWords}(data, at, words, index);
  `;
}

function readWords(
  codec: Module,
  { signed, byteOrder }: IntegerEncoding,
): Code {
  const isLittle = byteOrder === "little" ? code`, true` : NOTHING;
  const word = code`view.getInt32(at${isLittle})`;
  return code`
    const view = ${codec.runtime.viewOf}(source.data);
    let { at } = source;
    for (const last = source.end - 4; index < count && at <= last; index++) {
      items[index] = ${word}${signed ? NOTHING : code` >>> 0`};
      at += 4;
    }
    source.at = at;
  `;
}

function writeVarints(codec: Module, encoding: IntegerEncoding): Code {
  const { bits, signed } = encoding;
  const stored = bits === 64 ? 10 : 5;
  const word = signed ? code`${codec.runtime.zigzag}(item)` : code`item | 0`;
  const put = bits === 64
    ? code`${codec.runtime.putWordVarint64}(view, at, item, ${signed})`
    : code`${codec.runtime.putWordVarint}(view, at, ${word})`;
  return code`
    const view = ${codec.runtime.viewOf}(data);
    const last = data.length - ${stored};
    // A store may run past its item, onto bytes that the last items rewrite.
    for (; index < count - ${stored} && at <= last; index++) {
      ${takeItem(codec, encoding)}
      at = ${put};
    }
  `;
}

function readVarints(
  { runtime }: Module,
  { bits, signed }: IntegerEncoding,
): Code {
  const item = signed ? code`${runtime.unzigzag}(bits)` : code`bits`;
  return code`
    const view = ${runtime.viewOf}(source.data);
    let { at } = source;
    for (const last = source.end - 5; index < count && at <= last; index++) {
      const size = ${runtime.wordVarintSize}(view, at);
      const bits = ${runtime.wordVarint}(view, at, size, ${bits});
      if (bits < 0) break;
      items[index] = ${item};
      at += size;
    }
    source.at = at;
  `;
}
