// The types beyond the Go original, against bytes worked out from the format.

import type { Bytes } from "@ranger/runtime/wire";
import { assert, assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import {
  Colour,
  Era,
  Floats,
  Maps,
  Settings,
  Signed,
  SignedStatics,
  Tied,
} from "../../../testdata/generated/extras.ts";
import {
  EscrowOpenTransaction,
  type GenesisTransaction,
  GlobalConfigTransaction,
  Transaction,
  TransferTransaction,
} from "../../../testdata/generated/ledger.ts";

function assertEncodes(
  value: Signed | SignedStatics | Floats | Settings | Maps | Tied,
  expected: string,
) {
  assertBytes(value.marshal(), expected);
  const type = value.constructor as typeof Signed;
  assert(type.unmarshal(bytes(expected)).equals(value));
  assertBytes(
    type.fromJSON(JSON.parse(JSON.stringify(value))).marshal(),
    expected,
  );
}

Deno.test("signed varints are zigzag, and int8 is two's complement", () => {
  assertEncodes(
    new Signed({ tiny: -1, short: -1, word: 1, long: -2n }),
    "ff 01 02 03",
  );
  assertEncodes(
    new Signed({
      tiny: -128,
      short: -32768,
      word: -(2 ** 31),
      long: -(2n ** 63n),
    }),
    "80 ffff03 ffffffff0f ffffffffffffffffff01",
  );
  assertEncodes(
    new Signed({
      tiny: 127,
      short: 32767,
      word: 2 ** 31 - 1,
      long: 2n ** 63n - 1n,
    }),
    "7f feff03 feffffff0f feffffffffffffffff01",
  );
  assertEncodes(
    new SignedStatics({ short: -2, word: -(2 ** 31), long: -256n }),
    "feff 00000080 00ffffffffffffff",
  );
  assertRefused(
    () => Signed.unmarshal(bytes("00 808004 00 00")),
    "ErrTooLarge",
    "Signed.Short",
  );
  assertRefused(() => new Signed({ tiny: 128 }).marshal(), "ErrTooLarge");
});

Deno.test("floats keep -0, round to 32 bits, and have one NaN", () => {
  assertEncodes(
    new Floats({ single: 0.1, double: 0.1 }),
    "cdcccc3d 9a9999999999b93f",
  );
  assertEncodes(
    new Floats({ single: -0, double: -Infinity }),
    "00000080 000000000000f0ff",
  );
  assertEncodes(
    new Floats({ single: Infinity, double: -0 }),
    "0000807f 0000000000000080",
  );
  const otherNaN = new DataView(bytes("fff8000000000001").buffer).getFloat64(0);
  assertEncodes(
    new Floats({ single: otherNaN, double: otherNaN }),
    "0000c07f 000000000000f87f",
  );
  assertRefused(
    () =>
      Floats.unmarshal(bytes("0000c0ff 0000000000000000"), { lenient: true }),
    "ErrNonCanonical",
    "Floats.Single",
  );
  assertRefused(
    () => Floats.unmarshal(bytes("00000000 010000000000f87f")),
    "ErrNonCanonical",
    "Floats.Double",
  );
  assertEquals(new Floats({ single: -0, double: NaN }).toJSON(), {
    Single: "-0",
    Double: "NaN",
  });
  assert(!new Floats({ double: -0 }).equals(new Floats()));
  assertRefused(
    () => Floats.fromJSON({ Single: "1.5", Double: 0 }),
    "ErrBadValue",
    "Floats.Single",
  );
});

Deno.test("bools, enums and optionals", () => {
  assertEquals(Colour, { Red: 0, Green: 1, Blue: 16, Cyan: 17 });
  assertEncodes(new Settings(), "00 00 00 00 00");
  const full = new Settings({
    enabled: true,
    colour: Colour.Cyan,
    era: Era.Last,
    note: "",
    flags: [false, true],
  });
  assertEncodes(full, "01 11 01ffffffffffffffff 0100 010001");
  assertEquals(full.toJSON(), {
    Enabled: true,
    Colour: "Cyan",
    Era: "Last",
    Note: "",
    Flags: [false, true],
  });
  assertEquals(new Settings().toJSON(), {
    Enabled: false,
    Colour: "Red",
    Era: null,
    Note: null,
    Flags: null,
  });
  assertRefused(
    () => Settings.unmarshal(bytes("02 00 00 00 00")),
    "ErrNonCanonical",
    "Settings.Enabled",
  );
  assertRefused(
    () => Settings.unmarshal(bytes("00 02 00 00 00")),
    "ErrBadInterface",
    "Settings.Colour",
  );
  assertRefused(
    () => Settings.unmarshal(bytes("00 00 00 02 00")),
    "ErrNonCanonical",
    "Settings.Note",
  );
  assertRefused(
    () => new Settings({ colour: 2 as never }).marshal(),
    "ErrBadInterface",
  );
  assertRefused(
    () => new Settings({ colour: "Red" as never }).marshal(),
    "ErrBadValue",
  );
  assertRefused(
    () => new Settings({ enabled: 1 as never }).marshal(),
    "ErrBadValue",
  );
  assertRefused(
    () =>
      Settings.fromJSON({
        Enabled: false,
        Colour: "Red",
        Era: null,
        Flags: null,
      }),
    "ErrBadValue",
    "Settings.Note",
  );
});

Deno.test("map keys go in the order of their bytes, not of their values", () => {
  const value = new Maps({
    counts: new Map([["aa", 1], ["b", 2]]),
    switches: new Map([[129, true], [256, false], [1, true]]),
  });
  assertEncodes(value, "02 016202 02616101  03 0101 800200 810101  00");
  assertEquals(value.toJSON().Switches, [[1, true], [256, false], [129, true]]);
  assertRefused(
    () => new Maps({ counts: { a: 1 } as never }).marshal(),
    "ErrBadValue",
    "Maps.Counts",
  );
});

Deno.test("map keys out of order or repeated are refused, however they are padded", () => {
  for (const switches of ["02 0201 0101", "02 0101 0101", "02 0101 810001"]) {
    assertRefused(
      () => Maps.unmarshal(bytes(`00 ${switches} 00`), { lenient: true }),
      "ErrNonCanonical",
      "Maps.Switches[1]",
    );
  }
  assertBytes(
    Maps.unmarshal(bytes("00 02 810001 0201 00"), { lenient: true }).marshal(),
    "00 02 0101 0201 00",
  );
  assertRefused(
    () =>
      Maps.fromJSON({
        Counts: [["a", 1], ["a", 2]],
        Switches: [],
        Swatches: [],
      }),
    "ErrNonCanonical",
    "Maps.Counts[1]",
  );
});

Deno.test("fields tied to a fixed length default to it, and strings count bytes", () => {
  assertEncodes(new Tied(), "0000 022020 02 8000000000 8100000000");
  assertEncodes(
    new Tied({ label: "é" }),
    "0000 02c3a9 02 8000000000 8100000000",
  );
  assertRefused(
    () => new Tied({ label: "éa" }).marshal(),
    "ErrLengthMismatch",
    "Tied.Label",
  );
});

Deno.test("types: unions narrow, and enums and optionals are exact", () => {
  const { body } = new Transaction();
  assertType<IsExact<ReturnType<typeof body.txType>, 0 | 1 | 2 | 3>>(true);
  if (body instanceof TransferTransaction) {
    assertType<IsExact<typeof body, TransferTransaction>>(true);
  } else if (
    !(body instanceof GlobalConfigTransaction ||
      body instanceof EscrowOpenTransaction)
  ) {
    assertType<IsExact<typeof body, GenesisTransaction>>(true);
  }
  assertType<IsExact<Colour, 0 | 1 | 16 | 17>>(true);
  assertType<IsExact<Settings["era"], 1n | 18446744073709551615n | undefined>>(
    true,
  );
  assertType<IsExact<Settings["flags"], boolean[] | undefined>>(true);
  assertType<IsExact<Maps["swatches"], Map<Colour, Bytes>>>(true);
  // @ts-expect-error: the key is misspelt.
  new Settings({ color: Colour.Red });
  // @ts-expect-error: an empty struct has no keys.
  new EscrowOpenTransaction({ version: 1 });
  // @ts-expect-error: 2 is no colour.
  new Settings({ colour: 2 });
});
