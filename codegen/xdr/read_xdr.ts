// The XDR language of RFC 4506, with rpcgen's additions.

import { join } from "node:path";
import type { Definition } from "../definition/definition.ts";
import { fileStem } from "../definition/names.ts";
import { throwIfRefused } from "../schema/diagnostic.ts";
import type { Reading } from "../schema/imports.ts";
import { Folder } from "../schema/source_text.ts";
import { parseTokens } from "./parse_tokens.ts";
import { Preprocessor } from "./preprocess.ts";
import { Problems } from "./problems.ts";
import type { Specification } from "./syntax.ts";
import { Translator } from "./translate.ts";

/** What may come before a file's first definition. YAML has lines with `#` and `%` too. */
const PREAMBLE = /\s+|(?:[#%]|\/\/)[^]*?(?=(?<!\\)\n|$)|\/\*[^]*?\*\//y;
const DEFINITION =
  /(?:const|typedef|struct|union|enum|namespace|program)[\s*]+\w+\s*[\w{=;*/]/y;

/** Whether a file is named as XDR is, or starts as it does. */
export function isXdr(text: string, path: string): boolean {
  let start = PREAMBLE.lastIndex = 0;
  while (PREAMBLE.test(text)) start = PREAMBLE.lastIndex;
  DEFINITION.lastIndex = start;
  return /\.x$/i.test(path) || DEFINITION.test(text);
}

/**
 * Reads the text of one file, or all the `.x` files of a folder.
 *
 * @throws {SchemaError} If a file can't be read, or breaks the grammar.
 */
export function readXdr(
  source: string | Folder,
  path: string,
  reading: Reading,
): Definition {
  const problems = new Problems();
  const start = { file: path, line: 1, column: 1 };
  const preprocessor = new Preprocessor(reading, problems);
  if (source instanceof Folder) {
    for (const name of source.files) {
      preprocessor.addFile(join(path, name), start);
    }
  } else preprocessor.addText(source, path);
  // Each stage stops at errors, as what a broken part declares would seem missing.
  throwIfRefused(problems.diagnostics());
  const specification: Specification = { types: [], constants: [] };
  for (const tokens of preprocessor.files) {
    parseTokens(tokens, specification, problems);
  }
  throwIfRefused(problems.diagnostics());
  // A folder such as `.` has its name only in its real path.
  const isNameless = /(?:^|[/\\])\.\.?[/\\]*$/.test(path);
  return {
    package: fileStem((isNameless && reading.reader?.realPath?.(path)) || path),
    format: "xdr",
    origin: problems.at(start),
    declarations:
      new Translator(specification, problems, reading.budget).declarations,
    diagnostics: () => problems.diagnostics(),
  };
}
