import { assertEquals } from "@std/assert";
import { Random } from "../../reference.ts";
import { sampleText } from "../../reference/sample_scalar.ts";
import { decodeStrictly, putUtf8 } from "./utf8.ts";

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function verdictOn(bytes: Uint8Array) {
  try {
    return strict.decode(bytes);
  } catch {
    return undefined;
  }
}

Deno.test("the portable decoder gives the platform's verdict at every edge of UTF-8", () => {
  const tails = [0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
  const random = new Random(1);
  for (let lead = 0x7f; lead <= 0xff; lead++) {
    for (const second of tails) {
      const bytes = [lead, second, random.pick(tails), random.pick(tails)];
      for (const length of [1, 2, 3, 4]) {
        const cut = Uint8Array.from(bytes).subarray(0, length);
        assertEquals(decodeStrictly(cut), verdictOn(cut), `${cut}`);
      }
    }
  }
});

Deno.test("portable UTF-8 has the platform's bytes, and stops at the end of its room", () => {
  const random = new Random(2);
  const edges = "\0\x7f\x80\u07ff\u0800\ud7ff\ue000\uffff\u{10000}\u{10ffff}";
  const samples = [0, 1, 9, 20_000].map((size) => sampleText(random, size));
  for (const text of [edges, edges.repeat(1000), ...samples]) {
    const bytes = new TextEncoder().encode(text);
    assertEquals(decodeStrictly(bytes), text);
    for (const room of [bytes.length, bytes.length >> 1]) {
      const found = new Uint8Array(room + 1);
      putUtf8(found.subarray(0, room), text);
      assertEquals(`${found}`, `${[...bytes.subarray(0, room), 0]}`);
    }
  }
});
