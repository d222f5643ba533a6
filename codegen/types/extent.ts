import { uvarintSize } from "@ranger/runtime";
import type { LengthRange, Shape } from "@ranger/runtime/reference";

/** The length of bytes, a string, an array or a map, and its prefix. */
export class Extent {
  /** The fixed `length`, which is written nowhere. */
  readonly fixed: number | undefined;
  /** The `max_length`. Only a field that is not marshalled has no limit. */
  readonly max: number | bigint;
  /** The lengths that remain once `length_of_field` has had its say. */
  readonly least: number;
  readonly most: number;

  constructor(
    limit: Shape & { length?: number; max?: number | bigint },
    { least, most }: LengthRange,
  ) {
    this.fixed = limit.length;
    this.max = limit.max ?? Infinity;
    this.least = least;
    this.most = most;
  }

  minimumSize(itemSize: number): number {
    return this.#prefixSize(this.least) + (this.least && this.least * itemSize);
  }

  maximumSize(itemSize: number): number {
    return this.prefixBound + this.most * itemSize;
  }

  get prefixBound(): number {
    return this.#prefixSize(this.most);
  }

  #prefixSize(length: number): number {
    return this.fixed === undefined ? uvarintSize(length) : 0;
  }
}
