// A new buffer costs ten views, so the byte fields that one call makes share a
// few buffers. No pool outlives its call, so no two messages share one.

/** The buffer that new byte fields are cut from. */
export interface BytePool {
  /** Made for the first field. */
  buffer: ArrayBuffer | undefined;
  /** The size of `buffer`, or of the first one. */
  size: number;
  /** How much of it is taken. */
  used: number;
}

/**
 * Holds the fields of a typical transaction, as a second buffer costs more than its
 * bytes. From 1 KiB on, glibc's allocator takes a slower way.
 */
const FIRST_SIZE = 1000;
const GROWTH = 4;
const LARGEST_SIZE = 1 << 16;

/** A longer field gets a buffer of its own, which then costs less than its bytes. */
export const MOST_POOLED = 2048;

/** A pool for a message of at most `maximumSize` bytes. */
export function newPool(maximumSize: number = Infinity): BytePool {
  const size = Math.min(maximumSize, FIRST_SIZE);
  return { buffer: undefined, size, used: 0 };
}

/** A new array of `length` zeros. With no pool, it owns its buffer. */
export function allocate(
  pool: BytePool | undefined,
  length: number,
): Uint8Array {
  if (!pool || length > MOST_POOLED) return new Uint8Array(length);
  if (!pool.buffer || pool.used + length > pool.size) {
    const size = pool.buffer ? pool.size * GROWTH : pool.size;
    pool.size = Math.max(length, Math.min(size, LARGEST_SIZE));
    pool.buffer = new ArrayBuffer(pool.size);
    pool.used = 0;
  }
  const bytes = new Uint8Array(pool.buffer, pool.used, length);
  pool.used += length;
  return bytes;
}
