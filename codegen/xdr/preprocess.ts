// The part of C's preprocessor that `.x` files use, since rpcgen runs it on them.

import { dirname, join, normalize } from "node:path";
import { quote } from "../schema/diagnostic.ts";
import type { Reading } from "../schema/imports.ts";
import { MAX_NODES, MAX_SOURCE_NESTING } from "../schema/limits.ts";
import { Folder, type Source, sourceText } from "../schema/source_text.ts";
import { isTrue } from "./condition.ts";
import { Cursor, Unexpected } from "./cursor.ts";
import { macroName, Macros } from "./macros.ts";
import type { Place, Problems } from "./problems.ts";
import { scan, type Token } from "./scan.ts";

/** These say nothing of types. C allows a `#` alone, and `cpp` writes a line number after one. */
const PASSED_OVER = /^(?:pragma|ident|line|warning|\d*)$/;

/** An `#if` whose `#endif` is yet to come. */
interface Branching {
  readonly start: Token;
  /** `waiting` for a branch that holds, `reading` one, or `done` with all. */
  state: "waiting" | "reading" | "done";
  hasElse: boolean;
}

/** Turns the files of one definition into tokens. Each is read once, however it is reached. */
export class Preprocessor {
  /** For each file in the order of its end, its tokens and then that end. */
  readonly files: Token[][] = [];
  readonly #reading: Reading;
  readonly #problems: Problems;
  readonly #macros = new Macros((token) => this.#count(token));
  readonly #realPaths = new Set<string>();
  #tokensLeft = MAX_NODES;
  #depth = 0;

  constructor(reading: Reading, problems: Problems) {
    this.#reading = reading;
    this.#problems = problems;
  }

  /** Reads the file at `path`, which is named at `place`. */
  addFile(path: string, place: Place): void {
    const { reader, budget } = this.#reading;
    if (this.#realPaths.has(this.#realPath(path))) return;
    let source: Source;
    try {
      if (!reader) {
        throw new Error(
          "`parse` reads no files without the `readImport` option",
        );
      }
      source = reader.read(path);
      if (source instanceof Folder) throw new Error("it is a folder");
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      return this.#problems.at(place).error(`cannot read ${path}: ${reason}`);
    }
    this.addText(sourceText(source, path, budget), path);
  }

  addText(text: string, path: string): void {
    this.#realPaths.add(this.#realPath(path));
    const output: Token[] = [];
    const open: Branching[] = [];
    let line: Token[] = [];
    for (const token of scan(text, path, this.#problems)) {
      this.#count(token);
      if (token.startsLine && line.length > 0) {
        this.#readLine(line, open, output);
        line = [];
      }
      line.push(token);
    }
    for (const { start } of open) {
      this.#problems.at(start).error(
        `this \`#${start.text}\` never ends; add \`#endif\``,
      );
    }
    this.files.push(output.concat(line));
  }

  #realPath(path: string): string {
    return this.#reading.reader?.realPath?.(path) ?? normalize(path);
  }

  #count(token: Token): void {
    if (this.#tokensLeft-- > 0) return;
    throw this.#problems.fatal(
      token,
      `with its macros expanded, the definition is over the limit of ${MAX_NODES} tokens; split it`,
    );
  }

  #readLine(line: Token[], open: Branching[], output: Token[]): void {
    try {
      if (line[0]!.text === "#") {
        const end: Token = { ...line.at(-1)!, kind: "end", text: "" };
        this.#directive([...line.slice(1), end], open);
      } else if (isReading(open)) {
        for (const token of line) this.#macros.expand(token, output);
      }
    } catch (error) {
      if (!(error instanceof Unexpected)) throw error;
      this.#problems.at(error.token).error(error.message);
    }
  }

  #directive(line: Token[], open: Branching[]): void {
    const cursor = new Cursor(line);
    const word = cursor.take();
    if (/^(?:if|ifdef|ifndef|elif|else|endif)$/.test(word.text)) {
      return branch(
        word,
        open,
        () =>
          word.text.endsWith("def")
            ? this.#macros.has(macroName(cursor)) === (word.text === "ifdef")
            : isTrue(this.#macros.expandCondition(line.slice(1))),
      );
    }
    if (!isReading(open) || PASSED_OVER.test(word.text)) return;
    switch (word.text) {
      case "define":
        return this.#macros.define(macroName(cursor), line.slice(2, -1));
      case "undef":
        return this.#macros.undefine(macroName(cursor));
      case "include":
        return this.#include(cursor.take());
      case "error": {
        const words = line.slice(1, -1).map(({ text }) => text).join(" ");
        throw new Unexpected(
          word,
          `the file stops with ${
            quote(`#error ${words}`)
          }; no macro is predefined, so \`#define\` what it tests for`,
        );
      }
      default:
        throw new Unexpected(
          word,
          `unknown directive ${
            quote(`#${word.text}`)
          }; remove it, or start the line with \`%\` if it is only for C`,
        );
    }
  }

  #include(name: Token): void {
    const written = name.text.slice(1, -1);
    if (name.kind !== "string" || /^(?:$|[/\\]|[a-z]:)/i.test(written)) {
      throw new Unexpected(
        name,
        '`#include` takes a path relative to this file, as in `#include "types.x"`; start the line with `%` if it is only for C',
      );
    }
    if (this.#depth >= MAX_SOURCE_NESTING) {
      throw new Unexpected(
        name,
        `includes nest past the limit of ${MAX_SOURCE_NESTING} files; put the files in one folder, and give that`,
      );
    }
    this.#depth++;
    this.addFile(join(dirname(name.file), written), name);
    this.#depth--;
  }
}

function isReading(open: readonly Branching[]): boolean {
  return (open.at(-1)?.state ?? "reading") === "reading";
}

/** Follows an `#if` or one of its kin. `holds` is called only where its answer counts. */
function branch(word: Token, open: Branching[], holds: () => boolean): void {
  if (word.text.startsWith("if")) {
    const state = isReading(open) ? "waiting" : "done";
    open.push({ start: word, state, hasElse: false });
  }
  const current = open.at(-1);
  if (!current || (current.hasElse && word.text !== "endif")) {
    throw new Unexpected(
      word,
      `\`#${word.text}\` ${
        current ? "comes after `#else`" : "has no `#if`"
      }; remove it`,
    );
  }
  current.hasElse = word.text === "else";
  if (word.text === "endif") open.pop();
  else if (current.state !== "waiting") current.state = "done";
  else if (current.hasElse || holds()) current.state = "reading";
}
