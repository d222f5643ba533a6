import { Buffer } from "node:buffer";
import { mapLeaves, type SetUp, TARGET_SIZE } from "../contender.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder();

// Bigints and bytes are strings already: converting them is not timed.
export const setUp: SetUp = () => {
  const target = new Uint8Array(TARGET_SIZE);
  return {
    prepare: (plain) =>
      mapLeaves(
        plain,
        (leaf) =>
          typeof leaf === "bigint"
            ? `${leaf}`
            : Buffer.from(leaf).toString("base64"),
      ),
    encode: (value) =>
      target.subarray(
        0,
        encoder.encodeInto(JSON.stringify(value), target).written,
      ),
    decode: (data) => JSON.parse(decoder.decode(data)),
  };
};
