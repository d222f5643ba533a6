import { RangerError } from "./error.ts";
import type { MessageType } from "./marshaler.ts";
import { nameOf, unmarshalWhole } from "./wire/core/any_type.ts";
import { publicError } from "./wire/core/fault.ts";
import { readLength } from "./wire/lengths/length.ts";
import { Source } from "./wire/core/source.ts";

/** By this byte a varint is known to be beyond 64 bits. */
const LONGEST_PREFIX = 11;
const NO_BYTES = /* @__PURE__ */ new Uint8Array();

/** Cuts chunks into length-prefixed frames, and decodes each. */
export class FrameReader<T> {
  readonly #type: MessageType<T>;
  readonly #limit: number;
  readonly #lenient: boolean;
  #chunk: Uint8Array = NO_BYTES;
  #at = 0;
  /** The position in the stream of the prefix or body that is being gathered. */
  #start = 0;
  readonly #prefix = new Uint8Array(LONGEST_PREFIX);
  #body: Uint8Array = NO_BYTES;
  #gathered = 0;
  /** The frame's length, once its prefix is whole. */
  #length: number | undefined;

  constructor(type: MessageType<T>, limit: number, lenient: boolean) {
    this.#type = type;
    this.#limit = limit;
    this.#lenient = lenient;
  }

  /** Takes the next chunk, once `next` has used up the last. */
  feed(chunk: Uint8Array): void {
    this.#chunk = chunk;
    this.#at = 0;
  }

  /** The next value, or nothing until more bytes are fed. */
  next(): T | undefined {
    try {
      const length = this.#length ??= this.#readPrefix();
      const frame = length === undefined ? undefined : this.#readBody(length);
      if (!frame) return undefined;
      const value = unmarshalWhole(this.#type, frame, {
        lenient: this.#lenient,
      });
      this.#start += frame.length;
      this.#length = undefined;
      return value;
    } catch (thrown) {
      const error = publicError(thrown);
      if (!(error instanceof RangerError)) throw error;
      const { code, reason, path, offset = 0, cause } = error as
        & RangerError
        & { cause?: unknown };
      throw new RangerError(code, reason, {
        path,
        offset: this.#start + offset,
        cause,
      });
    }
  }

  /** Whether every byte that was fed belongs to a value that `next` returned. */
  get isDrained(): boolean {
    return this.#at === this.#chunk.length && this.#length === undefined &&
      this.#gathered === 0;
  }

  /** Refuses a stream that ends within a frame. */
  finish(): void {
    if (this.isDrained) return;
    const reason = this.#length === undefined
      ? "the stream ends within a frame's length"
      : `the last frame needs ${this.#length} bytes, found ${this.#gathered}`;
    throw new RangerError("ErrShortRead", reason, {
      path: nameOf(this.#type),
      offset: this.#start,
    });
  }

  #readPrefix(): number | undefined {
    while (this.#at < this.#chunk.length) {
      const byte = this.#prefix[this.#gathered++] = this.#chunk[this.#at++]!;
      if (byte > 0x7f && this.#gathered < LONGEST_PREFIX) continue;
      const source = new Source(
        this.#prefix,
        0,
        this.#gathered,
        this.#lenient,
        false,
      );
      const length = readLength(source, this.#limit, nameOf(this.#type));
      this.#start += this.#gathered;
      this.#gathered = 0;
      return length;
    }
    return undefined;
  }

  #readBody(length: number): Uint8Array | undefined {
    const piece = this.#chunk.subarray(
      this.#at,
      this.#at + length - this.#gathered,
    );
    this.#at += piece.length;
    if (piece.length === length) return piece;
    const total = this.#gathered + piece.length;
    if (total > this.#body.length) {
      // Doubling keeps time linear, and memory in step with what has arrived.
      const grown = new Uint8Array(Math.min(length, 2 * total));
      grown.set(this.#body);
      this.#body = grown;
    }
    this.#body.set(piece, this.#gathered);
    this.#gathered = total;
    if (total < length) return undefined;
    const body = this.#body;
    this.#body = NO_BYTES;
    this.#gathered = 0;
    return body;
  }
}
