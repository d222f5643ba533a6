import type { UnmarshalOptions } from "../marshaler.ts";
import { checkBuffer, type Codec } from "./codec.ts";
import { Fault, publicError } from "./fault.ts";
import { Source } from "./source.ts";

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
    throw publicError(
      error instanceof Fault ? error : engineLimit(error, codec.name, source),
    );
  }
}

/** Limits in a schema may pass the engine's own, on its stack or its strings. */
function engineLimit(error: unknown, name: string, source: Source): unknown {
  const text = String(error);
  if (!/stack|recursion|length|size|too long|memory|alloc/i.test(text)) {
    return error;
  }
  const code = /stack|recursion/.test(text) ? "ErrTooDeep" : "ErrTooMany";
  return new Fault(code, text, name, source.at);
}

function leftOver(name: string, { at, end }: Source): unknown {
  const reason = `found ${end - at} bytes after the value`;
  return publicError(new Fault("ErrLeftOverBytes", reason, name, at));
}
