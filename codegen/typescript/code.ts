// Builds fragments. Only this file turns a plain string into code.

import { cached } from "../maps.ts";
import { escapeControls } from "../schema/diagnostic.ts";
import {
  type Break,
  Code,
  type Dialect,
  type Need,
  type Piece,
} from "./fragment.ts";
import { parseTemplate, type Template } from "./template.ts";

export type { Code };

/** Strings and numbers become literals; a list becomes lines. */
export type Part = Code | string | number | bigint | boolean | readonly Code[];

export const NOTHING: Code = new Code([]);

const TYPED: readonly Dialect[] = ["typescript", "declarations"];
const SPACE: Break = { kind: "break", flat: " ", indent: 2 };
const SEPARATORS = {
  ", ": { kind: "break", flat: ", ", end: "," },
  "; ": { kind: "break", flat: "; ", end: ";" },
  "\n": { kind: "break" },
  "\n\n": { kind: "break", isGap: true },
} as const;

const templates = new WeakMap<TemplateStringsArray, Template>();

/**
 * Writes code. The template's own indentation is dropped, a part of several
 * lines is indented to where it stands, and an empty part takes its line along.
 * A plain string is always escaped, so text from a schema stays text.
 *
 * What stands between « and » is for the type checker, and JavaScript leaves it
 * out: `function size(value«: Point»)«: number»`.
 *
 * A part and then `(` is a call. Its arguments break as a `list` does, and those
 * that are empty are left out.
 */
export function code(strings: TemplateStringsArray, ...parts: Part[]): Code {
  const template = cached(templates, strings, () => parseTemplate(strings));
  return new Code(fill(template, parts));
}

function fill(template: Template, parts: readonly Part[]): Piece[] {
  return template.map((each) => {
    if (typeof each === "number") return fragment(parts[each]!);
    if (typeof each === "string" || each.kind === "break") return each;
    return each.kind === "annotation"
      ? new Code(fill(each.within, parts), { dialects: TYPED })
      : list("()", each.each.map((one) => new Code(fill(one, parts))));
  }).filter((piece) => !(piece instanceof Code && piece.isEmpty));
}

function fragment(part: Part): Code {
  if (part instanceof Code) return part;
  if (typeof part === "object") return join(part, "\n");
  if (typeof part === "string") return new Code([stringLiteral(part)]);
  return new Code([typeof part === "bigint" ? `${part}n` : String(part)]);
}

/** Quoted as `deno fmt` quotes: double, unless single needs fewer escapes. */
function stringLiteral(text: string): string {
  const quoted = escapeControls(JSON.stringify(text));
  if (text.split('"').length <= text.split("'").length) return quoted;
  const requoted = quoted.slice(1, -1).replace(
    /\\.|'/g,
    (found) => found === '\\"' ? '"' : found === "'" ? "\\'" : found,
  );
  return `'${requoted}'`;
}

/** A name, which code that uses it may also quote. */
export class Identifier extends Code {
  readonly text: string;

  constructor(text: string, needs: Need[]) {
    super([text, ...needs]);
    this.text = text;
  }
}

export function identifier(name: string, ...needs: Need[]): Identifier {
  if (!/^[\p{ID_Start}_]\p{ID_Continue}*$/u.test(name)) {
    throw new TypeError(`Cannot use ${JSON.stringify(name)} as an identifier`);
  }
  return new Identifier(name, needs);
}

/** Whether a part is just the identifier `name`. */
export function isNamed(part: Part, name: string): boolean {
  return part instanceof Identifier && part.text === name;
}

/** Whether `part` itself was put into `whole`. */
export function mentions(whole: Code, part: Code): boolean {
  return whole === part ||
    whole.pieces.some((piece) =>
      piece instanceof Code && mentions(piece, part)
    );
}

/** Prints nothing, but has its file hold `need`. */
export function needing(need: Need): Code {
  return new Code([need]);
}

export function only(dialects: readonly Dialect[], fragment: Code): Code {
  return new Code([fragment], { dialects });
}

/** `declaration` in a `.d.ts` file, and `definition` in any other. */
export function ambient(declaration: Code, definition: Code = NOTHING): Code {
  return new Code([
    only(["declarations"], declaration),
    only(["typescript", "javascript"], definition),
  ]);
}

function separated(parts: readonly Part[], separator: Break): Piece[] {
  return parts.map(fragment).filter(({ isEmpty }) => !isEmpty)
    .flatMap((part, index) => index ? [separator, part] : [part]);
}

