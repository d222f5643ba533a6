// Cuts the text of a `.x` file into tokens, each with the comments beside it.

import { parseInteger } from "../schema/parse_integer.ts";
import { Comments } from "./comments.ts";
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
  const token = (kind: Token["kind"], text: string): Token => {
    const before = comments.takeBefore(line);
    return { ...place(), kind, text, startsLine, before, after: "" };
  };
  while (offset < text.length) {
    const pattern = startsLine && text[offset] === "%" ? REST_OF_LINE : PIECE;
    pattern.lastIndex = offset;
    const { 0: piece, groups = {} } = pattern.exec(text)!;
    const kind = KINDS.find((kind) => groups[kind] !== undefined);
    if (kind) {
      const found = comments.last = token(kind, piece);
      startsLine = false;
      yield found;
    } else if (groups.comment) {
      if (piece.startsWith("/*") && !piece.slice(2).endsWith("*/")) {
        throw problems.fatal(place(), "this comment never ends; add `*/`");
      }
      comments.add(piece, place());
    } else if (groups.newline) startsLine = true;
    if (piece.includes("\n")) {
      line += piece.split("\n").length - 1;
      lineStart = offset + piece.lastIndexOf("\n") + 1;
    }
    offset += piece.length;
  }
  yield { ...token("end", ""), startsLine: true };
}

/** The value of a number as C spells it: decimal, octal or hex, perhaps with a suffix. */
export function numberOf({ text }: Token): bigint | undefined {
  const digits = /^(0x[\da-f]+|0[0-7]*|[1-9]\d*)[ul]{0,3}$/i.exec(text)?.[1];
  return digits === undefined ? undefined : parseInteger(digits);
}
