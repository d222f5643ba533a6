import { quote } from "../schema/diagnostic.ts";
import { didYouMean, Suggestions } from "../schema/suggest.ts";
import type { Problems } from "./problems.ts";
import { byName, type Constant, type Value } from "./syntax.ts";

/** The numbers that names stand for. A constant may be used before it is declared. */
export class Constants {
  readonly #byName: ReadonlyMap<string, Constant>;
  /** One that was refused, or is being worked out, is undefined here. */
  readonly #numbers = new Map<Constant, bigint | undefined>();
  readonly #problems: Problems;
  readonly #suggestions = new Suggestions();

  constructor(constants: readonly Constant[], problems: Problems) {
    this.#problems = problems;
    this.#byName = byName(constants);
    for (const constant of constants) {
      const first = this.#byName.get(constant.name.text)!;
      if (first === constant || this.of(first) === this.of(constant)) continue;
      problems.at(constant.name).error(
        `${
          quote(constant.name.text)
        } has another value at ${first.name.file}:${first.name.line}; rename one`,
      );
    }
  }

  /** Returns nothing if the value is unknown, which is reported. `path` is where it is used. */
  resolve({ token, number }: Value, path = ""): bigint | undefined {
    if (number !== undefined) return number;
    const constant = this.#byName.get(token.text);
    if (constant) return this.of(constant);
    const meant = this.#suggestions.closest(token.text, this.#byName.keys());
    const fix = didYouMean(meant) ??
      "declare its number with `const`, since C headers and `%` lines are not read";
    this.#problems.at(token, path).error(
      `unknown constant ${quote(token.text)}; ${fix}`,
    );
    return undefined;
  }

  /** Follows a chain of names in a loop, as it may be longer than the stack is deep. */
  of(constant: Constant): bigint | undefined {
    const chain: Constant[] = [];
    let next: Constant | undefined = constant;
    while (next && !this.#numbers.has(next)) {
      this.#numbers.set(next, undefined);
      chain.push(next);
      const { number, token }: Value = next.value;
      next = number === undefined ? this.#byName.get(token.text) : undefined;
    }
    if (next && chain.includes(next)) {
      this.#problems.at(next.name).error(
        `${quote(next.name.text)} is defined by itself; give it a number`,
      );
    }
    for (const link of chain.reverse()) {
      const base = this.resolve(link.value);
      this.#numbers.set(link, base === undefined ? base : base + link.offset);
    }
    return this.#numbers.get(constant);
  }
}
