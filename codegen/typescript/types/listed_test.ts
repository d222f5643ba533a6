// Maps and sets with keys of any type, against bytes worked out from the format.

import { assertEquals } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { assertEncodes } from "../../../checks/codecs/encodes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";

const { Pairs, Points, Point, Filled } = await loadShort({
  Point: "X:uint16 Y:bool",
  Points: "={}Point<100000",
  Pairs: "={Point}uint8<9",
  Filled:
    "Keys:{}Point<9,min_length=3 Flags:{bool}uint8<9,min_length=2 One:{}Point<9,min_length=1",
});
const point = (x: number, y = false) => new Point({ x, y });

Deno.test("keys of any type are written in the order of their bytes", () => {
  const sorted = [point(1), point(1, true), point(256), point(129)];
  const hex = "04 0100 0101 800200 810100";
  assertEncodes(Points, sorted, hex);
  assertBytes(Points.marshal(sorted.toReversed()), hex);
  assertBytes(
    Pairs.marshal([[point(2), 1], [point(1), 2]]),
    "02 0100 02 0200 01",
  );
});

Deno.test("a repeated key is refused, even where the bytes are not kept", () => {
  const twice = [[point(1), 1], [point(2), 2], [point(1), 3]];
  assertRefused(() => Pairs.marshal(twice), "ErrNonCanonical", "Pairs[2]");
  assertRefused(() => Pairs.fromObject(twice), "ErrNonCanonical");
  assertRefused(
    () => Pairs.marshalTo(twice, new Uint8Array(2)),
    "ErrNonCanonical",
  );
  assertRefused(
    () => Pairs.marshal([[point(1)]]),
    "ErrLengthMismatch",
    "Pairs[0]",
  );
  assertRefused(() => Pairs.marshal(new Map()), "ErrBadValue", "Pairs");
});

Deno.test("decoding holds keys to their order, whatever their padding", () => {
  const lenient = { lenient: true };
  for (const hex of ["02 0200 0100", "02 0100 0100"]) {
    assertRefused(
      () => Points.unmarshal(bytes(hex)),
      "ErrNonCanonical",
      "Points[1]",
    );
  }
  assertRefused(
    () => Points.unmarshal(bytes("02 0100 810000"), lenient),
    "ErrNonCanonical",
    "Points[1]",
  );
  assertEquals(Points.unmarshal(bytes("02 810000 0200"), lenient), [
    point(1),
    point(2),
  ]);
});

Deno.test("a list that can't be empty starts with keys that differ", () => {
  const { keys, flags, one } = Filled.unmarshal(new Filled().marshal());
  assertEquals([keys.length, flags, one], [3, [[false, 0], [true, 0]], [
    point(0),
  ]]);
});
