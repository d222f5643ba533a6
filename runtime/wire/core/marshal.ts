import { checkBuffer, type Codec } from "./codec.ts";
import { failure, walkError } from "./fault.ts";

/** Up to this bound, writing and copying out beats a pass for the size. */
const SCRATCH_SIZE = 1 << 18;

/** Stands in for the output once a value is known to fail, and drops every byte. */
export const NOWHERE: Uint8Array = /* @__PURE__ */ new Uint8Array();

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
  if (scratchBusy || !(bound <= (codec.scratchLimit ?? SCRATCH_SIZE))) {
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
  const room = checkBuffer(data, offset, codec.name) - offset;
  let bound = measure(codec.bound, value);
  if (!(bound <= room)) bound = measure(codec.size, value);
  // An invalid value is the better thing to report: its size means nothing.
  if (!(bound <= room)) bound = marshal(codec, value).length;
  if (bound <= room) return write(codec, value, data, offset, bound);
  throw failure(
    "ErrShortWrite",
    `too little room: needs ${bound}, found ${room}`,
    codec.name,
  );
}

function marshalExactly<T>(codec: Codec<T>, value: T): Uint8Array<ArrayBuffer> {
  const exact = size(codec, value);
  let data: Uint8Array<ArrayBuffer>;
  try {
    data = new Uint8Array(exact);
  } catch {
    // A length far over its limit gets here; writing nowhere names it.
    write(codec, value, NOWHERE, 0, exact);
    throw failure("ErrTooMany", `cannot allocate ${exact} bytes`, codec.name);
  }
  write(codec, value, data, 0, exact, exact);
  return data;
}

/** Writes a value that was measured at `least` to `most` bytes, and returns its size. */
function write<T>(
  codec: Codec<T>,
  value: T,
  data: Uint8Array,
  offset: number,
  most: number,
  least = 0,
): number {
  try {
    const written = codec.write(data, offset, value, codec.name, 0) - offset;
    if (written <= most && written >= least) return written;
    throw failure(
      "ErrMarshalLength",
      `measured ${most} bytes, then wrote ${written}`,
      codec.name,
    );
  } catch (error) {
    throw walkError(error, codec.name);
  }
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
