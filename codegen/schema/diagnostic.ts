/** One error or warning in a schema. */
export interface Diagnostic {
  /** An error stops generation; a warning doesn't. */
  readonly severity: "error" | "warning";
  /** The schema's file as it was given, or the path of one that it imports. */
  readonly file: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column, from 1. */
  readonly column: number;
  /** The type and field, as in `Transaction.Body`. Empty for the whole file. */
  readonly path: string;
  /** The cause, and a suggested fix. */
  readonly message: string;
}

/** A schema was refused. Its message lists every error, one to a line. */
export class SchemaError extends Error {
  /** The errors and warnings, file by file and in the order of each. */
  readonly diagnostics: readonly Diagnostic[];

  /** Makes an error that lists `diagnostics`. */
  constructor(diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(formatDiagnostic).join("\n"));
    this.name = "SchemaError";
    this.diagnostics = diagnostics;
  }
}

/** @throws {SchemaError} With all of `diagnostics`, if one is an error. */
export function throwIfRefused(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.some(({ severity }) => severity === "error")) {
    throw new SchemaError(diagnostics);
  }
}

export function formatDiagnostic(
  { severity, file, line, column, path, message }: Diagnostic,
): string {
  return escapeControls(
    `${file}:${line}:${column}: ${severity}: ${path && `${path}: `}${message}`,
  );
}

/** An error that stops the file from being read at all. */
export function fileError(
  file: string,
  message: string,
  line = 1,
  column = 1,
): SchemaError {
  return new SchemaError([{
    severity: "error",
    file,
    line,
    column,
    path: "",
    message,
  }]);
}

/** Keeps a stranger's text from steering a terminal or hiding in a file. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Bidi_Control}\ufeff]/gu,
    (character) =>
      `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Quotes text from a schema in a message. */
export function quote(text: string): string {
  return `\`${text.length > 60 ? `${text.slice(0, 60)}…` : text}\``;
}
