/**
 * Reads values that sit back to back in one buffer.
 *
 * ```ts ignore
 * import { unmarshalEach } from "@ranger/runtime/iterate";
 *
 * for (const tx of unmarshalEach(Transaction, block)) console.log(tx.version);
 * ```
 *
 * @module
 */

import { RangerError } from "./error.ts";
import type {
  Marshaler,
  MarshalerClass,
  UnmarshalOptions,
} from "./marshaler.ts";
import { checkBuffer } from "./wire/codec.ts";

/**
 * Yields each value in `data`, decoding it only when it is asked for.
 *
 * @throws {RangerError} At the first bad value, with its offset in `data`.
 */
export function* unmarshalEach<T extends Marshaler>(
  type: MarshalerClass<T>,
  data: Uint8Array,
  options?: UnmarshalOptions,
): Generator<T, void, undefined> {
  checkBuffer(data, 0, type.name);
  for (let offset = 0; offset < data.length;) {
    const value = new type();
    const size = value.unmarshalFrom(data, offset, options);
    const left = data.length - offset;
    if (!Number.isInteger(size) || size < 1 || size > left) {
      // A type that takes no bytes would never reach the end.
      const code = size === 0 ? "ErrLeftOverBytes" : "ErrMarshalLength";
      throw new RangerError(
        code,
        `consumed ${size} of the ${left} bytes left`,
        { path: type.name, offset },
      );
    }
    offset += size;
    yield value;
  }
}
