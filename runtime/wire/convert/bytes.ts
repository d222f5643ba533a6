import { allocate, type BytePool, MOST_POOLED } from "../bytes/byte_pool.ts";
import { equalBytes } from "../bytes/bytes.ts";
import { bytesFromJSON, bytesToJSON, countHex } from "../bytes/hex.ts";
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

const AS_HEX: Record<Conversion, Convert> = {
  clone: cloneBytes,
  toJSON: (bytes, step) => bytesToJSON(checkBytes(bytes, step)),
  fromJSON: (json, step, _depth, pool) => bytesFromJSON(json, step, pool),
  toObject: copyBytes,
  fromObject: copyBytes,
};

/** Converts `bytes`. */
export const convertBytes: Converter = /* @__PURE__ */ converter(
  (name) => AS_HEX[name],
  (left, right, step) =>
    equalBytes(checkBytes(left, step), checkBytes(right, step)),
);

/** Converts the bytes of a key, which are hex in every form. */
export const convertHex: Converter = /* @__PURE__ */ primitive((key, step) => {
  countHex(key as string, step);
  return key;
});
