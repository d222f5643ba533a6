import type { Origin } from "../definition/definition.ts";
import { type Diagnostic, SchemaError } from "../schema/diagnostic.ts";

/** A file that is no XDR at all would have an error on every line. */
const MOST_ERRORS = 100;

export type Place = Pick<Diagnostic, "file" | "line" | "column">;

/** The errors and warnings of the files of one definition. */
export class Problems {
  /** By their content, as a union's arm may be read for several cases. */
  readonly #found = new Map<string, Diagnostic>();
  #errors = 0;

  /** `path` names the type and field there. */
  at({ file, line, column }: Place, path = ""): Origin {
    const add = (severity: Diagnostic["severity"], message: string): void => {
      if (severity === "error" && this.#errors++ >= MOST_ERRORS) return;
      const diagnostic = { severity, file, line, column, path, message };
      this.#found.set(JSON.stringify(diagnostic), diagnostic);
    };
    return {
      error: (message) => add("error", message),
      warn: (message) => add("warning", message),
    };
  }

  /** Adds an error after which reading can't go on, and returns all to throw. */
  fatal(place: Place, message: string): SchemaError {
    this.#errors = 0;
    this.at(place).error(message);
    return new SchemaError(this.diagnostics());
  }

  diagnostics(): Diagnostic[] {
    return [...this.#found.values()].sort((a, b) =>
      Number(a.file > b.file) - Number(a.file < b.file) || a.line - b.line ||
      a.column - b.column
    );
  }
}
