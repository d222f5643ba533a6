import { assertEquals } from "@std/assert";
import { LONGEST_SHORT, shortAscii } from "./short_ascii.ts";

Deno.test("a short string of each length is read, unless any byte of its own is high", () => {
  for (let length = 0; length <= LONGEST_SHORT; length++) {
    const text = "abcdefghijklmnopqrstuvwxyz\0\x7f6789".slice(0, length);
    const data = Uint8Array.of(0x80, ...new TextEncoder().encode(text), 0x80);
    assertEquals(shortAscii(data, 1, length), text);
    for (let at = 1; at <= length; at++) {
      assertEquals(shortAscii(data.with(at, 0x80), 1, length), undefined);
    }
  }
});
