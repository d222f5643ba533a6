// Parses the text of a `code` template, once for each place that has one.

import type { Break } from "./fragment.ts";

/** A number stands for the template's part of that index. */
export type Template = (
  | string
  | Break
  | number
  | { kind: "annotation"; within: Template }
  | { kind: "arguments"; each: Template[] }
)[];

const TOKEN = /(\n+)( *)|, |[«»()[\]{}]|[^\n«»()[\]{},]+|,/g;

export function parseTemplate(strings: readonly string[]): Template {
  const margin = /^\n( *)/.exec(strings[0]!)?.[1]?.length ?? 0;
  const tokens = strings.flatMap((text, index): Template => {
    if (index === 0) text = text.replace(/^\n */, "");
    if (index === strings.length - 1) text = text.replace(/\n *$/, "");
    const own = [...text.matchAll(TOKEN)].map(([token, ends, spaces]) => {
      if (!ends) return token;
      const indent = spaces!.length - margin;
      return { kind: "break", indent, isGap: ends.length > 1 } as const;
    });
    return index === 0 ? own : [index - 1, ...own];
  });
  return takeUntil(tokens, []);
}

/** Takes tokens up to the first of `ends` that is in no brackets of its own. */
function takeUntil(tokens: Template, ends: unknown[]): Template {
  const taken: Template = [];
  let depth = 0;
  while (tokens.length > 0 && (depth > 0 || !ends.includes(tokens[0]))) {
    const token = tokens.shift()!;
    if (token === "«") {
      taken.push({ kind: "annotation", within: takeUntil(tokens, ["»"]) });
      tokens.shift();
    } else if (token === "(" && typeof taken.at(-1) === "number") {
      const each: Template[] = [];
      do each.push(takeUntil(tokens, [", ", ")"])); while (
        tokens.shift() === ", "
      );
      taken.push({ kind: "arguments", each });
    } else {
      if (token === "(" || token === "[" || token === "{") depth++;
      if (token === ")" || token === "]" || token === "}") depth--;
      taken.push(token);
    }
  }
  return taken;
}
