// Varints for the fast loops over long arrays. They are stored a word at a time
// and with no branch on their size, which no processor can predict.

const TOP_BITS = 0x80808080 | 0;
const SIZE_BITS = 0xf;

/**
 * By a 64-bit value's leading zeros: the continuation bits of the word that
 * starts at byte `first` of its varint, with the varint's size in the low bits.
 */
function framesOf(first: number): Int32Array {
  return Int32Array.from({ length: 65 }, (_, zeros) => {
    const size = Math.ceil((64 - zeros) / 7) || 1;
    const continued = Math.min(Math.max(size - 1 - first, 0), 4);
    return TOP_BITS & 256 ** continued - 1 | size;
  });
}

const FIRST_FRAMES = /* @__PURE__ */ framesOf(0);
const SECOND_FRAMES = /* @__PURE__ */ framesOf(4);

// As in integer64.ts, these split a bigint, and are constants only in their own file.
const bytes = /* @__PURE__ */ new ArrayBuffer(8);
const halves = /* @__PURE__ */ new Int32Array(bytes);
const asUint64 = /* @__PURE__ */ new BigUint64Array(bytes);
const HIGH =
  /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0]!)();
const LOW = /* @__PURE__ */ (() => 1 - HIGH)();

/** Spreads the low 28 bits over four bytes, seven to each. */
function spread(bits: number): number {
  const halves = (bits & 0x3fff) | (bits << 2 & 0x3fff0000);
  return (halves & 0x007f007f) | (halves << 1 & 0x7f007f00);
}

/** Writes a varint of up to 32 bits. It stores five bytes, whatever its size. */
export function putWordVarint(
  view: DataView,
  at: number,
  bits: number,
): number {
  const frame = FIRST_FRAMES[32 + Math.clz32(bits)]!;
  view.setInt32(at, spread(bits) | frame & TOP_BITS, true);
  view.setUint8(at + 4, bits >>> 28);
  return at + (frame & SIZE_BITS);
}

/** Writes a checked 64-bit varint. It stores ten bytes, whatever its size. */
export function putWordVarint64(
  view: DataView,
  at: number,
  value: bigint,
  isZigzag: boolean,
): number {
  asUint64[0] = value;
  let low = halves[LOW]!;
  let high = halves[HIGH]!;
  if (isZigzag) {
    const sign = high >> 31;
    high = (high << 1 | low >>> 31) ^ sign;
    low = low << 1 ^ sign;
  }
  const highZeros = Math.clz32(high);
  const zeros = highZeros + (Math.clz32(low) & -(highZeros >> 5));
  const frame = FIRST_FRAMES[zeros]!;
  view.setInt32(at, spread(low) | frame & TOP_BITS, true);
  view.setInt32(
    at + 4,
    spread(low >>> 28 | high << 4) | SECOND_FRAMES[zeros]! & TOP_BITS,
    true,
  );
  // Bit 63 is both the ninth byte's continuation bit and the tenth byte.
  view.setUint16(at + 8, high >>> 24 | high >>> 31 << 8, true);
  return at + (frame & SIZE_BITS);
}
