export const encoder: InstanceType<typeof TextEncoder> =
  /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

/** Decodes UTF-8, with U+FFFD for what is invalid. Twice as fast as refusing it. */
export function decodeLossily(bytes: Uint8Array): string {
  try {
    return decoder.decode(bytes);
  } catch {
    // Browsers refuse a view of a shared or resizable buffer.
    return decoder.decode(new Uint8Array(bytes));
  }
}
