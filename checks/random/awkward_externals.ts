// External types that keep the contract of `Marshaler`, each in an awkward way.

import { type Json, type Marshaler, RangerError } from "../../runtime/mod.ts";

export { Uuid } from "../../testdata/uuid.ts";

/** Holds its own bytes. It has no JSON, no object form and no `clone`. */
export class Bare implements Marshaler {
  #bytes = Uint8Array.of(0);

  /** The size of a value that starts with this byte. */
  protected sizeAfter(_first: number): number {
    return 1;
  }
  size(): number {
    return this.#bytes.length;
  }
  marshal(): Uint8Array<ArrayBuffer> {
    return this.#bytes.slice();
  }
  marshalTo(data: Uint8Array, offset = 0): number {
    data.set(this.#bytes, offset);
    return this.#bytes.length;
  }
  unmarshal(data: Uint8Array): this {
    if (this.unmarshalFrom(data) === data.length) return this;
    throw new RangerError("ErrLeftOverBytes", "bytes remain");
  }
  unmarshalFrom(data: Uint8Array, offset = 0): number {
    const size = this.sizeAfter(data[offset] ?? 0);
    if (offset + size > data.length) {
      throw new RangerError("ErrShortRead", `needs ${size} bytes`);
    }
    this.#bytes = new Uint8Array(data.subarray(offset, offset + size));
    return size;
  }
}

function withByte<T extends Bare>(value: T, byte: unknown): T {
  if (typeof byte === "number" && byte === (byte & 0xff)) {
    return value.unmarshal(Uint8Array.of(byte));
  }
  throw new TypeError("expected a byte");
}

/** Its first byte says how many follow. Some bytes get an error that is not Ranger's. */
export class Varying extends Bare {
  protected override sizeAfter(first: number): number {
    if (first === 0xff) throw new Error("reserved");
    return 1 + first % 5;
  }
}

/** Takes no bytes where the first is odd, which every codec must refuse. */
export class Hollow extends Bare {
  protected override sizeAfter(first: number): number {
    return first % 2 ? 0 : 1;
  }
}

/** The JSON of its default is `null`, as that of an absent optional is. */
export class Nullish extends Bare {
  static fromJSON(json: unknown): Nullish {
    return withByte(new Nullish(), json === null ? 0 : json);
  }
  toJSON(): Json {
    return this.marshal()[0] || null;
  }
}

/** Its `fromJSON` takes `undefined`, so it would hide a missing key. */
export class Forgiving extends Bare {
  static fromJSON(json: unknown = [0]): Forgiving {
    return withByte(new Forgiving(), (json as unknown[])[0]);
  }
  toJSON(): Json {
    return [...this.marshal()];
  }
}

/** Writes JSON that it can't read back, and its `equals` disagrees with its bytes. */
export class OneWay extends Bare {
  toJSON(): Json {
    return "anything";
  }
  equals(): boolean {
    return true;
  }
}

/** Its JSON looks like a union's, and its object form is falsy for its default. */
export class Shaped extends Bare {
  static fromJSON(json: unknown): Shaped {
    return withByte(new Shaped(), (json as { value: unknown }).value);
  }
  static fromObject(object: number): Shaped {
    return withByte(new Shaped(), object);
  }
  static toObject(value: Shaped): number {
    return value.marshal()[0]!;
  }
  toJSON(): Json {
    return { case: "Shaped", value: Shaped.toObject(this) };
  }
  clone(): Shaped {
    return new Shaped().unmarshal(this.marshal());
  }
}

/** Inherits statics and a `clone` that make its parent, which may be another case. */
export class Heir extends Shaped {}
