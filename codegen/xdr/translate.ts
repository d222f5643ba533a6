// From what the files say to a definition's types, with every name looked up.

import type {
  Case,
  Declaration,
  Origin,
  Type,
} from "../definition/definition.ts";
import { UNIT } from "../definition/definition.ts";
import { pascalCase } from "../definition/names.ts";
import { quote } from "../schema/diagnostic.ts";
import { LENGTH_PREFIXES } from "../schema/formats.ts";
import { MAX_CHARACTERS, MAX_FIXED_SIZE, MAX_NODES } from "../schema/limits.ts";
import { LIBRARY_TYPES } from "./built_ins.ts";
import { Constants } from "./constants.ts";
import {
  checkTag,
  type Discriminant,
  discriminantOf,
} from "./discriminants.ts";
import type { Problems } from "./problems.ts";
import type { Token } from "./scan.ts";
import type {
  Bound,
  Constant,
  Declared,
  Specification,
  Syntax,
  UnionSyntax,
} from "./syntax.ts";
import { casesOf } from "./unions.ts";

const HIGHEST_INT = 2n ** 31n - 1n;

/** Where a type is written. */
interface Site {
  /** What it is called if it has no name of its own. */
  readonly name: string;
  /** As diagnostics give it. */
  readonly path: string;
  readonly token: Token;
}

export function translate(
  specification: Specification,
  problems: Problems,
): Declaration[] {
  return new Translator(specification, problems).declarations;
}

class Translator {
  readonly declarations: Declaration[] = [];
  readonly #types: ReadonlyMap<string, Declared>;
  readonly #constants: Constants;
  readonly #problems: Problems;
  /** What a union that switches on each name gets. */
  readonly #discriminants = new Map<string, Discriminant | undefined>();
  /** A `default` repeats an enum's values, so these can outgrow the text. */
  #casesLeft = MAX_NODES;
  #charactersLeft = MAX_CHARACTERS;

  constructor({ types, constants }: Specification, problems: Problems) {
    this.#types = new Map(types.map((each) => [each.name.text, each]));
    this.#constants = new Constants(constants, problems);
    this.#problems = problems;
    for (const { name, type, comment } of types) {
      this.#declare(type, siteOf(name), { key: name.text, comment });
    }
  }

