import { assertEquals } from "@std/assert";
import { assertBytes, bytes } from "../../../checks/codecs/bytes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";

/** Its `subarray` gives the whole buffer, whatever was asked for. */
class Packet extends Uint8Array {
  constructor(size: number) {
    super(size);
  }
}

Deno.test("input and output may be of a subclass with a constructor of its own", async () => {
  const { Message } = await loadShort({
    Text: "=string<999",
    Message: "N:uint8 Keys:{}Text<9 Texts:[]Text<99",
  });
  const value = new Message({
    n: 7,
    keys: new Set(["é", "a"]),
    texts: Array(9).fill("a".repeat(60)),
  });
  const hex = `07 02 0161 02c3a9 09 ${`3c${"61".repeat(60)}`.repeat(9)}`;
  const output = new Packet(bytes(hex).length);
  value.marshalTo(output);
  assertBytes(output, hex);
  for (const options of [{}, { lenient: true }, { copy: false }]) {
    assertEquals(Message.unmarshal(output, options), value);
  }
});
