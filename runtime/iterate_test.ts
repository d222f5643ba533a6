import { assertEquals } from "@std/assert";
import { assertRefused, bytes } from "../checks/codecs/bytes.ts";
import { Note, Nothing } from "../testdata/generated/shapes.ts";
import { unmarshalEach } from "./iterate.ts";

Deno.test("values come one at a time, up to a bad one", () => {
  const values = unmarshalEach(Note, bytes("0161 00 0262"));
  assertEquals([values.next().value, values.next().value], [
    new Note({ text: "a" }),
    new Note(),
  ]);
  assertEquals(
    assertRefused(() => values.next(), "ErrShortRead", "Note.Text").offset,
    4,
  );
});

Deno.test("no bytes hold no values, and options reach each value", () => {
  assertEquals([...unmarshalEach(Note, bytes(""))], []);
  assertEquals(
    [...unmarshalEach(Note, bytes("8000 8000"), { lenient: true })].length,
    2,
  );
});

Deno.test("a type that takes no bytes does not loop", () => {
  assertRefused(
    () => [...unmarshalEach(Nothing, bytes("00"))],
    "ErrLeftOverBytes",
  );
});
