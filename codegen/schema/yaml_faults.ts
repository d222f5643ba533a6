// The causes behind YAML that won't parse, which parsers don't name.

import { YamlSyntaxError } from "@std/yaml";
import { fileError, type SchemaError } from "./diagnostic.ts";
import { MAX_YAML_NESTING } from "./limits.ts";
import { Outline } from "./outline.ts";

export const TOO_DEEP =
  `the YAML nests past the limit of ${MAX_YAML_NESTING} levels, or an alias holds itself`;

const JSON_START = /^\s*\{\s*"/;

const TAB = "the line is indented with a tab; YAML needs spaces";

/** Each pattern matches a line up to where its fault starts. */
const USUAL_CAUSES: [RegExp, string][] = [
  [/^ *(?=\t[ \t]*(- |[^\s#:]+:(\s|$)))/, TAB],
  [
    /^[^#]*_type"?: +(?=\[\d*\]\w)/,
    'YAML reads an unquoted `[]byte` as a list; write "[]byte" in quotes, or `bytes`',
  ],
  [
    /^( *|[^#:]*:)(?=\u00a0)/,
    "a no-break space stands where YAML needs a plain one; type the space again",
  ],
  [/^(?=```)/, "this is a Markdown fence, not YAML; remove it"],
];

/** The error to report for what the parser threw. */
export function syntaxError(
  error: unknown,
  text: string,
  file: string,
): unknown {
  if (error instanceof RangeError) return fileError(file, TOO_DEEP);
  if (!(error instanceof YamlSyntaxError)) return error;
  const { line, column } = error;
  const reason = error.message.replace(
    / at line \d+, column \d+(:\n[^]*)?$/,
    "",
  );
  if (/maxDepth/.test(reason)) return fileError(file, TOO_DEEP, line, column);
  const language = JSON_START.test(text) ? "JSON" : "YAML";
  return usualCause(text, line, file) ??
    fileError(
      file,
      `the file is not valid ${language}: ${reason}`,
      line,
      column,
    );
}

/** A parser may stop some lines after the cause, so earlier lines count too. */
function usualCause(
  text: string,
  lastLine: number,
  file: string,
): SchemaError | undefined {
  // Between braces, as in JSON, tabs are only space.
  const causes = USUAL_CAUSES.slice(/^\s*\{/.test(text) ? 1 : 0);
  for (const [index, line] of text.split("\n", lastLine).entries()) {
    for (const [pattern, message] of causes) {
      const before = pattern.exec(line)?.[0];
      if (before !== undefined) {
        return fileError(file, message, index + 1, before.length + 1);
      }
    }
  }
  return undefined;
}

/** `@std/yaml` accepts a tab as indentation, and then nests the key wrongly. */
export function checkIndentation(text: string, file: string): void {
  if (!/^ *\t/m.test(text)) return;
  const outline = new Outline(text);
  if (outline.firstTabbed === undefined) return;
  throw fileError(file, TAB, outline.position(outline.firstTabbed).line);
}
