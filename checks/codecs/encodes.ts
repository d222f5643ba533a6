import { assertEquals } from "@std/assert";
import { assertBytes, bytes } from "./bytes.ts";
import type { Generated } from "./generate.ts";

/** Holds every way of writing `value` to `hex`, and reads it back. `type` has the methods. */
export function assertEncodes(
  type: Generated,
  value: unknown,
  hex: string,
): void {
  const data = bytes(hex);
  const run = (method: string, ...args: unknown[]) =>
    method in type
      ? type[method](value, ...args)
      : (value as Generated)[method](...args);
  assertBytes(run("marshal"), hex);
  assertEquals(run("size"), data.length);
  const dirty = new Uint8Array(data.length + 1).fill(0xee);
  assertEquals(run("marshalTo", dirty, 1), data.length);
  assertBytes(dirty, `ee${hex}`);
  assertEquals(type.unmarshal(data), value);
  assertEquals(type.unmarshal(dirty.subarray(1), { copy: false }), value);
}
