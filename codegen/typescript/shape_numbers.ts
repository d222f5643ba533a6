import { cached } from "../maps.ts";
import type { Shape } from "../model/model.ts";
import { partsOf } from "../model/parts.ts";

/** Numbers shapes so that equal ones, wherever they are written, have one number. */
export class ShapeNumbers {
  readonly #byShape = new Map<Shape, number>();
  readonly #byText = new Map<string, number>();

  of(shape: Shape): number {
    return cached(
      this.#byShape,
      shape,
      () => cached(this.#byText, this.#textOf(shape), () => this.#byText.size),
    );
  }

  #textOf(shape: Shape): string {
    // Every attribute counts, so that one that is added later can't be missed.
    const parts = new Set<unknown>(partsOf(shape));
    return JSON.stringify(
      { ...shape, id: 0 },
      (_, value) =>
        parts.has(value)
          ? this.of(value)
          : typeof value === "bigint"
          ? `${value}`
          : value,
    );
  }
}
