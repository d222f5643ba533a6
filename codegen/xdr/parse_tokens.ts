// The top level of a `.x` file.

import { Cursor, Unexpected } from "./cursor.ts";
import { TypeParser } from "./parse_types.ts";
import type { Problems } from "./problems.ts";
import type { Token } from "./scan.ts";
import { COMPOUNDS, type Specification, type Syntax } from "./syntax.ts";

/** Adds what a file declares to `found`. After an error, it goes on at the next definition. */
export function parseTokens(
  tokens: readonly Token[],
  found: Specification,
  problems: Problems,
): void {
  const cursor = new Cursor(tokens);
  const parser = new TypeParser(cursor, found.constants);
  const namespaces: Token[] = [];
  while (cursor.peek().kind !== "end") {
    const start = cursor.position;
    try {
      if (cursor.skip("namespace")) {
        namespaces.push(parser.name());
        cursor.expect("{");
      } else if (namespaces.length > 0 && cursor.skip("}")) namespaces.pop();
      else if (!cursor.skip(";")) parseDefinition(cursor, parser, found);
    } catch (error) {
      if (!(error instanceof Unexpected)) throw error;
      cursor.position = start;
      const isNamed = COMPOUNDS.includes(cursor.peek().text) &&
        cursor.peek(1).kind === "name";
      problems.at(error.token, isNamed ? cursor.peek(1).text : "").error(
        error.message,
      );
      skipDefinition(cursor);
    }
  }
  for (const name of namespaces) {
    problems.at(name).error("this namespace never ends; add `}`");
  }
}

function parseDefinition(
  cursor: Cursor,
  parser: TypeParser,
  { types, constants }: Specification,
): void {
  const first = cursor.peek();
  if (cursor.skip("const")) {
    const name = parser.name();
    cursor.expect("=");
    // rpcgen allows text, which no type can use.
    if (cursor.peek().kind === "string") cursor.take();
    else {
      constants.push({ name, value: parser.value(), offset: 0n, comment: "" });
    }
    cursor.expect(";");
  } else if (cursor.skip("typedef")) {
    const declared = parser.statement(first);
    // `typedef struct T T;` is for C, where the two names differ.
    const isOwnName = declared?.type.kind === "reference" &&
      declared.type.name.text === declared.name.text;
    if (declared && !isOwnName) types.push(declared);
  } else if (COMPOUNDS.includes(first.text)) {
    cursor.take();
    // `struct *T { … }` is the older way to write an optional struct.
    const isOptional = first.text === "struct" && cursor.skip("*");
    const name = parser.name();
    if (cursor.skip(";")) return;
    const item = parser.body(first.text);
    const type: Syntax = isOptional ? { kind: "optional", item } : item;
    cursor.expect(";");
    types.push({ name, type, comment: parser.commentFrom(first) });
  } else if (cursor.skip("program")) {
    parser.name();
    cursor.expect("{");
    skipBlock(cursor);
    cursor.expect("=");
    parser.value();
    cursor.expect(";");
  } else {
    throw cursor.lacks(
      "`struct`, `union`, `enum`, `typedef`, `const` or `program`",
    );
  }
}

/** Passes the `}` that closes the `{` just read. */
function skipBlock(cursor: Cursor): void {
  for (let depth = 1; depth > 0 && cursor.peek().kind !== "end";) {
    const { text } = cursor.take();
    depth += Number(text === "{") - Number(text === "}");
  }
}

/** Passes the next `;` that is in no block. */
function skipDefinition(cursor: Cursor): void {
  while (cursor.peek().kind !== "end" && !cursor.skip(";")) {
    if (cursor.take().text === "{") skipBlock(cursor);
  }
}
