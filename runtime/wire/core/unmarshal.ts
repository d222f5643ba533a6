import type { UnmarshalOptions } from "../../marshaler.ts";
import { checkBuffer, type Codec } from "./codec.ts";
import { Fault, walkError } from "./fault.ts";
import { Source } from "./source.ts";
import { countBytes } from "../bytes/typed_length.ts";
import { viewRange } from "../bytes/view_range.ts";

/** The body of `unmarshal()`: reads the one value that `data` holds. */
export function unmarshal<T>(
  codec: Codec<T>,
  data: Uint8Array,
  options: UnmarshalOptions | undefined,
): T {
  if (options?.lenient) return unmarshalFrom(codec, data, 0, options).value;
  const { name } = codec;
  let source: Source | undefined;
  try {
    const end = countBytes(data, name);
    source = new Source(data, 0, end, false, options?.copy !== false, true);
    const value = codec.read(source, name, 0);
    if (source.at < end) throw leftOver(source, name);
    return value;
  } catch (error) {
    throw walkError(error, name, source?.at);
  }
}

/** The body of `unmarshalFrom()`: reads the first value at `offset`. */
export function unmarshalFrom<T>(
  codec: Codec<T>,
  data: Uint8Array,
  offset: number,
  options: UnmarshalOptions | undefined,
): { value: T; size: number } {
  const { name } = codec;
  const end = checkBuffer(data, offset, name);
  const lenient = !!options?.lenient;
  const copy = options?.copy !== false;
  // Externals copy their own bytes, so around them each field is copied alone.
  // One copy of the whole would be repeated at every level of nesting.
  const copyEach = copy && !!codec.holdsExternal;
  const source = new Source(data, offset, end, lenient, copyEach, false);
  try {
    let value = codec.read(source, name, 0);
    // Only reading finds the end, and the copy must hold this message alone.
    if (copy && source.buffer) {
      const message = viewRange(data, offset, source.at);
      value = codec.read(
        new Source(message, 0, message.length, lenient, true, true),
        name,
        0,
      );
    }
    return { value, size: source.at - offset };
  } catch (error) {
    throw walkError(error, name, source.at);
  }
}

function leftOver({ at, end }: Source, name: string): Fault {
  const reason = `bytes remain after the value: ${end - at}`;
  return new Fault("ErrLeftOverBytes", reason, name, at);
}
