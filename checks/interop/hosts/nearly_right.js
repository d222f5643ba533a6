// Text classes and methods that are each wrong in one small way. `host` has the true ones.

globalThis.TextDecoder = class extends host.TextDecoder {
  decode(bytes) {
    const isSurrogate = bytes[0] === 0xed && bytes[1] === 0xa0;
    return isSurrogate ? "\ud800" : super.decode(bytes);
  }
};
globalThis.TextEncoder = class extends host.TextEncoder {
  encodeInto(text, target) {
    return super.encodeInto(text, new Uint8Array(target.buffer));
  }
};
globalThis.Buffer = {
  prototype: { latin1Slice: () => "", ucs2Slice: () => "" },
};
String.prototype.isWellFormed = () => true;
Uint8Array.prototype.toHex = () => "";
