import type { Shape } from "../model/model.ts";
import { partsOf } from "../model/parts.ts";

/** Numbers shapes so that equal ones, wherever they are written, have one number. */
export class ShapeNumbers {
  readonly #byShape = new Map<Shape, number>();
  readonly #byText = new Map<string, number>();

  of(shape: Shape): number {
    let found = this.#byShape.get(shape);
    if (found !== undefined) return found;
    // Every attribute counts, so that one that is added later can't be missed.
    const parts = new Set<unknown>(partsOf(shape));
    const text = JSON.stringify(
      { ...shape, id: 0 },
      (_, value) =>
        parts.has(value)
          ? this.of(value)
          : typeof value === "bigint"
          ? `${value}`
          : value,
    );
    found = this.#byText.get(text) ?? this.#byText.size;
    this.#byText.set(text, found);
    this.#byShape.set(shape, found);
    return found;
  }
}
