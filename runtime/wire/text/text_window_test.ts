import { assertEquals } from "@std/assert";
import { assertRefused } from "../../../checks/codecs/bytes.ts";
import { importText } from "../../../checks/codecs/generate.ts";
import { generateCode, parse } from "../../../mod.ts";
import { repoPath } from "../../../checks/system/paths.ts";
import { Bulk } from "../../../testdata/generated/extras.ts";
import { Random } from "../../reference.ts";
import { sampleText } from "../../reference/sample_scalar.ts";

Deno.test("strings of any length and kind survive windows, wherever these end", () => {
  const random = new Random(1);
  for (let round = 0; round < 200; round++) {
    const texts = Array.from(
      { length: 80 },
      () =>
        sampleText(
          random,
          random.pick([
            0,
            1,
            15,
            16,
            17,
            127,
            128,
            200,
            1024,
            1025,
            random.below(60),
          ]),
        ),
    );
    const data = new Bulk({ texts }).marshal();
    const first = new Bulk();
    first.unmarshalFrom(data, 0, { copy: false });
    assertEquals([Bulk.unmarshal(data).texts, first.texts], [texts, texts]);
  }
});

Deno.test("a high bit is seen at every position", () => {
  const texts = Array(45).fill("a".repeat(99));
  const data = new Bulk({ texts }).marshal();
  for (const [at, byte] of data.entries()) {
    if (byte === 0x61) {
      assertRefused(
        () => Bulk.unmarshal(data.with(at, 0xe1)),
        "ErrBadString",
        `Bulk.Texts[${Math.floor((at - 4) / 100)}]`,
      );
    }
  }
});

Deno.test("an external type's window does not disturb the outer one", async () => {
  const { Outer, Inner } = await importText(generateCode(parse(`types:
  Inner: { external: { from: ${
    JSON.stringify(repoPath("testdata/generated/extras.ts"))
  }, export: Bulk } }
  Outer:
    fields:
      - &list { name: Before, structure_type: array, value_type: string, require: &few { max_length: 9 }, item_require: *few }
      - { name: Inner, value_type: Inner }
      - { <<: *list, name: After }`)));
  const value = new Outer({
    before: ["a", "b", "c"],
    inner: new Inner({ texts: Array(99).fill("plain") }),
    after: ["é", "d"],
  });
  assertEquals(Outer.unmarshal(value.marshal(), { copy: false }).after, [
    "é",
    "d",
  ]);
});

Deno.test("within a window, every edge of UTF-8 gets the platform's verdict", () => {
  const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const leads = [
    0x7f,
    0x80,
    0xbf,
    0xc0,
    0xc1,
    0xc2,
    0xdf,
    0xe0,
    0xe1,
    0xed,
    0xee,
    0xef,
    0xf0,
    0xf1,
    0xf4,
    0xf5,
    0xf8,
    0xff,
  ];
  const tails = [0x61, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbb, 0xbf, 0xc0];
  const random = new Random(2);
  // The length of the next string starts with a byte that could continue a character.
  const after = "z".repeat(0x80);
  for (const lead of leads) {
    for (const second of tails) {
      for (let round = 0; round < 24; round++) {
        const sequence = [lead, second, random.pick(tails), random.pick(tails)]
          .slice(0, 1 + round % 4);
        const text = Uint8Array.of(
          ...Array(random.below(6)).fill(0x61),
          ...sequence,
          ...Array(random.below(2) * 5).fill(0x62),
        );
        const data = new Bulk({ texts: ["?".repeat(text.length), after] })
          .marshal();
        data.set(text, data.indexOf(0x3f));
        let expected;
        try {
          expected = strict.decode(text);
        } catch {
          assertRefused(
            () => Bulk.unmarshal(data),
            "ErrBadString",
            "Bulk.Texts[0]",
          );
          continue;
        }
        assertEquals(Bulk.unmarshal(data).texts, [expected, after]);
      }
    }
  }
});
