import { assertEquals } from "@std/assert";
import { Random } from "./random.ts";
import { sampleText } from "./sample_scalar.ts";
import { utf8Bytes, utf8Text } from "./utf8.ts";

const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function hostText(bytes: Uint8Array) {
  try {
    return decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

Deno.test("the reference codec's UTF-8 agrees with the host's", () => {
  const random = new Random(1);
  for (const length of [0, 1, 4, 50, 50, 50, 20_000]) {
    const text = sampleText(random, length);
    assertEquals(utf8Bytes(text), new TextEncoder().encode(text));
    assertEquals(utf8Text(new TextEncoder().encode(text)), text);
  }
  const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  for (let first = 0x7f; first < 256; first++) {
    for (const second of edges) {
      for (const rest of [[], [0x80], [0xbf, 0xbf], [0x80, 0x41]]) {
        const bytes = Uint8Array.of(first, second, ...rest);
        assertEquals(utf8Text(bytes), hostText(bytes), `${bytes}`);
      }
    }
  }
  for (const text of ["\ud800", "a\udfff", "\udc00\ud800"]) {
    assertEquals(utf8Bytes(text), undefined);
  }
});
