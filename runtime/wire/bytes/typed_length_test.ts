import { assertStringIncludes } from "@std/assert";
import {
  assertBytes,
  assertRefused,
  bytes,
} from "../../../checks/codecs/bytes.ts";
import { loadShort } from "../../../checks/codecs/load_short.ts";

const { Two, Fixed, Words, Text } = await loadShort({
  Two: "A:bytes<99 B:bytes<99",
  Fixed: "A:bytes=8",
  Words: "A:[]uint32!<99,typed_array=true",
  Text: "A:string<99",
});

function claiming<T extends object>(array: T, key: string, value: unknown): T {
  return Object.defineProperty(array, key, { value });
}

Deno.test("a detached buffer is named, by every method", () => {
  for (
    const value of [
      Two.unmarshal(bytes("0101 0102")),
      new Fixed(),
      new Words({ a: new Uint32Array(2) }),
    ]
  ) {
    const intact = value.clone();
    structuredClone(value.a.buffer, { transfer: [value.a.buffer] });
    for (
      const run of [
        () => value.marshal(),
        () => value.marshalTo(new Uint8Array(99)),
        () => value.clone(),
        () => value.toJSON(),
        () => value.equals(intact),
        () => intact.equals(value),
        () => value.constructor.toObject(value),
        () => value.constructor.fromObject({ a: value.a }),
      ]
    ) {
      assertStringIncludes(
        assertRefused(run, "ErrBadValue").reason,
        "detached",
      );
    }
  }
});

Deno.test("a detached input or output is refused", () => {
  const data = bytes("0000");
  structuredClone(data.buffer, { transfer: [data.buffer] });
  assertRefused(() => Two.unmarshal(data), "ErrBadValue", "Two");
  assertRefused(() => new Two().marshalTo(data), "ErrBadValue", "Two");
});

Deno.test("a length that overstates never brings out an earlier message", () => {
  class Long extends Uint8Array {
    override get length(): number {
      return 8;
    }
  }
  new Text({ a: "an earlier secret" }).marshal();
  for (
    const value of [
      new Two({ a: new Long(1) }),
      new Two({ a: new Long(0) }),
      new Fixed({ a: new Long(1) }),
      new Words({ a: claiming(new Uint32Array(1), "length", 30) }),
    ]
  ) assertRefused(() => value.marshal(), "ErrBadValue");
  assertRefused(() => Fixed.unmarshal(new Long(1)), "ErrBadValue");
  assertRefused(() => new Fixed().marshalTo(new Long(1)), "ErrBadValue");
});

Deno.test("a typed array is written from its own items, wherever it claims to be", () => {
  const ones = () => new Uint32Array(40).fill(1, 20).subarray(20);
  for (
    const a of [
      claiming(ones(), "byteOffset", 0),
      claiming(ones(), "buffer", new ArrayBuffer(160)),
    ]
  ) assertBytes(new Words({ a }).marshal(), `14${"01000000".repeat(20)}`);
});
