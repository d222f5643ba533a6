import { assertEquals } from "@std/assert";
import { callForeign } from "../classes/external.ts";
import { reserve } from "./reserve.ts";
import { Source } from "./source.ts";

const sourceOf = (size: number) =>
  new Source(new Uint8Array(size), 0, size, false, true);

Deno.test("the long lists of a decode reserve one slot for each byte, in all", () => {
  const source = sourceOf(5000);
  assertEquals(
    [9999, 100, 9999, 9999, 3].map((count) => reserve(source, count)),
    [4096, 100, 804, 0, 3],
  );
});

Deno.test("each level of external types halves the budget", () => {
  const slotsAt = (depth: number): number =>
    depth
      ? callForeign(() => slotsAt(depth - 1), "")
      : reserve(sourceOf(800), 999);
  assertEquals([0, 1, 2, 40].map(slotsAt), [800, 400, 200, 0]);
});
