import { checkBuffer, type Codec } from "./codec.ts";
import { failure, walkError } from "./fault.ts";

/** The kept buffer grows from the first size to the second, to fit the values that it meets. */
const LEAST_SCRATCH = 1 << 16;
const MOST_SCRATCH = 1 << 22;
/** From this size on, `slice` loses time by first filling its result with zeros. */
const LEAST_UNFILLED = 2048;

/** Stands in for the output once a value is known to fail, and drops every byte. */
export const NOWHERE: Uint8Array = /* @__PURE__ */ new Uint8Array();

let scratch: Uint8Array<ArrayBuffer> | undefined;
/** Set while writing, as a getter or external type may marshal midway. */
let scratchBusy = false;

/** The body of `size()`. */
export function size<T>(codec: Codec<T>, value: T): number {
  return measure(codec.size, value) || 0;
}

/** The body of `marshal()`. Writing into a kept buffer spares a pass for the size. */
export function marshal<T>(codec: Codec<T>, value: T): Uint8Array<ArrayBuffer> {
  if (scratchBusy) return marshalExactly(codec, value, size(codec, value));
  const data = scratch ??= new Uint8Array(LEAST_SCRATCH);
  let end: number;
  scratchBusy = true;
  try {
    end = write(codec, value, data, 0, Infinity);
  } finally {
    scratchBusy = false;
  }
  if (end < LEAST_UNFILLED) return data.slice(0, end);
  if (end <= data.length) return new Uint8Array(data.subarray(0, end));
  if (end <= MOST_SCRATCH) {
    scratch = new Uint8Array(2 ** Math.ceil(Math.log2(end)));
  }
  return marshalExactly(codec, value, end);
}

/** The body of `marshalTo()`. */
export function marshalTo<T>(
  codec: Codec<T>,
  value: T,
  data: Uint8Array,
  offset: number,
): number {
  const room = checkBuffer(data, offset, codec.name) - offset;
  // A writer never passes the maximum, so with that much room nothing needs measuring.
  let bound = codec.maximumSize ?? Infinity;
  if (bound > room) bound = measure(codec.bound ?? codec.size, value, true);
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

function marshalExactly<T>(
  codec: Codec<T>,
  value: T,
  exact: number,
): Uint8Array<ArrayBuffer> {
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
function measure<T>(
  sizeOf: Codec<T>["size"],
  value: T,
  isBound = false,
): number {
  try {
    const size = sizeOf(value, 0, isBound);
    return Number.isInteger(size) && size >= 0 ? size : NaN;
  } catch {
    return NaN;
  }
}
