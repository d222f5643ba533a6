import { assertBytes, assertRefused } from "../../../checks/codecs/bytes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";

const TYPES = {
  One: "F:float32",
  Many: "F:[]float32<99",
  Typed: "F:[]float32<99,typed_array=true",
};

Deno.test("a finite number that would round to Infinity is no float32", async () => {
  // Halfway from the largest float32 to 2^128, and the double just below that.
  const half = 2 ** 128 - 2 ** 103;
  const below = half - 2 ** 75;
  for (const format of ["ranger", "borsh"]) {
    const { One, Many, Typed } = await loadShort({ format, ...TYPES });
    for (const f of [1e39, -1e39, half, Number.MAX_VALUE]) {
      for (
        const run of [
          () => new One({ f }).marshal(),
          () => new One({ f }).toJSON(),
          () => One.fromJSON({ F: f }),
          () => One.fromObject({ f }),
          () => new Many({ f: Array(50).fill(f) }).marshal(),
          () => Typed.fromJSON({ F: [f] }),
        ]
      ) assertRefused(run, "ErrTooLarge");
    }
    assertBytes(new One({ f: below }).marshal(), "ffff7f7f");
    assertBytes(One.fromJSON({ F: -below }).marshal(), "ffff7fff");
    assertBytes(new One({ f: Infinity }).marshal(), "0000807f");
    assertBytes(One.fromJSON({ F: "-Infinity" }).marshal(), "000080ff");
  }
});
