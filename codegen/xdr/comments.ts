import type { Place } from "./problems.ts";

/** Gives each comment to the token before it on its line, or to the one just below. */
export class Comments {
  /** The token that was read last. */
  last: { readonly line: number; after: string } | undefined;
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

export function joinComments(first: string, second: string): string {
  return [first.trim(), second.trim()].filter(Boolean).join("\n");
}
