import type { UnmarshalOptions } from "../marshaler.ts";
import { checkBuffer, type Codec } from "./codec.ts";
import { Fault, publicError, walkError } from "./fault.ts";
import { Source } from "./source.ts";

/** A text window may reach far past a message with no known end, so it waits. */
const EXTRA_RUN = 16;

/** The body of `unmarshal()`: reads the one value that `data` holds. */
export function unmarshal<T>(
  codec: Codec<T>,
  data: Uint8Array,
  options: UnmarshalOptions | undefined,
): T {
  if (options?.lenient) return unmarshalFrom(codec, data, 0, options).value;
  checkBuffer(data, 0, codec.name);
  const copy = options?.copy !== false;
  const source = new Source(data, 0, data.length, false, copy);
  const value = read(codec, source);
  if (source.at < source.end) throw leftOver(codec.name, source);
  return value;
}

/** The body of `unmarshalFrom()`: reads the first value at `offset`. */
export function unmarshalFrom<T>(
  codec: Codec<T>,
  data: Uint8Array,
  offset: number,
  options: UnmarshalOptions | undefined,
): { value: T; size: number } {
  checkBuffer(data, offset, codec.name);
  const lenient = !!options?.lenient;
  const source = new Source(data, offset, data.length, lenient, false);
  source.asciiRun = -EXTRA_RUN;
  let value = read(codec, source);
  // Only reading finds the end, and the copy must hold this message alone.
  if (source.buffer !== undefined && options?.copy !== false) {
    value = read(codec, new Source(data, offset, source.at, lenient, true));
  }
  return { value, size: source.at - offset };
}

function read<T>(codec: Codec<T>, source: Source): T {
  try {
    return codec.read(source, codec.name, 0);
  } catch (error) {
    throw walkError(error, codec.name, source.at);
  }
}

function leftOver(name: string, { at, end }: Source): unknown {
  const reason = `found ${end - at} bytes after the value`;
  return publicError(new Fault("ErrLeftOverBytes", reason, name, at));
}
