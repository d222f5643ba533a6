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
import type { MessageType, UnmarshalOptions } from "./marshaler.ts";
import { nameOf, unmarshalFirst } from "./wire/core/any_type.ts";
import { checkBuffer } from "./wire/core/codec.ts";

/**
 * Yields each value in `data`, decoding it only when it is asked for. `type` is
 * a class, a union or an alias.
 *
 * @throws {RangerError} At the first bad value, with its offset in `data`.
 */
export function* unmarshalEach<T>(
  type: MessageType<T>,
  data: Uint8Array,
  options?: UnmarshalOptions,
): Generator<T, void, undefined> {
  const end = checkBuffer(data, 0, nameOf(type));
  for (let offset = 0; offset < end;) {
    const { value, size } = unmarshalFirst(type, data, offset, options);
    const left = end - offset;
    if (!Number.isInteger(size) || size < 1 || size > left) {
      // A type that takes no bytes would never reach the end.
      const code = size === 0 ? "ErrLeftOverBytes" : "ErrMarshalLength";
      throw new RangerError(
        code,
        `consumed ${size} of the ${left} bytes left`,
        { path: nameOf(type), offset },
      );
    }
    offset += size;
    yield value;
  }
}
