// Node, Deno and Bun decode text faster through `Buffer` than through
// `TextDecoder`. These methods are undocumented, so each is tried once before
// it is trusted, and every caller also has a portable way.

/** Decodes the bytes from `start` to `end` of any `Uint8Array`. */
type Slice = (this: Uint8Array, start: number, end: number) => string;

function verified(name: string, expected: string): Slice | undefined {
  const { Buffer } = globalThis as { Buffer?: { prototype: object } };
  const sample = Uint8Array.of(0, 0, 0xff, 0xfe, 0x3d, 0xd8, 0, 0xde, 0);
  try {
    const slice: Slice = Reflect.get(Buffer!.prototype, name);
    return slice.call(sample.subarray(1), 1, 7) === expected
      ? slice
      : undefined;
  } catch {
    return undefined;
  }
}

/** Gives one character for each byte. */
export const latin1Slice: Slice | undefined = /* @__PURE__ */ verified(
  "latin1Slice",
  "\xff\xfe=\xd8\0\xde",
);

/** Decodes little-endian UTF-16. It keeps a byte-order mark. */
export const ucs2Slice: Slice | undefined = /* @__PURE__ */ verified(
  "ucs2Slice",
  "\ufeff\ud83d\ude00",
);
