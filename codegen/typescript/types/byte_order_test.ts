// Big-endian and padded encodings, against bytes worked out from the format.

import { assertEquals } from "@std/assert";
import { assertRefused, bytes, hex } from "../../../checks/codecs/bytes.ts";
import { assertEncodes } from "../../../checks/codecs/encodes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";
import { enumeration } from "../../../checks/codecs/short_schema.ts";

const XDR: [shape: string, value: unknown, hex: string][] = [
  ["uint8", 255, "000000ff"],
  ["int16", -2, "fffffffe"],
  ["uint32", 0xfe000001, "fe000001"],
  ["int64", -(2n ** 32n), "ffffffff 00000000"],
  ["uint128", 2n ** 64n + 2n, "0000000000000001 0000000000000002"],
  ["int256", -2n, `${"ff".repeat(31)}fe`],
  ["float32", 1, "3f800000"],
  ["float64", NaN, "7ff80000 00000000"],
  ["bool", true, "00000001"],
  ["uint32?", 7, "00000001 00000007"],
  ["Sign", -1, "ffffffff"],
  ["string<9", "é", "00000002 c3a9 0000"],
  ["bytes<9", bytes("01020304"), "00000004 01020304"],
  ["bytes=5", bytes("0102030405"), "0102030405 000000"],
  ["{}Key<9", new Set(["0a"]), "00000001 0a000000"],
  ["uint16,byte_order=little", 1, "01000000"],
];

const xdr = await loadShort({
  format: "xdr",
  Sign: enumeration("Minus:-1 Zero", null),
  Key: "=bytes=1",
  ...Object.fromEntries(
    XDR.map(([shape], index) => [`T${index}`, `A:${shape}`]),
  ),
});
const typeOf = (shape: string) =>
  xdr[`T${XDR.findIndex(([each]) => each === shape)}`];

Deno.test("XDR is big-endian, in units of four bytes", () => {
  for (const [shape, a, hex] of XDR) {
    assertEncodes(typeOf(shape), new (typeOf(shape))({ a }), hex);
  }
});

Deno.test("XDR has no second encoding", () => {
  const rows = [
    ["uint8", "00000100", "ErrTooLarge", 0],
    ["int16", "0000fffe", "ErrTooLarge", 0],
    ["bool", "01000000", "ErrNonCanonical", 0],
    ["uint32?", "00000002 00000007", "ErrNonCanonical", 0],
    ["float64", "7ff80000 00000001", "ErrNonCanonical", 0],
    ["Sign", "00000001", "ErrBadInterface", 0],
    ["string<9", "00000002 c3a9 0001", "ErrNonCanonical", 6],
    ["string<9", "00000002 c3a9 00", "ErrShortRead", 4],
    ["bytes=5", "0102030405 010000", "ErrNonCanonical", 5],
  ] as const;
  for (const [shape, hex, code, offset] of rows) {
    const error = assertRefused(
      () => typeOf(shape).unmarshal(bytes(hex)),
      code,
    );
    assertEquals(error.offset, offset);
  }
  const Narrow = typeOf("uint8");
  assertRefused(() => new Narrow({ a: 256 }).marshal(), "ErrTooLarge");
});

Deno.test("long big-endian arrays have each item's bytes in order", async () => {
  const kinds = [
    "Int16",
    "Int32",
    "Uint32",
    "Float32",
    "Float64",
    "BigInt64",
  ] as const;
  const codec = await loadShort({
    format: "borsh",
    byte_order: "big",
    ...Object.fromEntries(kinds.flatMap((kind) => {
      const shape = `=[]${
        kind.replace("Big", "").toLowerCase()
      }<99,length_prefix=uint16`;
      return [[`Plain${kind}`, shape], [
        `Typed${kind}`,
        `${shape},typed_array=true`,
      ]];
    })),
  });
  for (const kind of kinds) {
    const type = globalThis[`${kind}Array`];
    const typed = new type(41);
    const view = new DataView(new ArrayBuffer(typed.byteLength));
    for (let index = 0; index < typed.length; index++) {
      const number = 1001 * (index - 20);
      typed[index] = kind === "BigInt64" ? BigInt(number) : number;
      view[`set${kind}`](index * type.BYTES_PER_ELEMENT, typed[index] as never);
    }
    const expected = `0029${hex(new Uint8Array(view.buffer))}`;
    assertEncodes(codec[`Typed${kind}`], typed, expected);
    assertEncodes(codec[`Plain${kind}`], [...typed], expected);
    assertRefused(
      () => codec[`Plain${kind}`].unmarshal(bytes(expected.slice(0, -2))),
      "ErrShortRead",
      `Plain${kind}[40]`,
    );
  }
});
