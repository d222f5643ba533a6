// Hand-written classes for schemas in tests to name as external types.

import type { Marshaler } from "@ranger/runtime";
import { Bulk } from "../../testdata/generated/extras.ts";

/** One byte. Its copies are always of this class, as a subclass's author may not expect. */
export class Id implements Marshaler {
  byte = 0;

  static fromJSON(json: unknown): Id {
    return new Id().unmarshal(Uint8Array.of(json as number));
  }
  static fromObject(object: number): Id {
    return Id.fromJSON(object);
  }
  static toObject(value: Id): number {
    return value.byte;
  }
  toJSON(): number {
    return this.byte;
  }
  clone(): Id {
    return Id.fromJSON(this.byte);
  }
  size(): number {
    return 1;
  }
  marshal(): Uint8Array<ArrayBuffer> {
    return Uint8Array.of(this.byte);
  }
  marshalTo(data: Uint8Array, offset = 0): number {
    data[offset] = this.byte;
    return 1;
  }
  unmarshal(data: Uint8Array): this {
    this.unmarshalFrom(data);
    return this;
  }
  unmarshalFrom(data: Uint8Array, offset = 0): number {
    this.byte = data[offset]!;
    return 1;
  }
}

export class AdminId extends Id {}

/** Writes through the buffer, and forgets the array's `byteOffset`. */
export class Careless extends Id {
  override marshalTo(data: Uint8Array, offset = 0): number {
    new DataView(data.buffer).setUint8(offset, this.byte);
    return 1;
  }
}

const MANY_TEXTS = new Bulk({ texts: Array(100).fill("letters") }).marshal();

/** Decodes many strings whenever one is made, in the middle of another decode. */
export class Chatty extends Id {
  texts: string[] = Bulk.unmarshal(MANY_TEXTS).texts;
}

/** Counts how many were made, so that a test can see a default being built. */
export class Counted extends Id {
  static made = 0;
  serial: number = Counted.made++;
}

export { Id as SameId };
