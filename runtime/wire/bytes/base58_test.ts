import { base58Text, Random } from "@ranger/runtime/reference";
import { assertEquals } from "@std/assert";
import { assertRefused, bytes } from "../../../checks/codecs/bytes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";
import { fromBase58, toBase58 } from "./base58.ts";

Deno.test("base58 has Bitcoin's digits, and a 1 for each leading zero", () => {
  for (
    const [hex, text] of Object.entries({
      "": "",
      "00": "1",
      "39": "z",
      "3a": "21",
      "0000ff": "115Q",
      // "Hello World!"
      "48656c6c6f20576f726c6421": "2NEpo7TZRRrLZSi2U",
    })
  ) {
    assertEquals([toBase58(bytes(hex)), fromBase58(text, "")], [
      text,
      bytes(hex),
    ]);
  }
});

Deno.test("base58 in limbs agrees with one bigint, at every length and carry", () => {
  const random = new Random(1);
  for (let length = 0; length <= 130; length++) {
    for (const choices of [[0], [255], [0, 1], [0, 255], undefined]) {
      const data = Uint8Array.from(
        { length },
        () => choices ? random.pick(choices) : random.below(256),
      );
      const text = base58Text(data);
      assertEquals([toBase58(data), fromBase58(text, "")], [text, data]);
      assertEquals(toBase58(Uint8Array.of(7, ...data, 7), 1, length), text);
    }
    // All of a limb's digits are at their greatest, or at their least.
    for (const text of ["z".repeat(length), `2${"1".repeat(length)}`]) {
      assertEquals(base58Text(fromBase58(text, "")), text);
      assertEquals(toBase58(fromBase58(text, "")), text);
    }
  }
});

Deno.test("base58 refuses other characters, and text too long to decode quickly", async () => {
  const { Keys } = await loadShort({
    Key: "=bytes<128,text=base58",
    Keys: "=[]Key<1",
  });
  for (const json of ["0", "O", "I", "l", "2 ", "2\u0161", "\xe9", 2, null]) {
    assertRefused(() => Keys.fromJSON([json]), "ErrBadValue", "Keys[0]");
  }
  assertRefused(() => Keys.fromJSON(["z".repeat(1e6)]), "ErrTooMany");
});