  #origin({ token, path }: Site): Origin {
    return this.#problems.at(token, path);
  }

  #declare(
    syntax: Syntax,
    site: Site,
    keys: Pick<Declaration, "key" | "comment" | "invented">,
  ): void {
    const head = { ...keys, name: site.name, origin: this.#origin(site) };
    // It keeps its place ahead of the types that its parts declare.
    const index = this.declarations.push({ ...head, type: UNIT }) - 1;
    this.declarations[index] = { ...head, type: this.#body(syntax, site) };
  }

  #body(syntax: Syntax, site: Site): Type {
    switch (syntax.kind) {
      case "enum":
        return this.#enum(syntax.values, site);
      case "union":
        return this.#union(syntax, site);
      case "struct":
        return {
          kind: "struct",
          fields: syntax.fields.map(({ name, type, comment }) => ({
            name: name.text,
            comment,
            origin: this.#origin(siteOf(name, site)),
            type: this.#use(type, siteOf(name, site)),
          })),
        };
      default:
        return this.#use(syntax, { ...site, name: `${site.name}Item` });
    }
  }

  #use(syntax: Syntax, site: Site): Type {
    switch (syntax.kind) {
      case "scalar":
        return syntax;
      case "reference": {
        const { name: token, name: { text: key } } = syntax;
        return (!this.#types.has(key) && LIBRARY_TYPES.get(key)) ||
          { kind: "named", key, origin: this.#origin({ ...site, token }) };
      }
      case "opaque":
        return this.#bounded({ kind: "bytes" }, syntax.bound, site);
      case "string":
        return this.#bounded(
          { kind: "bytes", text: "utf8" },
          syntax.bound,
          site,
        );
      case "array": {
        const item = this.#use(syntax.item, site);
        return this.#bounded({ kind: "array", item }, syntax.bound, site);
      }
      case "optional":
        return { kind: "optional", item: this.#use(syntax.item, site) };
      case "enum":
      case "struct":
      case "union": {
        // No name starts with a digit. Declaring it here lets several cases share it.
        const key = String(this.declarations.length);
        this.#declare(syntax, site, { key, invented: "derived" });
        return { kind: "named", key, origin: this.#origin(site) };
      }
    }
  }

  #bounded(
    type: Extract<Type, { kind: "bytes" | "array" }>,
    { isFixed, size }: Bound,
    site: Site,
  ): Type {
    const length = size && this.#constants.resolve(size, site.path);
    if (length === undefined) return type;
    const most = isFixed ? MAX_FIXED_SIZE : LENGTH_PREFIXES.uint32;
    if (length < 0n || length > most) {
      this.#origin(site).error(
        `a size must be from 0 to ${most}, not ${length}`,
      );
      return type;
    }
    if (isFixed) return { ...type, length };
    if (length > 0n) return { ...type, maxLength: length };
    this.#origin(site).warn(
      "it is always empty, as its limit is 0; it is read as 0",
    );
    return { kind: "scalar", name: "uint32", equals: "0" };
  }

  #enum(values: readonly Constant[], site: Site): Type {
    const tags = values.map((value) => this.#constants.of(value));
    // C lets an enum have values such as 0x80000000.
    const isUnsigned = tags.some((tag = 0n) => tag > HIGHEST_INT);
    const input = isUnsigned ? "uint32" : undefined;
    const cases = new Map<bigint, Case>();
    for (const [index, { name, comment }] of values.entries()) {
      const tag = tags[index];
      const origin = this.#origin(siteOf(name, site));
      if (
        tag === undefined || !checkTag({ input, names: undefined }, tag, origin)
      ) continue;
      const first = cases.get(tag);
      if (!first) cases.set(tag, { name: name.text, comment, origin, tag });
      else {
        origin.warn(
          `${quote(name.text)} is left out, as it is only another name for ${
            quote(first.name)
          }`,
        );
      }
    }
    return { kind: "enum", ...input && { input }, cases: [...cases.values()] };
  }

  #union(syntax: UnionSyntax, site: Site): Type {
    const discriminant = this.#discriminant(syntax.discriminant, site);
    if (!discriminant) return UNIT;
    const cases = casesOf(syntax, discriminant, {
      origin: (place) => this.#problems.at(place, site.path),
      number: (value) => this.#constants.resolve(value, site.path),
      type: ({ name, type }) => this.#use(type, siteOf(name, site)),
    });
    this.#casesLeft -= cases.length;
    for (const { name, comment = "" } of cases) {
      this.#charactersLeft -= name.length + comment.length;
    }
    if (this.#casesLeft < 0 || this.#charactersLeft < 0) {
      throw this.#problems.fatal(
        site.token,
        `with each \`default\` expanded, the definition is over the limit of ${MAX_NODES} cases or ${MAX_CHARACTERS} characters; split it`,
      );
    }
    const { input } = discriminant;
    return { kind: "oneof", ...input && { input }, cases };
  }

  /** Follows typedefs in a loop, and remembers where each led. */
  #discriminant(
    { name, type }: Declared,
    union: Site,
  ): Discriminant | undefined {
    let site = siteOf(name, union);
    const origin = this.#origin(site);
    const passed = new Set<string>();
    const isNew = (key: string): boolean =>
      this.#types.has(key) && !passed.has(key) && !this.#discriminants.has(key);
    while (type.kind === "reference" && isNew(type.name.text)) {
      passed.add(type.name.text);
      ({ name, type } = this.#types.get(type.name.text)!);
      site = siteOf(name);
    }
    const key = type.kind === "reference" ? type.name.text : "";
    const end = type.kind === "enum"
      ? this.#enum(type.values, site)
      : type.kind === "scalar"
      ? type
      : LIBRARY_TYPES.get(key);
    const found = this.#discriminants.has(key)
      ? this.#discriminants.get(key)
      : end && discriminantOf(end);
    for (const each of passed) this.#discriminants.set(each, found);
    if (found) return found;
    origin.error(
      key && !end && !this.#types.has(key)
        ? `unknown type ${quote(key)}; add it to the definition`
        : "a union can't switch on this type; use an integer, a `bool` or an enum",
    );
    return undefined;
  }
}

/** The site of a named type, or of a member of `owner`. */
function siteOf(token: Token, owner?: Site): Site {
  const { text } = token;
  return owner
    ? {
      token,
      name: owner.name + pascalCase(text),
      path: `${owner.path}.${text}`,
    }
    : { token, name: text, path: text };
}
