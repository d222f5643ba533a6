import { assert, assertEquals } from "@std/assert";
import { loadShort } from "../../../checks/codecs/load_short.ts";
import { unmarshalEach } from "../../iterate.ts";
import { Random } from "../../reference.ts";
import { unmarshal, unmarshalFrom } from "../core/unmarshal.ts";

const { Parts } = await loadShort({
  Part: "=bytes<100000",
  Parts: "Items:[]Part<1000 Last:uint8",
});

/** Every byte of every field is `mark`, which is too high to be a length's. */
function message(random: Random, mark: number) {
  const items = Array.from(
    { length: random.pick([1, 2, 60]) },
    () => new Uint8Array(random.pick([0, 1, 32, 100, 16_384])).fill(mark),
  );
  return new Parts({ items });
}

Deno.test("where the end is unknown, no buffer shows another message or is shared with it", () => {
  const random = new Random(1);
  const marks = Array.from({ length: 30 }, (_, index) => 0xc0 + index);
  const values = marks.map((mark) => message(random, mark));
  const data = new Uint8Array(
    values.reduce((sum, value) => sum + value.size(), 0),
  );
  values.reduce((at, value) => at + value.marshalTo(data, at), 0);
  const decoded = [
    ...unmarshalEach(Parts, data),
    Parts.unmarshal(data, { lenient: true }),
  ];
  data.fill(0);
  const seen = new Set<ArrayBuffer>();
  for (const [index, value] of decoded.entries()) {
    const [expected, mark] = [values[index % 30], marks[index % 30]];
    assert(value.equals(expected));
    const items: Uint8Array<ArrayBuffer>[] = value.items;
    let held = 0;
    for (const buffer of new Set(items.map(({ buffer }) => buffer))) {
      assert(!seen.has(buffer));
      seen.add(buffer);
      assert(
        new Uint8Array(buffer).every((byte) => byte < 0xc0 || byte === mark),
      );
      held += buffer.byteLength;
    }
    const size = expected.size();
    assert(held <= Math.min(10 * size, 3 * size + 8192), `${held} for ${size}`);
  }
});

Deno.test("lenient and unmarshalFrom read once", () => {
  let reads = 0;
  const { read } = Parts.$codec;
  const codec = {
    ...Parts.$codec,
    read: (...args: unknown[]) => (reads++, read(...args)),
  };
  const data = Uint8Array.of(1, 1, 7, 9, 0, 0);
  unmarshal(codec, data, { lenient: true });
  assertEquals([unmarshalFrom(codec, data, 0, undefined).size, reads], [4, 2]);
});
