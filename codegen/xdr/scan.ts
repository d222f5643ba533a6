// Cuts the text of a `.x` file into tokens, each with the comments beside it.

import { parseInteger } from "../schema/parse_integer.ts";
import type { Place, Problems } from "./problems.ts";

export interface Token extends Place {
  readonly kind: "name" | "number" | "string" | "sign" | "end";
  readonly text: string;
  /** Whether it is the first of its line, where a `\` joins two lines into one. */
  readonly startsLine: boolean;
  /** The comment just before it, and the one that follows it on its line. */
  readonly before: string;
  after: string;
  /** The name of the `#define` that it stands for. */
  readonly macro?: string;
}

/** The rest of a line, with those that a `\` joins to it. */
const REST = String.raw`[^]*?(?=(?<!\\)\n|$)`;

const PIECE = new RegExp(
  [
    String.raw`(?<newline>\n)`,
    String.raw`(?<space>[^\S\n]+|\\\n)`,
    String.raw`(?<comment>//${REST}|/\*[^]*?(?:\*/|$))`,
    String.raw`(?<name>[\p{L}_][\p{L}\p{Nd}_]*)`,
    String.raw`(?<number>\d\w*)`,
    String.raw`(?<string>"[^"\n]*")`,
    String.raw`(?<sign>::|&&|\|\||[=!<>]=|<<|>>|[^])`,
  ].join("|"),
  "uy",
);
const REST_OF_LINE = new RegExp(REST, "y");
const KINDS = ["name", "number", "string", "sign"] as const;

/** The tokens of a file, and then its end. Lines that start with `%` are C, and left out. */
export function* scan(
  text: string,
  file: string,
  problems: Problems,
): Generator<Token, void> {
  const comments = new Comments();
  let [offset, line, lineStart, startsLine] = [0, 1, 0, true];
  const place = (): Place => ({ file, line, column: offset - lineStart + 1 });
  while (offset < text.length) {
    const pattern = startsLine && text[offset] === "%" ? REST_OF_LINE : PIECE;
    pattern.lastIndex = offset;
    const { 0: piece, groups = {} } = pattern.exec(text)!;
    const kind = KINDS.find((kind) => groups[kind] !== undefined);
    if (kind) {
      const before = comments.takeBefore(line);
      const token = {
        ...place(),
        kind,
        text: piece,
        startsLine,
        before,
        after: "",
      };
      comments.last = token;
      startsLine = false;
      yield token;
    } else if (groups.comment) {
      if (piece.startsWith("/*") && !piece.slice(2).endsWith("*/")) {
        throw problems.fatal(place(), "this comment never ends; add `*/`");
      }
      comments.add(piece, place());
    } else if (groups.newline) startsLine = true;
    for (
      let at = piece.indexOf("\n");
      at >= 0;
      at = piece.indexOf("\n", at + 1)
    ) {
      line++;
      lineStart = offset + at + 1;
    }
    offset += piece.length;
  }
  yield {
    ...place(),
    kind: "end",
    text: "",
    startsLine: true,
    before: "",
    after: "",
  };
}

/** Gives each comment to the token before it on its line, or to the one just below. */
class Comments {
  last: Token | undefined;
  /** The comments that wait for the next token. */
  #waiting = "";
  /** Where the latest comment ended, and whether it went to the token before it. */
  #latest = { endLine: 0, column: 0, isTrailing: false };

  add(comment: string, { line, column }: Place): void {
    const { last } = this;
    const latest = this.#latest;
    const text = commentText(comment);
    const isNext = line <= latest.endLine + 1;
    // A trailing comment may go on in the same column of the next line.
    const isTrailing = last?.line === line ||
      (latest.isTrailing && isNext && latest.column === column);
    const joined = (earlier: string): string =>
      earlier ? `${earlier}\n${text}` : text;
    if (isTrailing) last!.after = joined(last!.after);
    else this.#waiting = joined(isNext ? this.#waiting : "");
    const endLine = line + comment.split("\n").length - 1;
    this.#latest = { endLine, column, isTrailing };
  }

  /** The comment that belongs to a token on `line`. A blank line parts them. */
  takeBefore(line: number): string {
    const text = line <= this.#latest.endLine + 1 ? this.#waiting : "";
    this.#waiting = "";
    if (line > this.#latest.endLine) this.#latest.isTrailing = false;
    return text;
  }
}

/** A comment without its marks, and without the stars that line its left side. */
function commentText(comment: string): string {
  if (comment.startsWith("//")) return comment.replace(/^\/+ ?/, "").trimEnd();
  return comment.slice(2, -2).split("\n")
    .map((line) => line.replace(/^\s*(?:\*+(?: |\t|$))?/, "").trimEnd())
    .join("\n").trim();
}

/** The value of a number as C spells it: decimal, octal or hex, perhaps with a suffix. */
export function numberOf({ text }: Token): bigint | undefined {
  const digits = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ul]{0,3}$/i.exec(text)?.[1];
  return digits === undefined ? undefined : parseInteger(digits);
}
