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

  /** Removes the bytes from `start` on, and returns them. */
  cut(start: number): Uint8Array {
    const bytes = this.#bytes.slice(start, this.size);
    this.size = start;
    return bytes;
  }
}
