// Arithmetic on sizes and counts, which may be Infinity, over lists of any length.

/** A product in which none of something endless is still nothing. */
export function times(count: number, each: number): number {
  return count === 0 || each === 0 ? 0 : count * each;
}

export function sum(figures: readonly number[]): number {
  return figures.reduce((total, figure) => total + figure, 0);
}

export function product(figures: readonly number[]): number {
  return figures.reduce(times, 1);
}

/** The greatest figure, or 0. */
export function greatest(figures: readonly number[]): number {
  return figures.reduce((most, figure) => Math.max(most, figure), 0);
}

/** The smallest figure, or 0. */
export function smallest(figures: readonly number[]): number {
  return figures.reduce(
    (least, figure) => Math.min(least, figure),
    figures[0] ?? 0,
  );
}

/** The one way in which a node of the model changes after it is read. */
export function fillIn<T extends object>(node: T, figures: Partial<T>): void {
  Object.assign(node, figures);
}
