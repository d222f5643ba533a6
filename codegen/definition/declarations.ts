// A definition's types by key, and the walks over them.

import { Graph } from "@ranger/runtime/reference";
import { quote } from "../schema/diagnostic.ts";
import { didYouMean, Suggestions } from "../schema/suggest.ts";
import { type Declaration, referencesIn, type Type } from "./definition.ts";

export type Declarations = ReadonlyMap<string, Declaration>;

/** Reports keys that are declared twice, and those that are used but never declared. */
export function byKey(list: readonly Declaration[]): Declarations {
  const found = new Map<string, Declaration>();
  for (const declaration of list) {
    const { key, name, origin } = declaration;
    if (!found.has(key)) found.set(key, declaration);
    else origin.error(definedTwice(name));
  }
  const suggestions = new Suggestions();
  const references = list.flatMap(({ type }) => referencesIn(type));
  for (const { key, origin } of references) {
    if (found.has(key)) continue;
    const fix = didYouMean(suggestions.closest(key, found.keys())) ??
      "add it to the definition";
    origin.error(`unknown type ${quote(key)}; ${fix}`);
  }
  return found;
}

export function definedTwice(name: string): string {
  return `${quote(name)} is defined twice; remove or rename one`;
}

/** Which of the declarations mention which. */
export function graphOf(
  declarations: Declarations,
): Graph<string, Declaration> {
  return new Graph(
    declarations,
    ({ type }) =>
      referencesIn(type).map(({ key }) => key).filter((key) =>
        declarations.has(key)
      ),
  );
}

/**
 * Works out a figure for each declaration from those of the types that it uses,
 * with no recursion from one to the next. Within a cycle some are yet unknown.
 */
export function figuresOf<Figure>(
  declarations: Declarations,
  figureOf: (
    type: Type,
    known: ReadonlyMap<string, Figure>,
    key: string,
  ) => Figure,
): ReadonlyMap<string, Figure> {
  const known = new Map<string, Figure>();
  for (const key of graphOf(declarations).groups.flat()) {
    known.set(key, figureOf(declarations.get(key)!.type, known, key));
  }
  return known;
}
