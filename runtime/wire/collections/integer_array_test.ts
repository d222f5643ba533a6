// Long arrays take other loops than short ones, and must agree with the reference codec.

import { assertEquals } from "@std/assert";
import { layoutOf } from "../../../codegen/model/projection.ts";
import { modelOf } from "../../../codegen/model/schema.ts";
import { parse } from "../../../mod.ts";
import { assertRefused, hex } from "../../../checks/codecs/bytes.ts";
import { load } from "../../../checks/codecs/generate.ts";
import { integerRange, Random } from "../../reference.ts";
import { sampleInteger } from "../../reference/sample_scalar.ts";
import { mutate } from "../../testing/mutate.ts";
import { checkRoundTrip } from "../../testing/round_trip.ts";
import { allSubjects } from "../../testing/subject.ts";

const FORMS = [
  ["uint16", false],
  ["int16", false],
  ["uint32", false],
  ["int32", false],
  ["uint64", false],
  ["int64", false],
  ["uint32", true],
  ["int32", true],
] as const;

for (const [kind, isStatic] of FORMS) {
  Deno.test(`long arrays of ${isStatic ? "static " : ""}${kind}`, async () => {
    const schema = parse(
      `types: { T: { fields: [{ name: A, structure_type: array, value_type: ${kind}, static: ${isStatic}, require: { max_length: 999 } }] } }`,
    );
    const codec = await load(schema);
    const [subject] = allSubjects(codec, layoutOf(modelOf(schema))).structs;
    const random = new Random(1);
    for (let count = 30; count < 90; count++) {
      // Short varints at the end are where a word would overrun.
      const json = {
        A: Array.from(
          { length: count },
          (_, index) =>
            count - index <= count % 14
              ? (kind.endsWith("64") ? "1" : 1)
              : sampleInteger(random, kind),
        ),
      };
      const bytes = subject!.encode(json);
      checkRoundTrip(subject!, codec.T.fromJSON(json), bytes);
      const roomy = new Uint8Array(1000).fill(0xee);
      assertEquals(
        hex(roomy.subarray(codec.T.fromJSON(json).marshalTo(roomy))),
        "ee".repeat(1000 - bytes.length),
      );
      for (let round = 0; round < 20; round++) {
        subject!.compare(mutate(random, bytes, bytes), round % 2 === 0);
      }
    }
    const { bits, min, max } = integerRange(kind);
    const [typed, other] = bits === 64 ? [BigInt, Number] : [Number, BigInt];
    const faults = [
      [typed(max + 1n), "ErrTooLarge"],
      [typed(min - 1n), "ErrTooLarge"],
      [0.5, "ErrBadValue"],
      ["1", "ErrBadValue"],
      [other(1), "ErrBadValue"],
    ] as const;
    for (const [item, code] of faults) {
      assertRefused(
        () =>
          new codec.T({ a: Array(64).fill(typed(0)).with(20, item) }).marshal(),
        code,
        "T.A[20]",
      );
    }
  });
}
