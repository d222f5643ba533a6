import type { Json } from "../../marshaler.ts";
import { allocate, type BytePool, MOST_POOLED } from "../bytes/byte_pool.ts";
import { equalBytes } from "../bytes/bytes.ts";
import {
  bytesFromJSON,
  bytesToJSON,
  countHex,
  withoutPrefix,
} from "../bytes/hex.ts";
import { countBytes } from "../bytes/typed_length.ts";
import type { Step } from "../core/fault.ts";
import {
  type Conversion,
  type Convert,
  type Converter,
  converter,
} from "./converter.ts";
import { primitive } from "./scalars.ts";

function checkBytes(bytes: Uint8Array, step: Step): Uint8Array {
  countBytes(bytes, step);
  return bytes;
}

/** A copy that owns its buffer. Not `slice`, which shares memory for a Node `Buffer`. */
export function copyBytes(bytes: Uint8Array, step: Step): Uint8Array {
  return new Uint8Array(checkBytes(bytes, step));
}

function cloneBytes(
  bytes: Uint8Array,
  step: Step,
  _depth: number,
  pool: BytePool,
): Uint8Array {
  const length = countBytes(bytes, step);
  if (length > MOST_POOLED) return new Uint8Array(bytes);
  const copy = allocate(pool, length);
  copy.set(bytes);
  return copy;
}

/** The converter of bytes that JSON spells in this way. With `takesText`, so may `fromObject`. */
export function bytesAs(
  spell: (bytes: Uint8Array) => Json,
  parse: (json: unknown, step: Step, pool?: BytePool) => Uint8Array,
  takesText = false,
): Converter {
  const conversions: Record<Conversion, Convert> = {
    clone: cloneBytes,
    toJSON: (bytes, step) => spell(checkBytes(bytes, step)),
    fromJSON: (json, step, _depth, pool) => parse(json, step, pool),
    toObject: copyBytes,
    fromObject: (given, step) =>
      takesText && typeof given === "string"
        ? parse(given, step)
        : copyBytes(given, step),
  };
  return converter(
    (name) => conversions[name],
    (left, right, step) =>
      equalBytes(checkBytes(left, step), checkBytes(right, step)),
  );
}

/** Converts `bytes`, which are hex in JSON. */
export const convertBytes: Converter = /* @__PURE__ */ bytesAs(
  bytesToJSON,
  bytesFromJSON,
);

function checkHex(key: unknown, step: Step): unknown {
  countHex(key as string, step);
  return key;
}

/** Converts the bytes of a key, which are hex in every form. */
export const convertHex: Converter = /* @__PURE__ */ primitive(checkHex, {
  fromJSON: (json, step) => checkHex(withoutPrefix(json), step),
});
