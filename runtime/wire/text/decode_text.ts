import { decoder } from "./native_text.ts";
import { decodeStrictly } from "./utf8.ts";

/** Decodes UTF-8 in the fastest way that the host has. Returns nothing if it is invalid. */
export function decodeText(bytes: Uint8Array): string | undefined {
  if (!decoder) return decodeStrictly(bytes);
  let text: string;
  try {
    text = decoder.decode(bytes);
  } catch {
    // Browsers refuse a view of a shared or resizable buffer.
    text = decoder.decode(new Uint8Array(bytes));
  }
  // U+FFFD marks a repair, unless the bytes really spell it.
  return text.includes("\ufffd") ? decodeStrictly(bytes) : text;
}
