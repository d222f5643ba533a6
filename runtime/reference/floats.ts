import { staticBytes } from "./integers.ts";
import type { FloatShape } from "./layout.ts";

/** The one bit pattern that stands for every NaN. */
export const CANONICAL_NAN = {
  float32: 0x7fc00000n,
  float64: 0x7ff8000000000000n,
};
export const FLOAT_BITS = { float32: 32, float64: 64 };

const view = new DataView(new ArrayBuffer(8));

/** The bytes of a float, whatever its shape says of NaN. */
export function floatBytes(shape: FloatShape, value: number): number[] {
  const { kind } = shape;
  if (kind === "float32") view.setFloat32(0, value, true);
  else view.setFloat64(0, value, true);
  const bits = Number.isNaN(value)
    ? CANONICAL_NAN[kind]
    : view.getBigUint64(0, true);
  return staticBytes(bits, FLOAT_BITS[kind], shape);
}

/** The number that these bits stand for. */
export function floatOf({ kind }: FloatShape, bits: bigint): number {
  view.setBigUint64(0, bits, true);
  return kind === "float32"
    ? view.getFloat32(0, true)
    : view.getFloat64(0, true);
}
