// The grammar of RFC 4506 for one declaration, with rpcgen's additions.

import type { ScalarName } from "../definition/definition.ts";
import { joinComments } from "./comments.ts";
import { type Cursor, Unexpected } from "./cursor.ts";
import type { Token } from "./scan.ts";
import {
  type Arm,
  type Bound,
  COMPOUNDS,
  type Constant,
  type Declared,
  type Syntax,
  type Value,
} from "./syntax.ts";

/** rpcgen's own keywords are left out, as other tools take them as names. */
const KEYWORDS = new Set(
  `bool case const default double enum float hyper int opaque quadruple string
  struct switch typedef union unsigned void`.split(/\s+/),
);

const INTEGERS = {
  int8: ["char"],
  int16: ["short", "short int"],
  int32: ["int", "long", "long int"],
  int64: ["hyper", "hyper int", "long long", "long long int"],
};

const SCALARS = new Map([
  ["bool", "bool"],
  ["float", "float32"],
  ["double", "float64"],
  ["unsigned", "uint32"],
  ...Object.entries(INTEGERS).flatMap(([name, spellings]) =>
    spellings.flatMap((words) => [
      [words, name],
      [`signed ${words}`, name],
      [`unsigned ${words}`, `u${name}`],
    ])
  ),
] as [string, ScalarName][]);

export class TypeParser {
  readonly #cursor: Cursor;
  /** Gets the values of each enum. */
  readonly #constants: Constant[];

  constructor(cursor: Cursor, constants: Constant[]) {
    this.#cursor = cursor;
    this.#constants = constants;
  }

  name(): Token {
    if (isName(this.#cursor.peek())) return this.#cursor.take();
    throw this.#cursor.lacks("a name");
  }

  value(): Value {
    const cursor = this.#cursor;
    const token = cursor.peek();
    if (token.kind === "name" || token.text === "::") {
      return { token: this.#qualifiedName() };
    }
    const sign = cursor.skip("-") ? -1n : 1n;
    return { token, number: sign * cursor.number("a number or a constant") };
  }

  /** The comments before `first` and after the token that was read last. */
  commentFrom(first: Token): string {
    return joinComments(first.before, this.#cursor.peek(-1).after);
  }

  /** A declaration and its `;`. Returns nothing for `void`. */
  statement(first = this.#cursor.peek()): Declared | undefined {
    const declared = this.#cursor.skip("void")
      ? undefined
      : this.#declaration();
    this.#cursor.expect(";");
    return declared && { ...declared, comment: this.commentFrom(first) };
  }

  /** What follows `enum`, `struct` or `union`, and its name if it has one. */
  body(keyword: string): Syntax {
    return this.#cursor.nested(() => {
      if (keyword === "union") return this.#union();
      this.#cursor.expect("{");
      return keyword === "enum" ? this.#enum() : this.#struct();
    });
  }

  /** Namespaces are passed over, and so are those in `a::b::name`. */
  #qualifiedName(): Token {
    this.#cursor.skip("::");
    let name = this.name();
    while (this.#cursor.skip("::")) name = this.name();
    return name;
  }

  #declaration(): Omit<Declared, "comment"> {
    const cursor = this.#cursor;
    const { text: kind } = cursor.peek();
    if (kind === "opaque" || kind === "string") {
      cursor.take();
      const name = this.name();
      const mayBeFixed = kind === "opaque";
      const bound = (mayBeFixed || cursor.peek().text !== "[") && this.#bound();
      if (bound) return { name, type: { kind, bound } };
      throw cursor.lacks(`${mayBeFixed ? "`[N]`, " : ""}\`<N>\` or \`<>\``);
    }
    const item = this.#specifier();
    if (cursor.skip("*")) {
      return { name: this.name(), type: { kind: "optional", item } };
    }
    const name = this.name();
    const bound = this.#bound();
    return { name, type: bound ? { kind: "array", item, bound } : item };
  }

  #bound(): Bound | undefined {
    const cursor = this.#cursor;
    const isFixed = cursor.skip("[");
    if (!isFixed && !cursor.skip("<")) return undefined;
    const size = !isFixed && cursor.peek().text === ">"
      ? undefined
      : this.value();
    cursor.expect(isFixed ? "]" : ">");
    return { isFixed, size };
  }

