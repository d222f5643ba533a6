import { type Marshaler, RangerError } from "../runtime/mod.ts";

const SIZE = 16;

/** A hand-written Marshaler: sixteen bytes, with no prefix. */
export class Uuid implements Marshaler {
  bytes: Uint8Array = new Uint8Array(SIZE);

  size(): number {
    return SIZE;
  }

  marshal(): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.bytes);
  }

  marshalTo(data: Uint8Array, offset = 0): number {
    if (data.length - offset < SIZE) {
      throw new RangerError("ErrShortWrite", "a UUID needs 16 bytes");
    }
    data.set(this.bytes, offset);
    return SIZE;
  }

  unmarshal(data: Uint8Array): this {
    if (data.length > SIZE) {
      throw new RangerError("ErrLeftOverBytes", "a UUID has only 16 bytes");
    }
    this.unmarshalFrom(data);
    return this;
  }

  unmarshalFrom(data: Uint8Array, offset = 0): number {
    if (data.length - offset < SIZE) {
      throw new RangerError("ErrShortRead", "a UUID needs 16 bytes");
    }
    this.bytes = new Uint8Array(data.subarray(offset, offset + SIZE));
    return SIZE;
  }
}
