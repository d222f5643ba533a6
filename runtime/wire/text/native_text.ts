// The host's own ways to handle text. They are the fastest, but may be missing,
// or be a polyfill that lets invalid UTF-8 through. So each must pass a probe
// before it is trusted, and every caller also has a portable way.

/** What ES2020 leaves out, as far as it is used here. */
interface Host {
  Buffer: { prototype: Record<string, Slice> };
  TextDecoder: new (label: string, options: { ignoreBOM: boolean }) => Decoder;
  TextEncoder: new () => Encoder;
  String: { prototype: { isWellFormed: (this: string) => boolean } };
}

/** Decodes the bytes from `start` to `end` of any `Uint8Array`. */
type Slice = (this: Uint8Array, start: number, end: number) => string;

interface Decoder {
  decode(bytes: Uint8Array): string;
}

interface Encoder {
  encodeInto(text: string, into: Uint8Array): { read: number; written: number };
}

/** What `find` gives, if neither function throws and it passes the probe. */
export function probed<T>(
  find: (host: Host) => T,
  passes: (found: T) => boolean,
): T | undefined {
  try {
    const found = find(globalThis as unknown as Host);
    return passes(found) ? found : undefined;
  } catch {
    return undefined;
  }
}

/** One byte for each character, in a view that covers only part of its buffer. */
export function bytesOf(latin1: string): Uint8Array {
  return Uint8Array.from([...`?${latin1}?`], (each) => each.charCodeAt(0))
    .subarray(1, -1);
}

/** These undocumented methods of `Buffer` decode faster than `TextDecoder`. */
export function bufferSlice(name: string, expected: string): Slice | undefined {
  return probed(
    ({ Buffer }) => Buffer.prototype[name]!,
    (slice) =>
      slice.call(bytesOf("\0\xff\xfe=\xd8\0\xde\0"), 1, 7) === expected,
  );
}

/** Gives one character for each byte. */
export const latin1Slice: Slice | undefined = /* @__PURE__ */ bufferSlice(
  "latin1Slice",
  "\xff\xfe=\xd8\0\xde",
);

/** Decodes little-endian UTF-16. It keeps a byte-order mark. */
export const ucs2Slice: Slice | undefined = /* @__PURE__ */ bufferSlice(
  "ucs2Slice",
  "\ufeff\ud83d\ude00",
);

const SAMPLE = "\ufeff\0a\xe9\ud83d\ude00";
const SAMPLE_BYTES = "\xef\xbb\xbf\0a\xc3\xa9\xf0\x9f\x98\x80";

/**
 * Each way to be invalid: overlong at each width, a surrogate, a pair of them,
 * past U+10FFFF, no lead byte, and cut short by the end or by another character.
 */
const INVALID =
  "\xc0\x80 \xc1\xbf \xe0\x9f\xbf \xf0\x8f\xbf\xbf \xed\xa0\x80 \xed\xbf\xbf " +
  "\xed\xa0\xbd\xed\xb8\x80 \xf4\x90\x80\x80 \xf5\x80\x80\x80 \xf8\x90\x80\x80 \x80 \xff " +
  "\xc3 \xe2\x82 \xf0\x9f\x98 \xc3a \xc3\xc3 \xe2a\x82 \xe2\x82a \xf0\x9fa\x80 \xf0\x9f\x98a";

/** Decodes UTF-8, with U+FFFD for what is invalid. Twice as fast as refusing it. */
export const decoder: Decoder | undefined = /* @__PURE__ */ probed(
  ({ TextDecoder }) => new TextDecoder("utf-8", { ignoreBOM: true }),
  (decoder) =>
    decoder.decode(bytesOf(SAMPLE_BYTES)) === SAMPLE &&
    INVALID.split(" ").every((bytes) =>
      decoder.decode(bytesOf(bytes)).includes("\ufffd")
    ),
);

/** Writes whole characters while they fit, with U+FFFD for a lone surrogate. */
export const encoder: Encoder | undefined = /* @__PURE__ */ probed(
  ({ TextEncoder }) => new TextEncoder(),
  (encoder) => {
    const expected = bytesOf(`${SAMPLE_BYTES}\xef\xbf\xbda\xef\xbf\xbd?`);
    const target = bytesOf("?".repeat(expected.length));
    const text = `${SAMPLE}\udc00a\ud800\xe9`;
    const { read, written } = encoder.encodeInto(text, target);
    return read === text.length - 1 && written === expected.length - 1 &&
      target.join() === expected.join();
  },
);

/** Whether a string has no lone surrogate. */
export const isWellFormed: ((this: string) => boolean) | undefined =
  /* @__PURE__ */ probed(
    ({ String }) => String.prototype.isWellFormed,
    (method) =>
      method.call(SAMPLE) && !method.call("\ud800") && !method.call("a\udc00"),
  );
