/** A list of bytes that grows at its end. */
export class ByteWriter {
  size = 0;
  #bytes = new Uint8Array(64);

  append(bytes: ArrayLike<number>): void {
    const size = this.size + bytes.length;
    if (size > this.#bytes.length) {
      const larger = new Uint8Array(2 * size);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(bytes, this.size);
    this.size = size;
  }

  /** A view of the bytes from `start` on. */
  from(start: number): Uint8Array {
    return this.#bytes.subarray(start, this.size);
  }

  /** Removes the bytes from `start` on, and returns them. */
  cut(start: number): Uint8Array {
    const bytes = this.from(start).slice();
    this.size = start;
    return bytes;
  }
}