/** Joins the parts that are not empty. Commas break when the list around them does. */
export function join(
  parts: readonly Part[],
  separator: keyof typeof SEPARATORS,
): Code {
  return new Code(separated(parts, SEPARATORS[separator]));
}

/** For each kind of list, what pads it on one line, and what ends its last line. */
const LISTS = {
  "()": { pad: "", last: ",", separator: ", " },
  "[]": { pad: "", last: ",", separator: ", " },
  "{}": { pad: " ", last: ",", separator: ", " },
  "{;}": { pad: " ", last: ";", separator: "; " },
  "<>": { pad: "", last: "", separator: ", " },
} as const;

/** Items in brackets, on one line if they fit and else on a line each. */
export function list(
  brackets: keyof typeof LISTS,
  items: readonly Part[],
): Code {
  const { pad, last, separator } = LISTS[brackets];
  const [open, close] = [brackets[0]!, brackets.at(-1)!];
  const isLastResort = brackets === "<>";
  const inner = separated(items, { ...SEPARATORS[separator], isLastResort });
  if (inner.length === 0) return new Code([open, close]);
  return new Code([
    open,
    { kind: "break", flat: pad, indent: 2, isLastResort },
    new Code(inner),
    { kind: "break", flat: pad, end: last, isLastResort },
    close,
  ], { group: brackets === "()" ? "hugging" : "plain" });
}

/** A call. Arguments that are `NOTHING` are left out. */
export function call(callee: Code, ...args: Part[]): Code {
  return new Code([callee, list("()", args)]);
}

export function generic(type: Code, ...args: Part[]): Code {
  return new Code([type, list("<>", args)]);
}

/** A space and `part`, which goes on the next line if it doesn't fit on this one. */
export function below(part: Part): Code {
  return new Code([SPACE, fragment(part)], { group: "plain" });
}

/** The same, but it stays on this line if it fits up to a break of its own. */
export function hanging(part: Part): Code {
  const space = new Code([{ ...SPACE, isLastResort: true }], { group: "late" });
  return new Code([space, fragment(part)]);
}

export function conditional(test: Code, then: Part, otherwise: Part): Code {
  return new Code([test, SPACE, code`? ${then}`, SPACE, code`: ${otherwise}`], {
    group: "plain",
  });
}

/** A union of types, to stand straight after the `=` of a type's declaration. */
export function alternatives(types: readonly Code[]): Code {
  if (types.length === 1) return hanging(types[0]!);
  const bar: Break = { kind: "break", flat: " | ", start: "| ", indent: 2 };
  return new Code([{ ...bar, flat: " " }, ...separated(types, bar)], {
    group: "plain",
  });
}

/** An array literal, one item to a line. */
export function lines(items: readonly Code[]): Code {
  if (items.length === 0) return code`[]`;
  return code`
    [
      ${items.map((item) => code`${item},`)}
    ]
  `;
}

/** An object literal, one entry to a line. Entries that are undefined are left out. */
export function objectLiteral(entries: Record<string, Part | undefined>): Code {
  const rows = Object.entries(entries).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return isNamed(value, key)
      ? code`${value},`
      : code`${identifier(key)}:${hanging(value)},`;
  });
  return block(rows);
}

/** Lines in braces, indented from the first line of `heading`. */
export function block(rows: readonly Code[], heading?: Code): Code {
  const lead = heading ? code`${heading} ` : NOTHING;
  if (rows.length === 0) return code`${lead}{}`;
  return code`
    ${lead}{
      ${rows}
    }
  `;
}

/** A JSDoc comment, or nothing for no text. */
export function jsdoc(text: string, tag?: "@module"): Code {
  if (text.trim() === "") return NOTHING;
  const rows = text.trim().split(/\r\n|[\n\r\u2028\u2029]/).map((line) =>
    // `@` would start a tag, and tools obey some: `@ts-ignore`, `@deprecated`.
    escapeControls(line.replaceAll("\t", "  ").trimEnd()).replaceAll(
      "*/",
      "*\\/",
    ).replace(/(?<![\p{L}\p{N}])@/gu, "\\@").replaceAll("```", "\\`\\`\\`")
  );
  if (tag) rows.push("", tag);
  if (rows.length === 1) return new Code([`/** ${rows[0]} */`]);
  const block = ["/**", ...rows.map((line) => ` * ${line}`.trimEnd()), " */"];
  return join(block.map((line) => new Code([line])), "\n");
}
