// The converters of bytes that JSON spells as base58 or UTF-8.

import { checkBase58, fromBase58, toBase58 } from "../bytes/base58.ts";
import { allocate, type BytePool } from "../bytes/byte_pool.ts";
import { bytesFromJSON, bytesToJSON } from "../bytes/hex.ts";
import { badValue, isPlainObject, type Step } from "../core/fault.ts";
import { decodeText } from "../text/decode_text.ts";
import { countString, putString } from "../text/write_string.ts";
import { bytesAs } from "./bytes.ts";
import type { Converter, Untyped } from "./converter.ts";
import { primitive } from "./scalars.ts";

/** Converts bytes with `text: base58`. */
export const convertBase58: Converter = /* @__PURE__ */ bytesAs(
  toBase58,
  fromBase58,
  true,
);

/** Converts a key with `text: base58`, which is that text in every form. */
export const convertBase58Key: Converter = /* @__PURE__ */ primitive(
  checkBase58,
);

function fromUtf8(json: Untyped, step: Step, pool?: BytePool): Uint8Array {
  if (typeof json === "string") {
    const length = countString(json, Infinity, step);
    const bytes = allocate(pool, length);
    putString(bytes, 0, json, length);
    return bytes;
  }
  if (isPlainObject(json) && Object.keys(json).join() === "hex") {
    return bytesFromJSON(json.hex, step, pool);
  }
  throw badValue('a string or { "hex": … }', json, step);
}

/** Converts bytes with `text: utf8`. */
export const convertUtf8: Converter = /* @__PURE__ */ bytesAs(
  (bytes) => decodeText(bytes) ?? { hex: bytesToJSON(bytes) },
  fromUtf8,
  true,
);
