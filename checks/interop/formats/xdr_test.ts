import { Buffer } from "node:buffer";
import { assertEquals } from "@std/assert";
import { parse } from "../../../mod.ts";
import { hex } from "../../codecs/bytes.ts";
import { load } from "../../codecs/generate.ts";
import { RandomXdr } from "./random_xdr.ts";

const DEFINITIONS = 25;
const VALUES_FOR_EACH_STRUCT = 10;

Deno.test("random .x files agree with @stellar/js-xdr in both directions", async () => {
  for (let seed = 0; seed < DEFINITIONS; seed++) {
    const { text, structs } = new RandomXdr(seed);
    const codec = await load(parse(text, { file: "random.x" }));
    for (const { name, theirs, draw } of structs) {
      for (let count = 0; count < VALUES_FOR_EACH_STRUCT; count++) {
        const [json, value] = draw();
        const place = `seed ${seed}, ${name} ${JSON.stringify(json)}`;
        const ourBytes = codec[name].fromJSON(json).marshal();
        const theirBytes = value.toXDR();
        assertEquals(hex(ourBytes), hex(theirBytes), place);
        assertEquals(codec[name].unmarshal(theirBytes).toJSON(), json, place);
        assertEquals(theirs.fromXDR(Buffer.from(ourBytes)), value, place);
      }
    }
  }
});
