// From what the files say to a definition's types, with every name looked up.

import {
  type Case,
  type Declaration,
  type Origin,
  type Type,
  UNIT,
} from "../definition/definition.ts";
import { pascalCase } from "../definition/names.ts";
import { spend } from "../definition/nodes.ts";
import { quote } from "../schema/diagnostic.ts";
import { LENGTH_PREFIXES } from "../schema/formats.ts";
import { type Budget, isSpent, MAX_FIXED_SIZE } from "../schema/limits.ts";
import { OVER_BUDGET } from "../schema/yaml.ts";
import { Constants } from "./constants.ts";
import { checkTag, Discriminants } from "./discriminants.ts";
import { libraryBeside } from "./library.ts";
import type { Problems } from "./problems.ts";
import type { Token } from "./scan.ts";
import {
  type Bound,
  byName,
  type Constant,
  type Declared,
  type Specification,
  type Syntax,
  type UnionSyntax,
  withoutRepeatedTypedefs,
} from "./syntax.ts";
import { casesOf } from "./unions.ts";

/** Where a type is written. */
interface Site {
  /** What it is called if it has no name of its own. */
  readonly name: string;
  /** As diagnostics give it. */
  readonly path: string;
  readonly token: Token;
}

export class Translator {
  readonly declarations: Declaration[] = [];
  /** The types to declare: the definition's own, and the library's structs that they use. */
  readonly #wanted: Set<Declared>;
  readonly #library: ReadonlyMap<string, Declared>;
  readonly #constants: Constants;
  readonly #discriminants: Discriminants;
  readonly #problems: Problems;
  /** A `default` repeats an enum's values, and a member its owner's name, so both can outgrow the text. */
  readonly #budget: Budget;

  constructor(own: Specification, problems: Problems, budget: Budget) {
    const library = libraryBeside(own, problems);
    this.#wanted = new Set(withoutRepeatedTypedefs(own.types));
    this.#library = byName(library.types);
    this.#constants = new Constants(
      [...own.constants, ...library.constants],
      problems,
    );
    this.#discriminants = new Discriminants(
      byName([...own.types, ...library.types]),
      this.#constants,
    );
    this.#problems = problems;
    this.#budget = { ...budget };
    for (const { name, type, comment } of this.#wanted) {
      this.#declare(type, siteOf(name), { key: name.text, comment });
    }
  }

  #origin(site: Site): Origin {
    this.#spend(site.path, site);
    return this.#problems.at(site.token, site.path);
  }

  #spend(text: string | string[], { token }: Site): void {
    spend(text, this.#budget);
    if (!isSpent(this.#budget)) return;
    throw this.#problems.fatal(
      token,
      `with each \`default\` expanded and each inner type named, the definition ${OVER_BUDGET}; split it`,
    );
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
        const builtIn = this.#library.get(key);
        if (builtIn?.type.kind === "struct") this.#wanted.add(builtIn);
        else if (builtIn) return this.#use(builtIn.type, site);
        return { kind: "named", key, origin: this.#origin({ ...site, token }) };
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
    const { input } = this.#discriminants.ofEnum(values);
    const cases = new Map<bigint, Case>();
    for (const value of values) {
      const { name: { text: name }, comment } = value;
      const tag = this.#constants.of(value);
      const origin = this.#origin(siteOf(value.name, site));
      if (tag === undefined || !checkTag({ input }, tag, origin)) continue;
      const first = cases.get(tag);
      if (!first) cases.set(tag, { name, comment, origin, tag });
      else {
        origin.warn(
          `${quote(name)} is left out, as it is only another name for ${
            quote(first.name)
          }`,
        );
      }
    }
    return { kind: "enum", input, cases: [...cases.values()] };
  }

  #union(syntax: UnionSyntax, site: Site): Type {
    const discriminant = this.#discriminants.of(
      syntax.discriminant,
      this.#origin(siteOf(syntax.discriminant.name, site)),
    );
    if (!discriminant) return UNIT;
    const cases = casesOf(syntax, discriminant, {
      origin: (place) => this.#problems.at(place, site.path),
      number: (value) => this.#constants.resolve(value, site.path),
      type: ({ name, type }) => this.#use(type, siteOf(name, site)),
    });
    this.#spend(cases.map(({ name, comment }) => name + comment), site);
    return { kind: "oneof", input: discriminant.input, cases };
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
