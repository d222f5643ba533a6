import { quote } from "../schema/diagnostic.ts";
import { MAX_SOURCE_NESTING } from "../schema/limits.ts";
import { Cursor, Unexpected } from "./cursor.ts";
import type { Token } from "./scan.ts";

/** What `#define` has given each name. */
export class Macros {
  /** One that takes arguments is defined, but has no tokens here. */
  readonly #bodies = new Map<string, readonly Token[] | undefined>();
  readonly #count: (token: Token) => void;

  /** `count` is called for each token that a macro stands for, and may throw. */
  constructor(count: (token: Token) => void) {
    this.#count = count;
  }

  has(name: Token): boolean {
    return this.#bodies.has(name.text);
  }

  define(name: Token, body: readonly Token[]): void {
    const takesArguments = body[0]?.text === "(" &&
      body[0].column === name.column + name.text.length;
    this.#bodies.set(name.text, takesArguments ? undefined : body);
  }

  undefine(name: Token): void {
    this.#bodies.delete(name.text);
  }

  /**
   * Adds to `output` the tokens that `token` stands for, all at its place.
   *
   * @throws {Unexpected} If it is a macro that can't be replaced.
   */
  expand(token: Token, output: Token[]): void {
    const within: string[] = [];
    const add = (piece: Token): void => {
      const { kind, text } = piece;
      if (!this.#bodies.has(text) || within.includes(text)) {
        output.push(
          piece === token ? token : { ...token, kind, text, macro: token.text },
        );
        return;
      }
      const body = this.#bodies.get(text);
      if (!body || within.length >= MAX_SOURCE_NESTING) {
        const cause = body
          ? `lies in over ${MAX_SOURCE_NESTING} others`
          : "takes arguments";
        throw new Unexpected(
          token,
          `the macro ${quote(text)} ${cause}; write its value here`,
        );
      }
      within.push(text);
      for (const inner of body) {
        this.#count(token);
        add(inner);
      }
      within.pop();
    };
    add(token);
  }

  /** The tokens of an `#if`, with each `defined NAME` and each macro replaced. */
  expandCondition(line: readonly Token[]): Token[] {
    const cursor = new Cursor(line);
    const output: Token[] = [];
    while (cursor.position < line.length) {
      const token = cursor.take();
      if (token.text !== "defined") {
        this.expand(token, output);
        continue;
      }
      const isInBrackets = cursor.skip("(");
      const text = this.has(macroName(cursor)) ? "1" : "0";
      if (isInBrackets) cursor.expect(")");
      output.push({ ...token, kind: "number", text });
    }
    return output;
  }
}

export function macroName(cursor: Cursor): Token {
  if (cursor.peek().kind !== "name") throw cursor.lacks("a name");
  return cursor.take();
}