  #specifier(): Syntax {
    const cursor = this.#cursor;
    const first = cursor.peek();
    const scalar = this.#scalar();
    if (scalar) return { kind: "scalar", name: scalar };
    if (first.text === "quadruple") {
      throw new Unexpected(
        first,
        "JavaScript has no number that holds a `quadruple`; declare it as `opaque NAME[16]`, which has the same bytes",
      );
    }
    if (COMPOUNDS.includes(first.text)) {
      cursor.take();
      const hasBody = ["{", "switch"].includes(cursor.peek().text);
      if (hasBody) return this.body(first.text);
    } else if (!isName(first) && first.text !== "::") {
      throw cursor.lacks("a type");
    }
    return { kind: "reference", name: this.#qualifiedName() };
  }

  #scalar(): ScalarName | undefined {
    const cursor = this.#cursor;
    const words = [0, 1, 2, 3].map((ahead) => cursor.peek(ahead).text);
    while (words.length > 0 && !SCALARS.has(words.join(" "))) words.pop();
    // `char`, `short` and `long` are only names in the RFC, so a file may declare them.
    if (words.length === 1 && isName(cursor.peek())) return undefined;
    cursor.position += words.length;
    return SCALARS.get(words.join(" "));
  }

  #enum(): Syntax {
    const cursor = this.#cursor;
    const values: Constant[] = [];
    for (let hasMore = true; hasMore;) {
      const name = this.name();
      const stated = cursor.skip("=") ? this.value() : undefined;
      // A value with no number is one more than the value before it.
      const previous = stated ? undefined : values.at(-1);
      const value = stated ?? previous?.value ?? { token: name, number: 0n };
      const offset = previous ? previous.offset + 1n : 0n;
      const beforeComma = cursor.peek(-1).after;
      const hasComma = cursor.skip(",");
      const comment = joinComments(
        this.commentFrom(name),
        hasComma ? beforeComma : "",
      );
      const constant = { name, value, offset, comment };
      values.push(constant);
      this.#constants.push(constant);
      hasMore = !cursor.skip("}");
      if (hasMore && !hasComma) throw cursor.lacks("`,` or `}`");
    }
    return { kind: "enum", values };
  }

  #struct(): Syntax {
    const fields: Declared[] = [];
    while (!this.#cursor.skip("}")) {
      const field = this.statement();
      if (field) fields.push(field);
    }
    return { kind: "struct", fields };
  }

  #union(): Syntax {
    const cursor = this.#cursor;
    cursor.expect("switch");
    cursor.expect("(");
    const discriminant = { ...this.#declaration(), comment: "" };
    cursor.expect(")");
    cursor.expect("{");
    const arms = [this.#arm()];
    while (!cursor.skip("}")) arms.push(this.#arm());
    return { kind: "union", discriminant, arms };
  }

  #arm(): Arm {
    const cursor = this.#cursor;
    const labels: Arm["labels"][number][] = [];
    while (["case", "default"].includes(cursor.peek().text)) {
      const name = cursor.take();
      const value = name.text === "case" && { value: this.value() };
      cursor.expect(":");
      labels.push({ name, ...value, comment: this.commentFrom(name) });
    }
    if (labels.length === 0) throw cursor.lacks("`case` or `default`");
    const first = cursor.peek();
    return { labels, held: this.statement(), comment: this.commentFrom(first) };
  }
}

function isName({ kind, text }: Token): boolean {
  return kind === "name" && !KEYWORDS.has(text);
}
