import { assertEquals } from "@std/assert";
import { countStrings, nthString } from "./nth_string.ts";

Deno.test("strings are counted and listed by their length in bytes", () => {
  // 128 characters take one byte, 1,920 take two and 61,440 take three.
  const upToTwo = 1 + 128 + 128 ** 2 + 1920;
  assertEquals([1, 2, 3].map((most) => countStrings(0, most)), [
    129,
    upToTwo,
    upToTwo + 128 ** 3 + 2 * 128 * 1920 + 61_440,
  ]);
  const strings = Array.from(
    { length: upToTwo + 1 },
    (_, index) => nthString(index),
  );
  assertEquals(new Set(strings).size, strings.length);
  assertEquals(
    [0, 128, 129, upToTwo - 1, upToTwo].map((index) =>
      new TextEncoder().encode(strings[index]).length
    ),
    [0, 1, 2, 2, 3],
  );
  assertEquals(nthString(countStrings(0, 3) - 1), "\uffff");
});
