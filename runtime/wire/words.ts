// Eight bytes seen as several types. Passing a bigint or a float through them
// splits it into 32-bit halves, or joins it, with no bigint arithmetic.

const bytes = /* @__PURE__ */ new ArrayBuffer(8);
export const halves: Int32Array = /* @__PURE__ */ new Int32Array(bytes);
export const asUint64: BigUint64Array = /* @__PURE__ */ new BigUint64Array(
  bytes,
);
export const asInt64: BigInt64Array = /* @__PURE__ */ new BigInt64Array(bytes);
export const asFloat32: Float32Array = /* @__PURE__ */ new Float32Array(bytes);
export const asFloat64: Float64Array = /* @__PURE__ */ new Float64Array(bytes);

/** The index in `halves` of the high half, by the machine's byte order. */
export const HIGH: number =
  /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0]!)();
/** The index in `halves` of the low half. */
export const LOW: number = /* @__PURE__ */ (() => 1 - HIGH)();
