// The ways in which `encode`, `decode` and `inspect` take or give bytes as text.

import { Buffer } from "node:buffer";
import { base58Bytes, base58Text } from "@ranger/runtime/reference";
import { quote } from "../codegen/schema/diagnostic.ts";
import { InputError, UsageError } from "./command.ts";
import { type Flags, NOTATIONS } from "./flags.ts";

export type Notation = typeof NOTATIONS[number];

/** Matches what is neither a digit nor white space. `=` may only end base64. */
const STRAY: Record<Notation, RegExp> = {
  hex: /[^\da-f\s]/iu,
  base64: /[^\w+/=\s-]|=(?!\s*(=\s*)?$)/u,
  base58: /[^1-9A-HJ-NP-Za-km-z\s]/u,
};
/** A multiple of three, so that no piece of base64 but the last is padded. */
const BYTES_PER_PIECE = 3 << 14;

/** The notation that the flags choose. With none, bytes are raw. */
export function notationOf(flags: Flags): Notation | undefined {
  const [first, second] = NOTATIONS.filter((name) => flags[name]);
  if (!second) return first;
  throw new UsageError(`--${first} and --${second} exclude each other`);
}

/** The bytes that the text of the input called `name` spells. */
export function parseBytes(
  input: string,
  notation: Notation,
  name: string,
): Uint8Array {
  // Spaces take the place of each `0x`, so that positions still hold.
  const text = notation === "hex" ? input.replace(/(?<!\S)0x/gi, "  ") : input;
  const stray = STRAY[notation].exec(text);
  if (stray) {
    const lines = text.slice(0, stray.index).split("\n");
    throw new InputError(
      `${name}:${lines.length}:${lines.at(-1)!.length + 1}: ${
        quote(stray[0])
      } is not a ${notation} digit`,
    );
  }
  const digits = text.replace(/[\s=]+/g, "");
  if (notation === "base58") return base58Bytes(digits)!;
  if (notation === "hex" && digits.length % 2 === 1) {
    throw new InputError(
      `${name} has an odd number of hex digits, ${digits.length}`,
    );
  }
  if (notation === "base64" && digits.length % 4 === 1) {
    throw new InputError(
      `${name} has ${digits.length} base64 digits, of which the last makes no byte; is it cut short?`,
    );
  }
  return Buffer.from(digits, notation);
}

/** Whether raw input starts as the text of some notation would. */
export function looksSpelled(data: Uint8Array): boolean {
  const start = String.fromCharCode(...data.subarray(0, 256));
  return /^[\w+/=\s-]{4,}$/.test(start);
}

/** Hands the text of `bytes` to `write`, as one line. */
export function writeBytes(
  bytes: Uint8Array,
  notation: Notation,
  write: (text: string) => void,
): void {
  if (notation === "base58") return write(`${base58Text(bytes)}\n`);
  for (let at = 0; at < bytes.length; at += BYTES_PER_PIECE) {
    const piece = bytes.subarray(at, at + BYTES_PER_PIECE);
    write(Buffer.from(piece).toString(notation));
  }
  write("\n");
}
