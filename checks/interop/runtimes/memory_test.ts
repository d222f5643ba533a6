import { assertEquals } from "@std/assert";
import { measure, type Memory } from "../../cost/measure.ts";
import { CLAIMS, SHAPES } from "../../cost/shapes.ts";
import { type WayName, WAYS } from "../../cost/ways.ts";

const ways = Object.keys(WAYS) as WayName[];

/** Fails for each shape and way whose memory is not as `isRight` asks. */
async function assertMemory(
  size: number,
  names: string[],
  isRight: (memory: Memory, way: WayName) => boolean,
) {
  const jobs = names.map((name) => ({ name, size, ways }));
  const wrong = (await measure("memory", jobs)).flatMap((row, index) =>
    row.map((memory, way) => ({ name: names[index], way: ways[way]!, memory }))
      .filter(({ memory, way }) => !isRight(memory, way))
  );
  assertEquals(wrong, []);
}

const keepsUnder = (most: number) => ({ kept }: Memory) =>
  kept > 0.5 && kept < most;

Deno.test("100,000 short strings between externals keep under 20 bytes for each byte", () =>
  assertMemory(1_500_000, ["Row", "Name"], keepsUnder(20)));

Deno.test("nested externals do not each keep a copy of the input", () =>
  assertMemory(1_000_000, ["Nested"], keepsUnder(5)));

Deno.test("no shape keeps 300 bytes for each byte, or allocates 2,000", () =>
  assertMemory(
    50_000,
    Object.keys(SHAPES),
    (memory, way) =>
      keepsUnder(300)(memory) && (way === "stream" || memory.peak < 2000),
  ));

Deno.test("false counts allocate under 250 bytes for each byte", () =>
  assertMemory(
    10_000,
    Object.keys(CLAIMS),
    ({ peak }) => peak > 1 && peak < 250,
  ));
