import { fileError } from "./diagnostic.ts";
import { type Budget, MAX_SCHEMA_BYTES } from "./limits.ts";

/** A folder whose `.x` files are one definition. */
export class Folder {
  /** Their names, in an order that no file system decides. */
  readonly files: readonly string[];

  /** @throws {Error} If none of the folder's `entries` is a `.x` file. */
  constructor(entries: Iterable<string>) {
    this.files = [...entries].filter((name) => /^[^.].*\.x$/i.test(name))
      .sort();
    if (this.files.length === 0) {
      throw new Error("it is a folder with no .x file");
    }
  }
}

/** What a path that names a schema leads to. */
export type Source = string | Uint8Array | Folder;

/** A schema file as text, with no byte-order mark and `\n` for line ends. */
export function sourceText(
  source: string | Uint8Array,
  file: string,
  budget: Budget,
): string {
  budget.bytes -= source.length;
  if (budget.bytes < 0) {
    throw fileError(
      file,
      `the schema, with its imports, is over the limit of ${MAX_SCHEMA_BYTES} bytes; split it, and join the parts with \`external\``,
    );
  }
  const text = typeof source === "string"
    ? source
    : decodeText(source, (message, line) => fileError(file, message, line));
  return text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
}

/** Decodes a UTF-8 or UTF-16 file, and drops its byte-order mark. */
export function decodeText(
  bytes: Uint8Array,
  fail: (message: string, line: number) => Error,
): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw fail("the file is UTF-32, or not text; save it as UTF-8", 1);
  }
  // Without a mark, the first character is ASCII, so one of its bytes is 0.
  const encoding = (first === 0xff && second === 0xfe) || second === 0
    ? "utf-16le"
    : (first === 0xfe && second === 0xff) || first === 0
    ? "utf-16be"
    : "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf("\ufffd")).split("\n").length;
    const hint = encoding === "utf-8"
      ? " (is it in a legacy code page such as Windows-1252?)"
      : "";
    throw fail(
      `the file is not valid ${encoding.toUpperCase()}${hint}; save it as UTF-8`,
      line,
    );
  }
}
