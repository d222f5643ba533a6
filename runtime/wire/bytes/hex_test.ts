import { assertEquals } from "@std/assert";
import { assertRefused, bytes } from "../../../checks/codecs/bytes.ts";
import { Rules } from "../../../testdata/generated/bank.ts";
import { Blobs } from "../../../testdata/generated/primitives.ts";

const payloadOf = (Payload: unknown) =>
  Blobs.fromJSON({ ...new Blobs().toJSON(), Payload }).payload;

Deno.test("fromJSON takes hex of either case, with or without 0x", () => {
  assertEquals(["aB01", "0xaB01", "0x"].map(payloadOf), [
    bytes("ab01"),
    bytes("ab01"),
    bytes(""),
  ]);
  for (const json of ["0Xab", "0x0xab", "0xa", "ab0g", "ab 1", "0\u0161", 1]) {
    assertRefused(() => payloadOf(json), "ErrBadValue", "Blobs.Payload");
  }
});

Deno.test("a key loses its 0x, so that it can't come in twice", () => {
  const tagged = (Tags: string[]) =>
    Rules.fromJSON({ ...new Rules().toJSON(), Tags });
  assertEquals(tagged(["00", "0xab"]).tags, new Set(["00", "ab"]));
  assertRefused(() => tagged(["ab", "0xab"]), "ErrNonCanonical");
});
