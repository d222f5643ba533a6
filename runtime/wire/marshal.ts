import { checkBuffer, type Codec } from "./codec.ts";
import { Fault, publicError, walkError } from "./fault.ts";

/** Up to this bound, writing and copying out beats a pass for the size. */
const SCRATCH_SIZE = 1 << 18;

let scratch: Uint8Array<ArrayBuffer> | undefined;
/** Set while writing, as a getter or external type may marshal midway. */
let scratchBusy = false;

/** The body of `size()`. */
export function size<T>(codec: Codec<T>, value: T): number {
  return measure(codec.size, value) || 0;
}

/** The body of `marshal()`. */
export function marshal<T>(codec: Codec<T>, value: T): Uint8Array<ArrayBuffer> {
  const bound = measure(codec.bound, value);
  if (scratchBusy || !(bound <= SCRATCH_SIZE)) {
    return marshalExactly(codec, value);
  }
  scratch ??= new Uint8Array(SCRATCH_SIZE);
  scratchBusy = true;
  try {
    const end = write(codec, value, scratch, 0, bound);
    return scratch.slice(0, end);
  } finally {
    scratchBusy = false;
  }
}

/** The body of `marshalTo()`. */
export function marshalTo<T>(
  codec: Codec<T>,
  value: T,
  data: Uint8Array,
  offset: number,
): number {
  checkBuffer(data, offset, codec.name);
  const room = data.length - offset;
  let bound = measure(codec.bound, value);
  if (!(bound <= room)) bound = exactSizeWithin(codec, value, room);
  return write(codec, value, data, offset, bound);
}

/** Throws what marshalling would, and returns the size. */
export function validate<T>(codec: Codec<T>, value: T): number {
  return marshal(codec, value).length;
}

function exactSizeWithin<T>(codec: Codec<T>, value: T, room: number): number {
  const exact = measure(codec.size, value);
  if (exact <= room) return exact;
  // An invalid value is the better thing to report: its size means nothing.
  const needed = validate(codec, value);
  if (needed <= room) return needed;
  const reason = `needs ${needed} bytes, found room for ${room}`;
  throw publicError(new Fault("ErrShortWrite", reason, codec.name));
}

function marshalExactly<T>(codec: Codec<T>, value: T): Uint8Array<ArrayBuffer> {
  const exact = size(codec, value);
  let data: Uint8Array<ArrayBuffer>;
  try {
    data = new Uint8Array(exact);
  } catch (error) {
    // A length far over its limit gets here; writing nowhere names it.
    write(codec, value, new Uint8Array(), 0, exact);
    throw error;
  }
  const written = write(codec, value, data, 0, exact);
  if (written < exact) throw changedSize(codec.name, exact, written);
  return data;
}

function write<T>(
  codec: Codec<T>,
  value: T,
  data: Uint8Array,
  offset: number,
  promised: number,
): number {
  let written: number;
  try {
    written = codec.write(data, offset, value, codec.name, 0) - offset;
  } catch (error) {
    throw walkError(error, codec.name);
  }
  if (written > promised) throw changedSize(codec.name, promised, written);
  return written;
}

/** NaN for a value that can't be measured; writing it then says why. */
function measure<T>(sizeOf: Codec<T>["size"], value: T): number {
  try {
    const size = sizeOf(value, 0);
    return Number.isInteger(size) && size >= 0 ? size : NaN;
  } catch {
    return NaN;
  }
}

function changedSize(name: string, promised: number, written: number): unknown {
  const reason = `measured ${promised} bytes, then wrote ${written}`;
  return publicError(new Fault("ErrMarshalLength", reason, name));
}
