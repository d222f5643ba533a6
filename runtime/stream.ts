/**
 * Writes and reads streams of values. Each value follows its length as a
 * varint, as in protobuf's delimited framing.
 *
 * ```ts ignore
 * import { UnmarshalStream } from "@ranger/runtime/stream";
 *
 * for await (const tx of body.pipeThrough(new UnmarshalStream(Transaction))) {
 *   console.log(tx.version);
 * }
 * ```
 *
 * @module
 */

import { FrameReader } from "./frame_reader.ts";
import type { Marshaler, MessageType } from "./marshaler.ts";
import { uvarintSize } from "./uvarint_size.ts";
import { marshalAs, nameOf } from "./wire/core/any_type.ts";
import { checkBuffer } from "./wire/core/codec.ts";
import { putUvarint } from "./wire/numbers/varint.ts";

const DEFAULT_MAX_FRAME_SIZE = 64 * 1024 * 1024;

/**
 * Lets this module load in a host with no web streams, and fail only when used.
 *
 * @internal
 */
export const HostTransformStream: typeof TransformStream =
  globalThis.TransformStream ?? class {
    constructor() {
      throw new TypeError(
        "Cannot make the stream: this host has no TransformStream; load a polyfill of web streams first",
      );
    }
  };

/** Turns each value into one chunk: its length, then its bytes. */
export class MarshalStream<T = Marshaler>
  extends HostTransformStream<T, Uint8Array<ArrayBuffer>> {
  /**
   * Makes the stream. An invalid value ends it with a `RangerError`.
   *
   * With a class as `type`, the stream takes only its instances. With a union,
   * it writes each value's tag, which a case's own `marshal` leaves out.
   */
  constructor(type?: MessageType<T>) {
    super({
      transform(value, controller): void {
        const bytes = marshalAs(type, value);
        const frame = new Uint8Array(uvarintSize(bytes.length) + bytes.length);
        frame.set(bytes, putUvarint(frame, 0, bytes.length));
        controller.enqueue(frame);
      },
    });
  }
}

/** Options for {@linkcode UnmarshalStream}. */
export interface UnmarshalStreamOptions {
  /**
   * The longest frame in bytes. Unless `lenient` is set, the type's
   * `maximumSize` applies as well.
   *
   * @default {67108864}
   */
  maxFrameSize?: number | undefined;
  /** Accept padded varints, and bytes after the value within its frame. */
  lenient?: boolean | undefined;
}

/** Decodes the bytes that {@linkcode MarshalStream} wrote, in chunks of any size. */
export class UnmarshalStream<T> extends HostTransformStream<Uint8Array, T> {
  /**
   * Makes the stream. Invalid bytes end it with a `RangerError`, once every value
   * before them has been read.
   */
  constructor(type: MessageType<T>, options: UnmarshalStreamOptions = {}) {
    super({
      transform(chunk, controller): void {
        checkBuffer(chunk, 0, nameOf(type));
        // A writer may reuse its buffer as soon as the write resolves.
        controller.enqueue(new Uint8Array(chunk) as never);
      },
    });
    const { maxFrameSize = DEFAULT_MAX_FRAME_SIZE, lenient = false } = options;
    if (!(maxFrameSize >= 0)) {
      throw new RangeError(
        `Cannot make the stream: maxFrameSize must be at least 0, not ${maxFrameSize}`,
      );
    }
    const frames = new FrameReader(
      type,
      // Padding and trailing bytes can take a frame past the type's own size.
      Math.min(maxFrameSize, lenient ? Infinity : type.maximumSize ?? Infinity),
      lenient,
    );
    // Decoding in `transform` would queue all of a chunk's values at once, and
    // an error would then throw away those not yet read. So values are pulled.
    const chunks = this.readable as unknown as ReadableStream<Uint8Array>;
    Object.defineProperty(this, "readable", {
      value: pullValues(chunks.getReader(), frames),
    });
  }
}

function pullValues<T>(
  chunks: ReadableStreamDefaultReader<Uint8Array>,
  frames: FrameReader<T>,
): ReadableStream<T> {
  let hasEnded = false;
  let isPulling = false;
  let isOpen = true;
  const closeIfDone = (controller: { close(): void }): void => {
    if (!isOpen || !hasEnded || isPulling || !frames.isDrained) return;
    isOpen = false;
    controller.close();
  };
  return new ReadableStream<T>({
    start(controller): void {
      // A close or an abort must reach the reader even while it asks for nothing.
      chunks.closed.then(() => {
        hasEnded = true;
        closeIfDone(controller);
      }, (error) => controller.error(error));
    },
    async pull(controller): Promise<void> {
      isPulling = true;
      try {
        let value: T | undefined;
        while (!(value = frames.next())) {
          const chunk = await chunks.read();
          if (chunk.done) {
            frames.finish();
            hasEnded = true;
            break;
          }
          frames.feed(chunk.value);
        }
        if (value) controller.enqueue(value);
      } catch (error) {
        isOpen = false;
        chunks.cancel(error).catch(() => {});
        throw error;
      }
      isPulling = false;
      closeIfDone(controller);
    },
    cancel(reason): Promise<void> {
      isOpen = false;
      return chunks.cancel(reason);
    },
  }, { highWaterMark: 0 });
}
