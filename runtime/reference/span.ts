import type { Json } from "../marshaler.ts";
import type { Step } from "../wire.ts";
import type { Shape } from "./layout.ts";

/** A range of the input, and what it means. */
export interface Span {
  /**
   * `length`, `tag`, `presence`, `value` and `padding` tile the input. `start` is
   * empty, and opens a struct, a tuple or a collection whose length is not
   * written. So is the `tag` of a union that writes none. `field` and `key`
   * cover a whole one.
   */
  role:
    | "length"
    | "tag"
    | "presence"
    | "value"
    | "padding"
    | "start"
    | "field"
    | "key";
  /** The position of its first byte. */
  start: number;
  /** The position after its last byte. */
  end: number;
  /** The steps to it. The array is reused: copy it to keep it. */
  path: readonly Step[];
  /** Whether it is part of a map entry's key, or directly of its value. */
  entry: "key" | "value" | undefined;
  /** The shape that it is part of, which is never an alias. */
  shape: Shape;
  /** What it says, in the JSON form. A tag says its case without what that holds. */
  value: Json;
}
