// The host's own ways to and from hex, each trusted only after a probe.

import { bufferSlice, bytesOf, probed } from "../text/native_text.ts";

type Method<Result> = (this: Uint8Array, ...args: unknown[]) => Result;

/** A method that ES2020 lacks, of the host's class `name`. */
function methodOf<Result>(
  host: object,
  name: "Buffer" | "Uint8Array",
  key: string,
): Method<Result> {
  return Reflect.get(host, name).prototype[key];
}

/** Gives two lower-case digits for each byte in a range. */
export const hexSlice: ReturnType<typeof bufferSlice> =
  /* @__PURE__ */ bufferSlice("hexSlice", "fffe3dd800de");

/** The standard way to hex, and the faster where a host has both. */
export const toHex: Method<string> | undefined = /* @__PURE__ */ probed(
  (host) => methodOf<string>(host, "Uint8Array", "toHex"),
  (method) => method.call(bytesOf("\0\xfe=")) === "00fe3d",
);

/** Fills `bytes` from twice as many digits, and returns whether all were hex. */
type Fill = (bytes: Uint8Array, hex: string) => boolean;

function fillsStrictly(fill: Fill): boolean {
  const bytes = bytesOf("??");
  return fill(bytes, "0aFe") && bytes.join() === "10,254" &&
    ["0a0g", "0a 0", "0a0\u0161"].every((hex) => !fill(bytes, hex));
}

/** Decodes hex of either case. */
export const fillFromHex: Fill | undefined = /* @__PURE__ */ probed((host) => {
  const setFromHex = methodOf(host, "Uint8Array", "setFromHex");
  if (setFromHex) {
    return (bytes, hex) => {
      try {
        return !!setFromHex.call(bytes, hex);
      } catch {
        return false;
      }
    };
  }
  const hexWrite = methodOf(host, "Buffer", "hexWrite");
  // It stops at a bad digit, but looks only at the low byte of each character.
  return (bytes, hex) =>
    hexWrite.call(bytes, hex, 0, bytes.length) === bytes.length &&
    !/[\u0100-\uffff]/.test(hex);
}, fillsStrictly);
