import { quote } from "../schema/diagnostic.ts";
import { MAX_SOURCE_NESTING } from "../schema/limits.ts";
import { numberOf, type Token } from "./scan.ts";

/** A token that the grammar doesn't allow where it stands. */
export class Unexpected extends Error {
  readonly token: Token;

  constructor(token: Token, message: string) {
    super(message);
    this.token = token;
  }
}

/** Reads tokens in order. Each method that needs one throws `Unexpected` without it. */
export class Cursor {
  position = 0;
  readonly #tokens: readonly Token[];
  #depth = 0;

  /** The last of `tokens` is their end. */
  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens;
  }

  /** The next token, or with `ahead` a later or an earlier one. */
  peek(ahead = 0): Token {
    return this.#tokens[this.position + ahead] ?? this.#tokens.at(-1)!;
  }

  take(): Token {
    return this.#tokens[this.position++] ?? this.#tokens.at(-1)!;
  }

  /** Takes the next token if it is `text`. */
  skip(text: string): boolean {
    if (this.peek().text !== text) return false;
    this.position++;
    return true;
  }

  expect(text: string): void {
    if (!this.skip(text)) throw this.lacks(quote(text));
  }

  number(what: string): bigint {
    if (this.peek().kind !== "number") throw this.lacks(what);
    const token = this.take();
    const value = numberOf(token);
    if (value !== undefined) return value;
    throw new Unexpected(
      token,
      `${
        quote(token.text)
      } is not a number; write one as \`10\`, as \`0xa\`, or in octal as \`012\``,
    );
  }

  /** The error for a next token that is not `what`. */
  lacks(what: string): Unexpected {
    const token = this.peek();
    const found = token.kind === "end" ? "nothing" : quote(token.text);
    const after = this.position > 0
      ? ` after ${quote(this.peek(-1).text)}`
      : "";
    return new Unexpected(
      token,
      `expected ${what}${after}, but found ${found}`,
    );
  }

  /** Runs a step of a grammar that may hold itself, within a limit that the stack allows. */
  nested<Result>(read: () => Result): Result {
    if (this.#depth >= MAX_SOURCE_NESTING) {
      throw new Unexpected(
        this.peek(),
        `this nests past the limit of ${MAX_SOURCE_NESTING} levels; give an inner part a name`,
      );
    }
    this.#depth++;
    try {
      return read();
    } finally {
      this.#depth--;
    }
  }
}
