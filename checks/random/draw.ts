import * as fc from "fast-check";

/** Random choices that fast-check can shrink, each towards its first option. */
export class Draw {
  readonly #generate: fc.GeneratorValue;

  constructor(generate: fc.GeneratorValue) {
    this.#generate = generate;
  }

  below(count: number): number {
    return this.#generate(unbiased, count - 1);
  }

  oneIn(count: number): boolean {
    return this.below(count) === count - 1;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.below(options.length)]!;
  }

  /** Up to `count` different options, in any order. */
  some<T>(options: readonly T[], count: number): T[] {
    const left = [...options];
    return Array.from(
      { length: Math.min(count, left.length) },
      () => left.splice(this.below(left.length), 1)[0]!,
    );
  }
}

function unbiased(max: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(max));
}
