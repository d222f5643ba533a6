// How JSON spells bytes.

import type { Json } from "../marshaler.ts";
import { bytesFromJSON, bytesToJSON } from "../wire.ts";
import { base58Bytes, base58Text } from "./base58.ts";
import { isObject } from "./json_form.ts";
import type { Spelling } from "./layout.ts";
import { utf8Bytes, utf8Text } from "./utf8.ts";

/** The JSON form of `bytes`. */
export function spell(bytes: Uint8Array, text: Spelling = "hex"): Json {
  switch (text) {
    case "hex":
      return bytesToJSON(bytes);
    case "base58":
      return base58Text(bytes);
    case "utf8":
      return utf8Text(bytes) ?? { hex: bytesToJSON(bytes) };
  }
}

/** The bytes that `json` spells, or undefined if it spells none. */
export function spelled(
  json: unknown,
  text: Spelling = "hex",
): Uint8Array | undefined {
  if (typeof json !== "string") {
    const isHex = text === "utf8" && isObject(json) &&
      Object.keys(json).length === 1;
    return isHex ? spelled(json["hex"]) : undefined;
  }
  switch (text) {
    case "hex": {
      const digits = json.replace(/^0x/, "");
      const isValid = digits.length % 2 === 0 && !/[^\da-f]/i.test(digits);
      return isValid ? bytesFromJSON(digits, "") : undefined;
    }
    case "base58":
      return base58Bytes(json);
    case "utf8":
      return utf8Bytes(json);
  }
}

/** Hex from a layout, such as an `equals`, in the JSON form. */
export function respell(hex: string, text: Spelling | undefined): Json {
  return spell(spelled(hex)!, text);
}
