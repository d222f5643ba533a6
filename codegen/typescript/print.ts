// Turns a fragment into text, and takes its breaks where `deno fmt` would.

import type { Break, Code, Dialect, Need } from "./fragment.ts";

const WIDTH = 80;
const LEAVE = { kind: "leave" } as const;

/** A fragment stands for its own start, and `LEAVE` for its end. */
type Token = string | Break | Code | typeof LEAVE;

/** A fragment's text in one dialect, and what that text needs. */
export function print(
  fragment: Code,
  dialect: Dialect,
): { text: string; needs: Need[] } {
  const tokens: Token[] = [];
  const needs: Need[] = [];
  const visit = (code: Code): void => {
    if (code.dialects && !code.dialects.includes(dialect)) return;
    tokens.push(code);
    for (const piece of code.pieces) {
      if (typeof piece === "string" || piece.kind === "break") {
        tokens.push(piece);
      } else if (piece.kind === "code") visit(piece);
      else needs.push(piece);
    }
    tokens.push(LEAVE);
  };
  visit(fragment);
  return { text: layOut(tokens), needs };
}

function layOut(tokens: readonly Token[]): string {
  const lines = new Lines();
  const open = [{ indent: 0, isBroken: false }];
  tokens.forEach((token, index) => {
    const { indent, isBroken } = open.at(-1)!;
    if (typeof token === "string") lines.add(token);
    else if (token.kind === "leave") open.pop();
    else if (token.kind === "code") {
      open.push({
        indent: lines.indent,
        isBroken: token.group ? !fits(tokens, index, lines.room) : isBroken,
      });
    } else if (token.flat !== undefined && !isBroken) lines.add(token.flat);
    else {
      lines.add(token.end ?? "");
      lines.end(indent + (token.indent ?? 0), !!token.isGap);
      lines.add(token.start ?? "");
    }
  });
  return lines.finish();
}

/** Whether the group at `start` fits, with what follows up to the next break. */
function fits(tokens: readonly Token[], start: number, room: number): boolean {
  const { group } = tokens[start] as Code;
  let depth = 0;
  let isPast = false;
  for (let index = start; index < tokens.length && room >= 0; index++) {
    const token = tokens[index]!;
    if (typeof token === "string") room -= token.length;
    else if (token.kind === "code") depth++;
    else if (token.kind === "leave") isPast ||= --depth === 0;
    else if (token.flat === undefined && !isPast) return group === "hugging";
    else if (isPast && (group === "late" || !token.isLastResort)) {
      return room >= (token.end ?? "").length;
    } else room -= token.flat!.length;
  }
  return room >= 0;
}

/** Collects lines. It drops empty ones, and gaps at either end of a block. */
class Lines {
  indent = 0;
  readonly #done: string[] = [];
  #line = "";
  #hasGap = false;

  get room(): number {
    return WIDTH - this.indent - this.#line.length;
  }

  add(text: string): void {
    this.#line += text;
  }

  end(nextIndent: number, isGap: boolean): void {
    if (this.#line !== "") {
      const opensBlock = this.#done.at(-1)?.endsWith("{") ?? true;
      if (this.#hasGap && !opensBlock && !this.#line.startsWith("}")) {
        this.#done.push("");
      }
      this.#done.push(" ".repeat(this.indent) + this.#line);
      this.#line = "";
      this.#hasGap = false;
    }
    this.#hasGap ||= isGap;
    this.indent = nextIndent;
  }

  finish(): string {
    this.end(0, false);
    return this.#done.join("\n");
  }
}
