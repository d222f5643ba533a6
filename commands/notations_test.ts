import { assertEquals, assertThrows } from "@std/assert";
import { assertBytes, bytes } from "../checks/codecs/bytes.ts";
import { parseArguments } from "./arguments.ts";
import { NOTATIONS } from "./flags.ts";
import { InputError, UsageError } from "./command.ts";
import {
  looksSpelled,
  type Notation,
  notationOf,
  parseBytes,
  writeBytes,
} from "./notations.ts";

function textOf(data: Uint8Array, notation: Notation) {
  let text = "";
  writeBytes(data, notation, (piece) => text += piece);
  return text;
}

Deno.test("each notation spells its known vectors", () => {
  // From RFC 4648, and from the draft "The Base58 Encoding Scheme".
  const rows: [Notation, text: string, hex: string][] = [
    ["base64", "", ""],
    ["base64", "Zg==", "66"],
    ["base64", "Zm9vYmE=", "666f6f6261"],
    ["base58", "", ""],
    ["base58", "2NEpo7TZRRrLZSi2U", "48656c6c6f20576f726c6421"],
    ["base58", "11233QC4", "0000287fb4cd"],
    ["base58", "11", "0000"],
  ];
  for (const [notation, text, hex] of rows) {
    assertBytes(parseBytes(text, notation, "in"), hex);
    assertEquals(textOf(bytes(hex), notation), `${text}\n`);
  }
  assertBytes(parseBytes(" +/8\r\n=\n", "base64", "in"), "fbff");
  assertBytes(parseBytes("-_8", "base64", "in"), "fbff");
  assertBytes(parseBytes("112 33QC4\n", "base58", "in"), "0000287fb4cd");
});

Deno.test("long input goes there and back in each notation", () => {
  const data = Uint8Array.from({ length: 50_000 }, (_, at) => at * 7);
  for (const notation of NOTATIONS) {
    const back = parseBytes(textOf(data, notation), notation, "in");
    assertEquals(back.join(), data.join(), notation);
  }
});

Deno.test("text that is not of its notation is refused, with its place", () => {
  const rows: [Notation, text: string, message: string][] = [
    ["base64", '"Zg=="', 'in:1:1: `"` is not a base64 digit'],
    ["base64", "Zg==\nZg==", "in:1:3: `=` is not a base64 digit"],
    ["base64", "Zm9vY", "is it cut short?"],
    ["base58", "1\n1O", "in:2:2: `O` is not a base58 digit"],
  ];
  for (const [notation, text, message] of rows) {
    assertThrows(() => parseBytes(text, notation, "in"), InputError, message);
  }
});

Deno.test("raw input that is text is told from other bytes", () => {
  const looks = (text: string) => looksSpelled(new TextEncoder().encode(text));
  assertEquals(["Zm9v+/8=\n", "ca fe", "\x03abc", "\n"].map(looks), [
    true,
    true,
    false,
    false,
  ]);
});

Deno.test("a command takes one notation at most", () => {
  const chosen = (...args: string[]) => notationOf(parseArguments(args).flags);
  assertEquals([chosen(), chosen("--no-hex", "--base58")], [
    undefined,
    "base58",
  ]);
  assertThrows(
    () => chosen("--hex", "--base64"),
    UsageError,
    "exclude each other",
  );
});
