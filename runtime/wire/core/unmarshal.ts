import type { UnmarshalOptions } from "../../marshaler.ts";
import { checkBuffer, type Codec } from "./codec.ts";
import { Fault, walkError } from "./fault.ts";
import { Source } from "./source.ts";
import { countBytes } from "../bytes/typed_length.ts";
import { eraseOvershoot } from "../bytes/field_buffer.ts";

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
  const source = new Source(data, offset, end, lenient, copy, false);
  // Externals copy their own bytes, so around them each field is copied alone.
  // A copy that reached ahead would be repeated at every level of nesting.
  source.copiesAhead = !codec.holdsExternal;
  try {
    const value = codec.read(source, name, 0);
    if (copy) eraseOvershoot(source);
    return { value, size: source.at - offset };
  } catch (error) {
    throw walkError(error, name, source.at);
  }
}

function leftOver({ at, end }: Source, name: string): Fault {
  const reason = `bytes remain after the value: ${
    end - at
  }; if they are padding, decode with \`lenient\``;
  return new Fault("ErrLeftOverBytes", reason, name, at);
}
