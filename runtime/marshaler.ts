/** How bytes are read. */
export interface UnmarshalOptions {
  /**
   * Accept padded varints and trailing bytes, as the Go original does. Several
   * inputs then give one value, so hash `marshal()` rather than the input.
   *
   * @default {false}
   */
  lenient?: boolean | undefined;
  /**
   * Pass `false` to make byte fields views of the input.
   *
   * @default {true}
   */
  copy?: boolean | undefined;
}

/** A value that converts to and from self-delimiting bytes. */
export interface Marshaler {
  /** The exact byte count. Never throws; meaningless for an invalid value. */
  size(): number;
  /** The bytes, in an array that owns its whole buffer. */
  marshal(): Uint8Array<ArrayBuffer>;
  /** Writes the bytes into `data` at `offset` and returns their count. */
  marshalTo(data: Uint8Array, offset?: number): number;
  /** Takes on the one value that `data` holds. */
  unmarshal(data: Uint8Array, options?: UnmarshalOptions): this;
  /** Takes on the first value at `offset` and returns the bytes consumed. */
  unmarshalFrom(
    data: Uint8Array,
    offset?: number,
    options?: UnmarshalOptions,
  ): number;
}

/** A generated class, or a hand-written one that needs no arguments. */
export interface MarshalerClass<T extends Marshaler = Marshaler> {
  /** Makes a valid default value. */
  new (): T;
  /** The most bytes that a value can take, where that is known. */
  readonly maximumSize?: number;
}

/** A value that `JSON.stringify` keeps whole. */
export type Json =
  | null
  | boolean
  | number
  | string
  | Json[]
  | { [key: string]: Json };
