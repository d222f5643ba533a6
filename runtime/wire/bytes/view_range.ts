/**
 * A view of part of a caller's array. A subclass's own `subarray` calls its
 * constructor, which may drop the offset and length.
 */
export function viewRange(
  data: Uint8Array,
  start: number,
  end: number,
): Uint8Array {
  const plain = data.constructor === Uint8Array
    ? data
    : new Uint8Array(data.buffer, data.byteOffset, data.length);
  return plain.subarray(start, end);
}
