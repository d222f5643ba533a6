/** Options for decoding. */
export interface UnmarshalOptions {
  /**
   * Accept padded varints and trailing bytes, as Go's rangergen does. Several
   * inputs then give one value, so hash `marshal()` rather than the input.
   *
   * @default {false}
   */
  lenient?: boolean | undefined;
  /**
   * Pass `false` to make byte fields and typed arrays views of the input. They
   * then change when it does.
   *
   * @default {true}
   */
  copy?: boolean | undefined;
}

/** A value that encodes to bytes and decodes from them. Every generated class is one. */
export interface Marshaler {
  /** Returns the size in bytes. It never throws; for an invalid value the size means nothing. */
  size(): number;
  /**
   * Checks the value and returns its bytes, in an array that owns its whole
   * buffer. A union's case writes no tag here; use the union's `marshal` for that.
   */
  marshal(): Uint8Array<ArrayBuffer>;
  /** Checks the value, writes it into `data` at `offset`, and returns its size. */
  marshalTo(data: Uint8Array, offset?: number): number;
  /** Decodes `data` into this instance. Fails if bytes remain. */
  unmarshal(data: Uint8Array, options?: UnmarshalOptions): this;
  /** Decodes the value at `offset` into this instance, and returns its size. */
  unmarshalFrom(
    data: Uint8Array,
    offset?: number,
    options?: UnmarshalOptions,
  ): number;
}

/** A generated class, or a hand-written one whose constructor needs no arguments. */
export interface MarshalerClass<T extends Marshaler = Marshaler> {
  /** Makes a valid default value. */
  new (): T;
  /** The most bytes that a value can take, where that is known. */
  readonly maximumSize?: number;
}

/**
 * The object that is exported under the name of a union, or of an alias of an
 * array, map, set or tuple. It encodes a union's case with its tag.
 */
export interface UnionType<T = Marshaler> {
  /** The fewest bytes that a value can take. */
  readonly minimumSize: number;
  /** The most bytes that a value can take, or Infinity. */
  readonly maximumSize: number;
  /** Returns the size in bytes. It never throws. */
  size(value: T): number;
  /** Checks a value, and returns its bytes. */
  marshal(value: T): Uint8Array<ArrayBuffer>;
  /** Checks a value, writes it at `offset`, and returns the size. */
  marshalTo(value: T, data: Uint8Array, offset?: number): number;
  /** Decodes a value. Fails if bytes remain. */
  unmarshal(data: Uint8Array, options?: UnmarshalOptions): T;
}

/** What streams, `unmarshalEach` and gRPC take: a class, or the object of a union or alias. */
export type MessageType<T = Marshaler> =
  | MarshalerClass<T & Marshaler>
  | UnionType<T>;

/** A JSON value, as `JSON.parse` returns it. */
export type Json =
  | null
  | boolean
  | number
  | string
  | Json[]
  | { [key: string]: Json };
