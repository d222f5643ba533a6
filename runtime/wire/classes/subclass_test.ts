import { assert, assertEquals } from "@std/assert";
import { assertType, type IsExact } from "@std/testing/types";
import { bytes } from "../../../checks/codecs/bytes.ts";
import { Blobs } from "../../../testdata/generated/primitives.ts";
import { Pin, Point } from "../../../testdata/generated/shapes.ts";

class Spot extends Point {
  #visits = 0;

  visit() {
    return this.x + ++this.#visits;
  }
}

Deno.test("a subclass's statics and clone give the subclass, with its own fields set up", () => {
  const spots = [
    Spot.unmarshal(bytes("05 0000")),
    Spot.fromJSON({ X: 5, Y: 0 }),
    Spot.fromObject({ x: 5 }),
    Spot.fromObject(new Point({ x: 5 })),
    new Spot({ x: 5 }).clone(),
  ];
  assertType<IsExact<typeof spots, Spot[]>>(true);
  assertEquals(spots.map((spot) => spot.visit()), [6, 6, 6, 6, 6]);
  assert(new Pin({ point: new Spot() }).clone().point instanceof Spot);
});

Deno.test("a detached static gives the generated class", () => {
  const { unmarshal, fromObject } = Spot;
  const points = [unmarshal(bytes("05 0000")), fromObject({ x: 5 })];
  assertType<IsExact<typeof points, Point[]>>(true);
  assertEquals(points.map((point) => point.constructor), [Point, Point]);
});

Deno.test("a decoded byte field suits Web Crypto, and takes any Uint8Array", async () => {
  const value = Blobs.unmarshal(new Blobs({ payload: bytes("00") }).marshal());
  const digest = await crypto.subtle.digest("SHA-256", value.payload);
  assertEquals(new Uint8Array(digest).subarray(0, 4), bytes("6e340b9c"));
  value.payload = new Uint8Array(new SharedArrayBuffer(3));
  assertEquals(value.size(), 37);
});
